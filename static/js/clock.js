// Everything counts from the server's time. This machine's clock only measures how long ago that was heard.
let ahead = 0;

export function setServerTime(iso) {
  ahead = Date.parse(iso) - Date.now();
}

export const now = () => Date.now() + ahead;

const two = (number) => String(number).padStart(2, "0");

export function timeLeft(iso, from = now()) {
  const seconds = Math.ceil((Date.parse(iso) - from) / 1000);
  const size = Math.abs(seconds);
  const clock = size < 3600 ? `${Math.floor(size / 60)}:${two(size % 60)}` : `${Math.floor(size / 3600)}h ${two(Math.floor(size / 60) % 60)}m`;
  return { late: seconds <= 0, seconds, clock, words: seconds > 0 ? `${clock} left` : `${clock} over` };
}

export function showTime() {
  for (const time of document.querySelectorAll("time[data-counts-down]")) {
    const { late, clock, words } = timeLeft(time.dateTime);
    const what = time.dataset.countsDown;
    time.textContent = what ? `${what} ${late ? "now" : `in ${clock}`}` : words;
    time.classList.toggle("late", late);
  }
  const clock = document.getElementById("clock");
  if (clock) clock.textContent = new Date(now()).toLocaleTimeString("en-GB", { timeZone: clock.dataset.zone });
}

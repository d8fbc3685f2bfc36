// Keeps #live up to date, and says loudly when it cannot.
import { now, setServerTime, showTime } from "./clock.js";
import { sound, soundIsOn } from "./sound.js";
import { swap } from "./steady.js";

const LOST_AFTER_MS = 6000;
const RING_EVERY_MS = 2000;
const live = document.getElementById("live");
const byId = (id) => document.getElementById(id);

let heartbeat = { at: Date.now(), timers: null, database: true };
let currentAt = now();
let rangAt = 0;
let wanted = false;
let wantedSince = 0;
let requests = 0;
let refreshing = null;

export function refresh() {
  wanted = true;
  wantedSince ||= Date.now();
  if (requests || refreshing) return;
  wanted = false;
  refreshing = new AbortController();
  fetchPicture(refreshing.signal)
    .then(() => (wantedSince = wanted ? Date.now() : 0))
    .then(() => true, () => !(wanted = true))
    .then((arrived) => {
      refreshing = null;
      if (arrived && wanted) refresh(); // after a failure, the next tick tries again
    });
}

async function fetchPicture(signal) {
  const reply = await fetch(location.href, { headers: { "HX-Request": "true" }, signal: AbortSignal.any([signal, AbortSignal.timeout(5000)]) });
  if (reply.headers.has("HX-Redirect")) location.assign(reply.headers.get("HX-Redirect"));
  if (!reply.ok || reply.headers.has("HX-Redirect")) throw new Error(reply.statusText);
  const template = Object.assign(document.createElement("template"), { innerHTML: await reply.text() });
  signal.throwIfAborted();
  if (reply.headers.has("HX-Replace-Url")) history.replaceState(null, "", reply.headers.get("HX-Replace-Url"));
  show(template.content, { byItself: true });
}

function show(fragment, how) {
  swap(live, fragment, how);
  htmx.process(live);
  readTime();
  live.dispatchEvent(new CustomEvent("shown", { detail: how }));
}

function readTime() {
  setServerTime(live.querySelector("[data-now]").dataset.now);
  currentAt = now();
  showTime();
}

function lamp(id, good, words) {
  byId(id).className = `lamp ${good ? "good" : "bad"}`;
  if (byId(id).textContent !== words) byId(id).textContent = words;
}

function trouble() {
  const since = new Date(currentAt).toLocaleTimeString("en-GB", { timeZone: byId("clock").dataset.zone });
  const stale = `This picture is from ${since} and may be stale. Do not act on it.`;
  if (Date.now() - heartbeat.at > LOST_AFTER_MS) return `CONNECTION LOST. ${stale}`;
  if (!heartbeat.database) return `THE DATABASE IS DOWN. ${stale}`;
  if (wantedSince && Date.now() - wantedSince > LOST_AFTER_MS) return `NOT UPDATING. ${stale}`;
  return null;
}

function warning() {
  if (heartbeat.timers === "stopped") return "The timers have stopped: alarms will not be raised. Watch the countdowns yourself.";
  if (heartbeat.timers === "degraded") return "The timers are degraded: the web server is raising alarms in place of Celery.";
  return soundIsOn() ? null : "Sound is off, so alarms are silent. Click or press any key.";
}

function tick() {
  const lost = trouble();
  const message = lost ?? warning();
  Object.assign(byId("banner"), { hidden: !message, className: lost ? "banner" : "banner mild" });
  if (byId("banner").textContent !== (message ?? "")) byId("banner").textContent = message;
  document.body.classList.toggle("stale", Boolean(lost));
  lamp("lamp-link", !lost, lost ? "Not live" : "Live");
  if (heartbeat.timers) lamp("lamp-timers", heartbeat.timers === "ok" && !lost, `Timers ${lost ? "unknown" : heartbeat.timers}`);
  lamp("lamp-sound", soundIsOn(), soundIsOn() ? "Sound on" : "Sound off");
  const ringing = live.querySelector("[data-sounds]");
  if ((ringing || lost) && Date.now() - rangAt > RING_EVERY_MS * (ringing ? 1 : 5)) {
    rangAt = Date.now();
    sound(...(ringing ? [880, 660, 880] : [330, 262]));
  }
  if (wanted) refresh();
  showTime();
}

function hear({ data }) {
  if (data.type === "heartbeat") {
    heartbeat = { ...data, at: Date.now() };
    if (data.database && !wantedSince) currentAt = now();
    if (Date.parse(data.now) > now() + 1000) setServerTime(data.now);
  } else if (data.type === "changed") {
    if (!data.line || live.querySelector("[data-lines]").dataset.lines.split(" ").includes(data.line)) refresh();
  } else {
    tick();
  }
}

htmx.defineExtension("steady", {
  handleSwap(style, target, fragment) {
    if (style !== "steady") return false;
    show(fragment, { byItself: false });
    return [];
  },
});

// What the dispatcher does comes first: a refresh under way would bring back the pane that they have left.
document.addEventListener("htmx:beforeSend", ({ detail: { xhr } }) => {
  requests += 1;
  refreshing?.abort();
  xhr.addEventListener("loadend", () => {
    requests -= 1;
    if (wanted || xhr.status === 204) refresh();
  });
});
live.addEventListener("pointerleave", ({ target }) => "held" in target.dataset && refresh(), { capture: true });
byId("lamp-sound").addEventListener("click", () => setTimeout(() => sound(660, 880), 50));

const script = "/static/js/stream-worker.js";
const worker = window.SharedWorker ? new SharedWorker(script, { name: live.dataset.reader }).port : new Worker(script);
worker.onmessage = hear;
addEventListener("pagehide", () => worker.postMessage("leaving"));
addEventListener("pageshow", (event) => event.persisted && location.reload());
setInterval(tick, 1000); // in case the worker itself dies
history.replaceState(null, "", live.dataset.address ?? location.href);
readTime();

// The one banner. It says PROTECTED only on the server's word, and says why whenever it does not.
import { now, timeLeft } from "../clock.js";
import { sound } from "../sound.js";
import { capital, h, show } from "./elements.js";
import { holdings, isBeingGivenUp } from "./holdings.js";

const WHY_NOT = {
  requested: "Requested. Wait for the dispatcher.",
  issued: "Issued, but not in effect.",
  announced: "Announced, but not in effect.",
  authorized: "Not in effect until you acknowledge it.",
  reported_clear: "You have reported clear.",
  released: "It is released.",
};
const WARN_EVERY_MS = 30000;
let warnedAt = 0;

export function localTime(iso, line, { withDay = false } = {}) {
  const timeZone = holdings.lines[line]?.time_zone;
  return new Date(iso).toLocaleString("en-US", { timeZone, hour: "numeric", minute: "2-digit", ...(withDay && { month: "short", day: "numeric" }) });
}

const not = (why) => ({ look: "not", words: "NOT PROTECTED", why });

export function standing(copy) {
  if (!copy) return not("You hold no track.");
  if (copy.failed) return not("The stored copy FAILED its check. Do not use it. Call the dispatcher.");
  const { authority } = copy;
  const held = standingOf(authority);
  // Until the report has got through, the dispatcher is still waiting for it, so time that is running out still warns.
  return isBeingGivenUp(authority.id) ? { ...not("You have begun to give this track back."), warns: held.warns } : held;
}

function standingOf(authority) {
  if (!authority.protected) {
    const why = authority.dangers[0] ?? WHY_NOT[authority.state] ?? (authority.ended_at ? `It is ${authority.state}.` : authority.stay_clear[0]);
    return not(why ?? "This form gives you no track.");
  }
  if (!authority.ends_at) return { look: "protected", words: "PROTECTED", why: "until you give it back" };
  const { late, seconds, words } = timeLeft(authority.ends_at);
  const until = authority.ends_at_spoken;
  if (late) return { look: "overdue", words: "OVERDUE", why: `It ended at ${until}. Clear the track, and call the dispatcher.`, clock: words, warns: true };
  const warns = seconds <= 60 * (holdings.lines[authority.line]?.figures.expiry_warning_minutes ?? 5);
  return { look: warns ? "ending" : "protected", words: "PROTECTED", why: `until ${until}`, clock: warns ? `${words}: start clearing` : words, warns };
}

export function showBanner(copy) {
  const banner = document.getElementById("banner");
  const { look, words, why, clock } = standing(copy);
  const authority = copy?.authority;
  banner.className = look;
  show(
    banner,
    h("strong", {}, words),
    h("p.why", {}, why),
    clock && h("p.countdown", {}, clock),
    look !== "not" && h("p", {}, capital(authority.protected_limits)),
    look !== "not" && authority.stay_clear.map((reason) => h("p.stay-clear", {}, `STAY CLEAR. ${reason}`)),
    authority && h("small", {}, `${capital(authority.label)}, last confirmed ${localTime(copy.confirmedAt, authority.line, { withDay: now() - Date.parse(copy.confirmedAt) > 3600000 })}`),
  );
}

// Any authority that is running out or in danger warns, whichever one is on the screen.
export function warnOfAny() {
  const urgent = [...holdings.copies.values()].filter((copy) => standing(copy).warns || copy.authority?.dangers.length);
  if (urgent.length && Date.now() - warnedAt > WARN_EVERY_MS) {
    warnedAt = Date.now();
    sound(880, 660, 880, 660);
    if (navigator.userActivation?.hasBeenActive) navigator.vibrate?.([400, 200, 400]);
  }
  return urgent;
}

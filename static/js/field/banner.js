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
const HELD = {
  protected: { look: "protected", words: "PROTECTED" },
  proceed: { look: "proceed", words: "PROCEED" },
  stay_clear: { look: "stay-clear", words: "STAY CLEAR" },
  overdue: { look: "overdue", words: "OVERDUE" },
};
let warnedAt = 0;
const wasFree = new Map();
const lostAt = new Map();

export function localTime(iso, line, { withDay = false } = {}) {
  const timeZone = holdings.lines[line]?.time_zone;
  return new Date(iso).toLocaleString("en-US", { timeZone, hour: "numeric", minute: "2-digit", ...(withDay && { month: "short", day: "numeric" }) });
}

const not = (why) => ({ look: "not", words: "NOT PROTECTED", why });

// A copy that release 1 stored has no verdict.
function verdictOf(authority) {
  if (authority.verdict) return authority.verdict;
  if (!authority.protected) return "not_protected";
  return authority.overdue ? "overdue" : authority.stay_clear.length ? "stay_clear" : "protected";
}

// Track is held whether or not it is safe just now. A notice has no ways in, and holds none.
export const holdsTrack = (authority) => authority?.state === "in_effect" && (authority.guards?.length > 0 || verdictOf(authority) in HELD);

export function standing(copy) {
  if (!copy) return not("You hold no track.");
  if (copy.failed) return not("The stored copy FAILED its check. Do not use it. Call the dispatcher.");
  const { authority } = copy;
  const held = standingOf(authority);
  // Until the report has got through, the dispatcher is still waiting for it, so time that is running out still warns.
  return isBeingGivenUp(authority.id) ? { ...not("You have begun to give this track back."), warns: held.warns } : held;
}

function standingOf(authority) {
  const verdict = verdictOf(authority);
  if (!(verdict in HELD)) {
    const why = authority.dangers[0] ?? WHY_NOT[authority.state] ?? (authority.ended_at ? `It is ${authority.state}.` : authority.stay_clear[0]);
    return not(authority.why ?? why ?? "This form gives you no track.");
  }
  const reason = verdict === "stay_clear" && (authority.why ?? authority.stay_clear[0]);
  const held = { ...HELD[verdict], isFree: verdict === "protected" || verdict === "proceed" };
  if (!authority.ends_at) return { ...held, why: reason || "until you give it back" };
  const { late, seconds, words } = timeLeft(authority.ends_at);
  const until = authority.ends_at_spoken;
  if (late || verdict === "overdue") return { ...HELD.overdue, why: `It ended at ${until}. Clear the track, and call the dispatcher.`, clock: late && words, warns: true };
  const warns = seconds <= 60 * (holdings.lines[authority.line]?.figures.expiry_warning_minutes ?? 5);
  const look = warns && verdict === "protected" ? "ending" : held.look;
  return { ...held, look, why: reason || `until ${until}`, clock: warns ? `${words}: start clearing` : words, warns };
}

export function showBanner(copy) {
  const banner = document.getElementById("banner");
  const { look, words, why, clock } = standing(copy);
  const authority = copy?.authority;
  const where = look !== "not" && (look === "proceed" ? authority.limits : (authority.protected_limits ?? authority.limits));
  banner.className = look;
  show(
    banner,
    h("strong", {}, words),
    h("p.why", {}, why),
    clock && h("p.countdown", {}, clock),
    where && h("p", {}, capital(where)),
    look === "stay-clear" && authority.stay_clear.filter((reason) => reason !== why).map((reason) => h("p.reason", {}, reason)),
    authority && h("small", {}, `${capital(authority.label)}, last confirmed ${localTime(copy.confirmedAt, authority.line, { withDay: now() - Date.parse(copy.confirmedAt) > 3600000 })}`),
  );
}

// Whether leave to work or to move has ended since the last look, by anything but this phone's own report.
function noteLosses() {
  let isAnyLost = false;
  for (const id of new Set([...wasFree.keys(), ...holdings.copies.keys()])) {
    const { isFree } = standing(holdings.copies.get(id));
    if (isFree) lostAt.delete(id);
    else if (wasFree.get(id) && !isBeingGivenUp(id)) {
      lostAt.set(id, Date.now());
      isAnyLost = true;
    }
    wasFree.set(id, isFree);
  }
  return isAnyLost;
}

// Any authority that is running out, in danger or just lost warns, whichever one is on the screen.
export function warnOfAny() {
  const isAnyLost = noteLosses();
  const isJustLost = (copy) => Date.now() - lostAt.get(copy.authority?.id) < WARN_EVERY_MS;
  const urgent = [...holdings.copies.values()].filter((copy) => standing(copy).warns || copy.authority?.dangers.length || isJustLost(copy));
  if (isAnyLost || (urgent.length && Date.now() - warnedAt > WARN_EVERY_MS)) {
    warnedAt = Date.now();
    sound(880, 660, 880, 660);
    if (navigator.userActivation?.hasBeenActive) navigator.vibrate?.([400, 200, 400]);
  }
  return urgent;
}

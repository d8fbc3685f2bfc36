// What this person holds, as last confirmed by the server, and the steps sent about it.
import { now, setServerTime } from "../clock.js";
import { call, listen, memory, Refused } from "./api.js";
import { forget, isRecent, keep, readAll } from "./copies.js";

const GIVES_TRACK_UP = /\/authorities\/(\d+)\/(report-clear|report-by|suspend)$/;
const HEARD_RECENTLY_MS = 6000;
const READ_AT_LEAST_EVERY_MS = 20000; // the clock alone can change what a crew is told, and no event says so
const DECIDES_NOTHING = [401, 429]; // such a refusal does not say whether an earlier try was done

export const holdings = Object.assign(new EventTarget(), { copies: new Map(), lines: {}, heardAt: 0, sending: [] });
export const me = () => memory.get("me");
export const isSignedIn = () => Boolean(memory.get("token"));
export const hasSignal = () => Date.now() - holdings.heardAt < HEARD_RECENTLY_MS;
export const unanswered = () => memory.get(`unanswered:${me()?.id}`) ?? [];
const isDecided = (error) => error instanceof Refused && !DECIDES_NOTHING.includes(error.status);
const changed = () => holdings.dispatchEvent(new Event("change"));

// From the moment that a report is sent until the server answers it, the track counts as given up.
const givenUpBy = (step) => Number(step.path.match(GIVES_TRACK_UP)?.[1]);
export const isBeingGivenUp = (id) => unanswered().some((step) => givenUpBy(step) === id);

function setTime(iso) {
  setServerTime(iso);
  memory.set("clockAhead", Date.parse(iso) - Date.now());
}

const arrivedAt = new Map();
const isOlder = (one, other) => (one.version - other.version || Date.parse(one.as_of) - Date.parse(other.as_of)) < 0;

// A read that began after the kept copy arrived is the newer, whatever it says: the server may have been restored.
async function confirm(authority, askedAt = -Infinity) {
  const earlier = holdings.copies.get(authority.id)?.authority;
  if (earlier && askedAt <= (arrivedAt.get(authority.id) ?? 0) && isOlder(authority, earlier)) return; // overtaken
  const code = authority.release_code ?? (earlier?.version <= authority.version ? earlier.release_code : null);
  const copy = { authority: { ...authority, release_code: code }, confirmedAt: authority.as_of };
  holdings.copies.set(authority.id, copy);
  arrivedAt.set(authority.id, performance.now());
  await keep(me().id, copy);
}

async function readAuthority(id) {
  const askedAt = performance.now();
  await confirm(await call(`/authorities/${id}`), askedAt);
}

// A line's places and forms are read once a visit, and kept for when there is no signal.
const linesRead = new Map();

export function readLine(code) {
  if (!linesRead.has(code)) {
    const both = Promise.all([call(`/lines/${code}`), call(`/lines/${code}/forms`)]);
    linesRead.set(code, both.then(([line, forms]) => memory.set("lines", Object.assign(holdings.lines, { [code]: { ...line, ...forms } }))));
    linesRead.get(code).catch(() => linesRead.delete(code));
  }
  return linesRead.get(code).catch(() => null).then(() => holdings.lines[code]);
}

let readAt = 0;

async function readFromServer() {
  const askedAt = performance.now();
  readAt = Date.now();
  const [person, ...lists] = await Promise.all(["/me", "/authorities?mine=true&open=true", "/authorities?mine=true&open=false&limit=50"].map((path) => call(path)));
  memory.set("me", person);
  const listed = lists.flatMap((list) => list.results).filter((authority) => isRecent(authority, now()));
  for (const authority of listed) await confirm(authority, askedAt);
  for (const [id, copy] of holdings.copies) {
    if (listed.some((authority) => authority.id === id) || copy.authority?.ended_at) continue;
    await readAuthority(id).catch((error) => {
      if (!isDecided(error)) throw error;
      holdings.copies.delete(id);
      forget(me().id, id);
    });
  }
  await Promise.all([...openLines()].map(readLine));
}

const openLines = () => new Set([...holdings.copies.values()].filter((copy) => copy.authority && !copy.authority.ended_at).map((copy) => copy.authority.line));

let reading = null;
let isCurrent = false;
let otherLineChanged = false;

async function refresh() {
  isCurrent = false;
  if (reading) return (reading.again = true);
  do {
    reading = {};
    isCurrent = await readFromServer().then(() => ((holdings.heardAt = Date.now()), !reading.again), () => false);
    changed();
  } while (reading.again);
  reading = null;
  return undefined;
}

// A heartbeat with nothing left to read confirms all that is open.
async function hear(name, data) {
  if (name === "changed") {
    // A line on which nothing is held can wait for the next heartbeat.
    if (!data.line || openLines().has(data.line)) refresh();
    else otherLineChanged = true;
    return;
  }
  if (!data.database) return;
  setTime(data.now);
  const confirms = isCurrent;
  if (otherLineChanged || (!reading && (!isCurrent || Date.now() - readAt > READ_AT_LEAST_EVERY_MS))) refresh();
  otherLineChanged = false;
  if (!confirms) return;
  holdings.heardAt = Date.now();
  for (const copy of holdings.copies.values()) {
    if (copy.authority && !copy.authority.ended_at) await keep(me().id, Object.assign(copy, { confirmedAt: data.now }));
  }
  changed();
}

// A step is sent only when the worker asks. A retry or a double tap has the same key, so it is done at most once.
export async function send(step) {
  const isBeingSent = (other) => holdings.sending.includes(other.key) && other.path === step.path && JSON.stringify(other.body) === JSON.stringify(step.body);
  const sent = unanswered().find(isBeingSent) ?? { key: crypto.randomUUID(), ...step };
  memory.set(`unanswered:${me().id}`, [...unanswered().filter((other) => other.key !== sent.key), sent]);
  holdings.sending.push(sent.key);
  changed();
  try {
    const answer = await call(sent.path, sent.body, sent.key);
    if (answer.as_of) await confirm(answer);
    settle((other) => other.key === sent.key || (givenUpBy(sent) && other.path === sent.path));
    return answer;
  } catch (error) {
    if (isDecided(error)) await abandon(sent).catch(() => null);
    throw error;
  } finally {
    holdings.sending.splice(holdings.sending.indexOf(sent.key), 1);
    changed();
  }
}

const settle = (isSettled) => memory.set(`unanswered:${me().id}`, unanswered().filter((step) => !isSettled(step)));

// A report of clear is let go only once the server has said where the authority stands.
export async function abandon(step) {
  if (givenUpBy(step) && holdings.copies.has(givenUpBy(step))) await readAuthority(givenUpBy(step));
  settle((other) => other.key === step.key);
  changed();
}

export async function signIn(credentials) {
  memory.set("token", null);
  const { token } = await call("/tokens", { ...credentials, label: "Phone page" });
  memory.set("token", token);
  memory.set("me", await call("/me"));
  await recall();
}

export async function recall() {
  setServerTime(new Date(Date.now() + (memory.get("clockAhead") ?? 0)).toISOString());
  holdings.lines = memory.get("lines") ?? {};
  holdings.copies = me() ? await readAll(me().id, now()) : new Map();
  changed();
}

export async function stayCurrent() {
  for (;;) {
    // A stream covers the lines that were this person's when it began.
    const lines = String(me()?.lines);
    if (isSignedIn() && me()) await listen(hear, () => String(me().lines) !== lines).catch(() => (holdings.heardAt = 0));
    changed();
    await new Promise((resolve) => setTimeout(resolve, 1000));
  }
}

// What this person holds, as last confirmed by the server, and the steps sent about it.
import { now, setServerTime } from "../clock.js";
import { call, listen, memory, Refused } from "./api.js";
import { forget, isRecent, keep, readAll } from "./copies.js";

const GIVES_TRACK_UP = /\/authorities\/(\d+)\/(report-clear|suspend)$/;
const HEARD_RECENTLY_MS = 6000;

export const holdings = Object.assign(new EventTarget(), { copies: new Map(), lines: {}, heardAt: 0 });
export const me = () => memory.get("me");
export const isSignedIn = () => Boolean(memory.get("token"));
export const hasSignal = () => Date.now() - holdings.heardAt < HEARD_RECENTLY_MS;
export const unanswered = () => memory.get(`unanswered:${me()?.id}`);
const changed = () => holdings.dispatchEvent(new Event("change"));

// From the moment that a report of clear is sent until the server answers it, the track counts as given up.
// That outlasts any later step, which takes the report's place as the one that can be sent again.
const givenUp = () => memory.get(`givenUp:${me()?.id}`) ?? [];
export const isBeingGivenUp = (id) => givenUp().includes(id);
const givenUpBy = (step) => Number(step.path.match(GIVES_TRACK_UP)?.[1]);

function setTime(iso) {
  setServerTime(iso);
  memory.set("clockAhead", Date.parse(iso) - Date.now());
}

async function confirm(authority) {
  const earlier = holdings.copies.get(authority.id)?.authority;
  if (earlier && Date.parse(earlier.as_of) > Date.parse(authority.as_of)) return; // a slow reply, overtaken
  if (earlier?.version > authority.version) return;
  const copy = { authority: { ...authority, release_code: authority.release_code ?? earlier?.release_code }, confirmedAt: authority.as_of };
  holdings.copies.set(authority.id, copy);
  await keep(me().id, copy);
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

async function readFromServer() {
  const [person, ...lists] = await Promise.all(["/me", "/authorities?mine=true&open=true", "/authorities?mine=true&open=false&limit=50"].map((path) => call(path)));
  memory.set("me", person);
  const listed = lists.flatMap((list) => list.results).filter((authority) => isRecent(authority, now()));
  for (const authority of listed) await confirm(authority);
  for (const [id, copy] of holdings.copies) {
    if (listed.some((authority) => authority.id === id) || copy.authority?.ended_at) continue;
    await call(`/authorities/${id}`).then(confirm, (error) => {
      if (!(error instanceof Refused) || error.status === 401) throw error;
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
  if (otherLineChanged || (!isCurrent && !reading)) refresh();
  otherLineChanged = false;
  if (!confirms) return;
  holdings.heardAt = Date.now();
  for (const copy of holdings.copies.values()) {
    if (copy.authority && !copy.authority.ended_at) await keep(me().id, Object.assign(copy, { confirmedAt: data.now }));
  }
  changed();
}

// A step is sent only when the worker asks. Sending it again uses the same key, so it is done at most once.
export async function send(step) {
  const sent = { key: crypto.randomUUID(), ...step };
  memory.set(`unanswered:${me().id}`, sent);
  if (givenUpBy(sent)) memory.set(`givenUp:${me().id}`, [...givenUp(), givenUpBy(sent)]);
  holdings.sending = true;
  changed();
  try {
    const answer = await call(sent.path, sent.body, sent.key);
    if (answer.as_of) await confirm(answer);
    settle(sent);
    return answer;
  } catch (error) {
    if (error instanceof Refused && error.status !== 401) settle(sent);
    throw error;
  } finally {
    holdings.sending = false;
    changed();
  }
}

function settle(step) {
  if (unanswered()?.key === step.key) memory.set(`unanswered:${me().id}`, null);
  memory.set(`givenUp:${me().id}`, givenUp().filter((id) => id !== givenUpBy(step)));
}

// A report of clear is let go only once the server has said where the authority stands.
export async function abandonUnanswered() {
  const step = unanswered();
  if (givenUpBy(step)) await confirm(await call(`/authorities/${givenUpBy(step)}`));
  settle(step);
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
    if (isSignedIn() && me()) await listen(hear).catch(() => (holdings.heardAt = 0));
    changed();
    await new Promise((resolve) => setTimeout(resolve, 1000));
  }
}

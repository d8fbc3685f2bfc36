// The public API, and what this phone remembers between visits.
const PATIENCE_MS = 8000;
const SILENCE_MS = 6000;

export const memory = {
  get(name) {
    try {
      return JSON.parse(localStorage.getItem(name));
    } catch {
      return null;
    }
  },
  set: (name, value) => (value === null ? localStorage.removeItem(name) : localStorage.setItem(name, JSON.stringify(value))),
};

export class Refused extends Error {
  constructor(problem) {
    super(problem.refusals.map((refusal) => `${refusal.message}${refusal.rule ? ` (${refusal.rule})` : ""}`).join(" "));
    this.status = problem.status;
  }
}

const authorization = () => (memory.get("token") ? { Authorization: `Bearer ${memory.get("token")}` } : {});

// Throws Refused if the server said no. After any other error, it may or may not have been done.
export async function call(path, body, key) {
  const reply = await fetch(`/api/v1${path}`, {
    method: body ? "POST" : "GET",
    headers: { ...authorization(), "Content-Type": "application/json", ...(key && { "Idempotency-Key": key }) },
    body: body && JSON.stringify(body),
    credentials: "omit",
    signal: AbortSignal.timeout(PATIENCE_MS),
  });
  if (reply.status >= 500) throw new Error(reply.statusText);
  const answer = await reply.json();
  if (reply.ok) return answer;
  if (reply.status === 401) memory.set("token", null);
  throw new Refused(answer);
}

// Calls `hear` with each event, until the stream ends, falls silent or is outdated.
export async function listen(hear, isOutdated) {
  const silence = new AbortController();
  let timer = setTimeout(() => silence.abort(), SILENCE_MS);
  const reply = await fetch("/api/v1/events", { headers: authorization(), credentials: "omit", signal: silence.signal });
  if (reply.status === 401) memory.set("token", null);
  if (!reply.ok) throw new Error(reply.statusText);
  hear("changed", {});
  const reader = reply.body.pipeThrough(new TextDecoderStream()).getReader();
  for (let text = "", part = await reader.read(); !part.done; part = await reader.read()) {
    clearTimeout(timer);
    timer = setTimeout(() => silence.abort(), SILENCE_MS);
    const events = (text + part.value).split("\n\n");
    text = events.pop();
    for (const [, name, data] of events.map((event) => event.match(/event: (.*)\ndata: (.*)/))) hear(name, JSON.parse(data));
    if (isOutdated()) silence.abort();
  }
}

// The forms that a person in the field fills in. Each gives { title, parts, step() }.
import { holdsTrack } from "./banner.js";
import { controlsFor, inLineTime, picker, pickOrType, tick, together, typed } from "./controls.js";
import { button, capital, h } from "./elements.js";
import { holdings, me, readLine } from "./holdings.js";
import { sayBack } from "./say-back.js";

// The server is told the order in which they were ticked, since some books set one.
function facts(words) {
  const ticked = [];
  const ticks = Object.entries(words).map(([key, fact]) => {
    const { element, input } = tick(fact);
    input.required = true;
    input.onchange = () => (input.checked ? ticked.push(key) : ticked.splice(ticked.indexOf(key), 1));
    return element;
  });
  return { element: h("div.stack", {}, ticks), read: () => [...ticked] };
}

function switchReport(name, line, required) {
  const how = picker(name, [["unused", "Not used"], ["normal", "Used, and restored to normal"], ["reverse", "Used, and left reversed"]], { required });
  const story = together({ by: typed("By whom"), reversed_at: typed("Reversed at", { type: "datetime-local" }), restored_at: typed("Restored at", { type: "datetime-local" }) });
  how.select.onchange = () => (story.element.hidden = !["normal", "reverse"].includes(how.read()));
  story.element.hidden = true;
  const read = () => {
    if (story.element.hidden) return how.read() && { name, used: false };
    const told = Object.entries(story.read()).map(([field, text]) => [field, field === "by" ? text : inLineTime(text, line.time_zone)]);
    return { name, used: true, position: how.read(), ...Object.fromEntries(told) };
  };
  return { element: h("div.stack", {}, how.element, story.element), read };
}

function switches(authority, line, required) {
  const reports = authority.switches.map((name) => switchReport(name, line, required));
  return { element: h("div.stack", {}, reports.map((report) => report.element)), read: () => reports.map((report) => report.read()).filter(Boolean) };
}

function stateOfTrack(authority, line) {
  const left = pickOrType("Left on the track", [["nothing", "Nothing"]], "Equipment: say what");
  return {
    speed: pickOrType("The track is good for", [["normal", "Normal speed"]], "A lower speed, in mph", { type: "number", min: 1 }),
    left_occupied: { ...left, read: () => (left.read() === "nothing" ? false : left.read()) },
    switches: switches(authority, line, true),
  };
}

function stillHeld(authority) {
  const others = [...holdings.copies.values()].map((copy) => copy.authority).filter((other) => holdsTrack(other) && other.id !== authority.id);
  return others.length > 0 && h("div.caution", {}, h("b", {}, `You are giving up only this one. You also hold:`), others.map((other) => h("p", {}, `${capital(other.label)}: ${other.protected_limits ?? other.limits}`)));
}

export function stepForm(authority, turn) {
  const line = holdings.lines[authority.line];
  const givesUp = turn.gives_track_back ?? turn.step === "report-clear"; // a copy from release 1 does not say
  const inside = authority.occupants.filter((occupant) => !occupant.cleared_at);
  const own = together({
    say: sayBack(turn.say, line, givesUp ? "Which track are you giving up?" : "Say it back"),
    confirm: facts(turn.facts),
    ...(givesUp && stateOfTrack(authority, line)),
    ...(turn.step === "report-by" && { switches: switches(authority, line, false) }),
    ...(turn.step === "clear-occupant" && { occupant: picker("Who is clear?", inside.map((occupant) => [occupant.id, occupant.name])) }),
  });
  const more = controlsFor(line.steps[turn.step] ?? [], line, undefined, false);
  const heard = turn.step === "repeat" ? authority.text : turn.cue;
  return {
    title: turn.title,
    parts: [givesUp && stillHeld(authority), heard && h("p.wording", { tabIndex: 0 }, heard), more.element, own.element],
    step: () => ({
      path: `/authorities/${authority.id}/${turn.step}`,
      body: { ...own.read(), ...more.read(), ...(turn.by !== me().id && { heard_from: turn.by }) },
    }),
  };
}

// Draws `next` again whenever the choice changes. With one choice, it is made.
function choosing(label, choices, next) {
  const { element, select, read } = picker(label, choices);
  const rest = h("div.stack");
  const chosen = { element: h("div.stack", {}, choices.length > 1 && element, rest), read: () => ({}) };
  select.onchange = async () => {
    const asked = read();
    rest.replaceChildren();
    const following = asked ? await next(asked) : null;
    if (asked !== read()) return;
    rest.replaceChildren(...(following ? [following.element] : []));
    chosen.read = () => following?.read?.() ?? {};
  };
  if (choices.length === 1) select.value = choices[0][0];
  select.onchange();
  return chosen;
}

const noSignal = () => ({ element: h("p.failure", {}, "This line cannot be read with no signal. Use the radio.") });
const onALine = (next) => choosing("Line", me().lines.map((code) => [code]), (code) => readLine(code).then((line) => (line ? next(line) : noSignal())));

function requestOn(line, form) {
  const items = [];
  const list = h("div.stack");
  const add = () => {
    const item = choosing("What for", form.kinds.map((kind) => [kind.kind, kind.title]), (kind) => {
      const controls = controlsFor(form.kinds.find((each) => each.kind === kind).fields, line);
      return { ...controls, read: () => ({ kind, ...controls.read() }) };
    });
    const box = h("div.group.stack", {}, item.element, items.length > 0 && button("Remove", () => (items.splice(items.indexOf(item), 1), box.remove())));
    items.push(item);
    list.append(box);
  };
  add();
  const relays = line.people.filter((person) => person.is_block_operator).map((person) => [person.id, person.name]);
  const open = [...holdings.copies.values()].map((copy) => copy.authority).filter((held) => holdsTrack(held) && !held.superseded && held.line === line.code);
  const options = together({
    ...(form.is_relayed && { via: picker("Block operator", relays) }),
    ...(open.length && { replaces: picker("To replace", open.map((held) => [held.id, capital(held.label)]), { required: false, help: "For more time, or other limits, with no gap." }) }),
  });
  return {
    element: h("div.stack", {}, list, button("Add another track or item", add), options.element),
    read: () => ({ line: line.code, form: form.name, addressees: [me().id], with_adjacent: true, items: items.map((item) => item.read()), ...options.read() }),
  };
}

const simple = (title, path, control) => ({ title, parts: [control.element], step: () => ({ path, body: control.read() }) });
const including = (control, more) => ({ ...control, read: () => ({ ...control.read(), ...more }) });

export const requestForm = () =>
  simple("Request", "/authorities", onALine((line) => choosing("Form", line.forms.map((form) => [form.name, capital(form.title)]), (name) => requestOn(line, line.forms.find((form) => form.name === name)))));

export const presenceForm = () =>
  simple("Go on the track with no authority", "/presences", onALine((line) => including(controlsFor(line.presence, line), { line: line.code, employee: me().id })));

export function challengeForm(authority) {
  const line = holdings.lines[authority.line];
  const concern = controlsFor(line.challenge.filter((field) => field.name === "concern"), line);
  return simple("Good-faith challenge", "/challenges", including(concern, { line: line.code, authority: authority.id }));
}

export const handoverForm = () =>
  simple("Make the transfer record", "/handovers", onALine((line) => {
    const others = line.people.filter((person) => person.is_block_operator && person.id !== me().id);
    return including(together({ to: picker("Your relief", others.map((person) => [person.id, person.name])) }), { line: line.code });
  }));

export const acceptanceForm = (record) => simple("Sign the transfer record", `/handovers/${record.id}/accept`, together({ confirm: facts(record.facts) }));

// Controls for gloved hands: picking, not typing, wherever a list will do. Each gives { element, read }.
import { button, h } from "./elements.js";

const labelled = (label, control, help) => h("label", {}, h("span", {}, label), control, help && h("small", {}, help));

export function picker(label, choices, { required = true, help } = {}) {
  const select = h("select", { required }, h("option"), choices.map(([value, title]) => h("option", { value }, title ?? value)));
  return { element: labelled(label, select, help), read: () => select.value || undefined, select };
}

export function typed(label, properties, help) {
  const input = h("input", properties);
  return { element: labelled(label, input, help), read: () => input.value.trim() || undefined };
}

// A list, whose last choice opens a box for anything that is not on it.
export function pickOrType(label, choices, other, { required = true, help, ...properties } = {}) {
  const picked = picker(label, [...choices, ["…", other]], { required, help });
  const input = h("input", { hidden: true, "aria-label": `${label}: ${other}`, ...properties });
  picked.select.onchange = () => Object.assign(input, { hidden: picked.read() !== "…", required: picked.read() === "…" }).focus();
  return { element: h("div.stack", {}, picked.element, input), read: () => (input.hidden ? picked.read() : input.value.trim()) };
}

export const placePicker = (label, line, options) =>
  pickOrType(label, line.locations.map((place) => [place.name]), "A milepost, or another place", { placeholder: "MP 2.4", ...options });

export const trackPicker = (label, line) => picker(label, [...new Set(line.tracks.map((stretch) => stretch.track))].map((track) => [track]));

export function tick(label, help) {
  const input = h("input", { type: "checkbox" });
  return { element: h("label.tick", {}, input, h("span", {}, label, help && h("small", {}, help))), read: () => input.checked || undefined, input };
}

// A time is typed by the line's clock, wherever the phone thinks that it is.
export function inLineTime(text, timeZone) {
  const asIfUtc = Date.parse(`${text}Z`);
  const offsetAt = (moment) => Date.parse(`${new Date(moment).toLocaleString("sv", { timeZone }).replace(" ", "T")}Z`) - moment;
  return new Date(asIfUtc - offsetAt(asIfUtc - offsetAt(asIfUtc))).toISOString();
}

export function together(controls, element = h("div.stack")) {
  element.append(...Object.values(controls).map((control) => control.element));
  const read = () => Object.fromEntries(Object.entries(controls).map(([name, control]) => [name, control.read()]).filter(([, value]) => value !== undefined));
  return { element, read };
}

function several(field, line) {
  const controls = [];
  const element = h("div.stack");
  const add = () => {
    controls.push(controlFor({ ...field, many: false, required: false, help: controls.length ? "" : field.help }, line));
    element.lastChild.before(controls.at(-1).element);
  };
  element.append(button(`Add to ${field.label.toLowerCase()}`, add));
  add();
  return { element, read: () => controls.map((control) => control.read()).filter(Boolean) };
}

export function controlFor(field, line) {
  const { label, required, help } = field;
  if (field.many) return several(field, line);
  if (field.type === "place") return placePicker(label, line, { required, help });
  if (field.type === "employee") return picker(label, line.people.map((person) => [person.id, `${person.name}, ${person.title}`]), { required, help });
  if (field.type === "select") return picker(label, field.choices, { required, help });
  if (field.type === "checkbox") return tick(label, help);
  if (field.type === "group") {
    const group = controlsFor(field.fields, line, h("fieldset.group.stack", {}, h("legend", {}, label)), false);
    return { ...group, read: () => (Object.keys(group.read()).length ? group.read() : undefined) };
  }
  const control = typed(label, { type: field.type === "train" ? "text" : field.type, required }, help);
  return field.type === "datetime-local" ? { ...control, read: () => control.read() && inLineTime(control.read(), line.time_zone) } : control;
}

// What is optional folds away, unless nothing is required.
export function controlsFor(fields, line, element = h("div.stack"), folds = fields.some((field) => field.required)) {
  const all = together(Object.fromEntries(fields.map((field) => [field.name, controlFor(field, line)])), element);
  const optional = [...element.children].slice(-fields.length || Infinity).filter((_, index) => !fields[index].required);
  if (folds && optional.length) element.append(h("details", {}, h("summary", {}, "More"), h("div.stack", {}, optional)));
  return all;
}

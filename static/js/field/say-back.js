// The repeat. Nothing is filled in: the worker picks each field from among others that could be mistaken for it.
import { picker, placePicker, together, trackPicker } from "./controls.js";
import { capital, h } from "./elements.js";

const DIRECTIONS = ["north", "south", "east", "west", "both"];

// Values that differ from the right one by a digit or an initial. Where it falls among them varies.
function nearMisses(right) {
  const digit = right.search(/\d(?=\D*$)/);
  const at = digit >= 0 ? digit : right.search(/^[A-Z](\.|[A-Z]$)/);
  if (at < 0) return [];
  const [first, count] = digit >= 0 ? [48, 10] : [65, 26];
  const start = right.charCodeAt(at) - first - Math.floor(Math.random() * 4) + count;
  return [0, 1, 2, 3].map((step) => right.slice(0, at) + String.fromCharCode(first + ((start + step) % count)) + right.slice(at + 1));
}

function controlFor(key, say, line, numbered) {
  const [name, number] = key.split(".").reverse();
  const label = capital(`${numbered && number ? `item ${number} ` : ""}${name.replaceAll("_", " ")}`);
  if (name === "track") return trackPicker(label, line);
  if (number && ["from", "to", "at", "enter_at", "control_point"].includes(name)) return placePicker(label, line);
  if (name === "direction") return picker(label, DIRECTIONS.map((direction) => [direction]));
  const near = nearMisses(say[key]);
  const others = near.length ? near : Object.entries(say).filter(([other]) => !/\.(track|from|to)$/.test(other)).map(([, said]) => said);
  return picker(label, [...new Set([say[key], ...others])].sort().map((choice) => [choice]));
}

export function sayBack(say, line, legend) {
  const keys = Object.keys(say);
  const numbered = keys.some((key) => key.startsWith("2."));
  const controls = Object.fromEntries(keys.map((key) => [key, controlFor(key, say, line, numbered)]));
  return together(controls, h("fieldset.stack", { hidden: !keys.length }, h("legend.eyebrow", {}, legend)));
}

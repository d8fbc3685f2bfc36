// The dispatcher's page: keys, refusals, and where the focus goes.
import "./diagram.js";
import "./live.js";
import { focusNext, markFaults } from "./forms.js";

const live = document.getElementById("live");
const toast = document.getElementById("refusal");
const go = (url) => htmx.ajax("GET", url, { source: live, target: live, swap: "steady" });

function sayUnknownOutcome() {
  toast.textContent = "Readback did not answer. This may or may not have been recorded: look before you act.";
  toast.hidden = false;
}

document.addEventListener("htmx:responseError", ({ detail: { xhr } }) => {
  const refusal = new DOMParser().parseFromString(xhr.responseText, "text/html").querySelector(".refusal");
  if (!refusal) return sayUnknownOutcome();
  toast.replaceChildren(refusal);
  toast.hidden = false;
  markFaults([...refusal.querySelectorAll("[data-field]")].map((line) => line.dataset.field));
});
for (const failure of ["htmx:sendError", "htmx:timeout"]) document.addEventListener(failure, sayUnknownOutcome);
toast.addEventListener("click", () => (toast.hidden = true));

document.addEventListener("htmx:configRequest", ({ detail }) => {
  if (detail.elt.closest("[data-stays]")) detail.headers["X-Stays"] = "true";
});
// A new request replaces one under way, unless that one changes something: then it must be seen through.
let posting = 0;
document.addEventListener("htmx:confirm", (event) => posting && event.preventDefault());
document.addEventListener("htmx:beforeSend", ({ detail: { xhr, requestConfig } }) => {
  if (requestConfig.verb !== "post") return;
  posting += 1;
  xhr.addEventListener("loadend", () => (posting -= 1));
});
document.addEventListener("htmx:beforeRequest", (event) => {
  const { elt } = event.detail;
  if ((elt.matches("#pane form") && "settling" in live.dataset) || (elt.matches("#alarms button") && "alarmsSettling" in live.dataset)) event.preventDefault();
  else toast.hidden = true;
});

live.addEventListener("shown", ({ detail }) => {
  if (detail.byItself) return;
  focusNext();
  live.querySelector(".card[aria-current]")?.scrollIntoView({ block: "nearest" });
});
live.addEventListener("htmx:afterSwap", ({ detail }) => detail.target.id === "items" && focusNext(detail.target));
live.addEventListener("toggle", ({ target }) => target.matches(".menu[open]") && target.querySelector("a").focus(), { capture: true });
live.addEventListener("follow", ({ detail }) => go(detail));

function moveInQueue(by) {
  const cards = [...live.querySelectorAll("li:not(.gone) > .card")];
  const index = cards.findIndex((card) => card.hasAttribute("aria-current"));
  cards[Math.max(0, Math.min(cards.length - 1, index + by))]?.click();
}

const diagram = () => live.querySelector("track-diagram[data-current]");
const KEYS = {
  j: () => moveInQueue(1),
  k: () => moveInQueue(-1),
  l: () => live.querySelector("#standing .offers > *")?.focus(),
  "+": () => diagram().zoom(0.6),
  "=": () => diagram().zoom(0.6),
  "-": () => diagram().zoom(1 / 0.6),
  0: () => diagram().zoom(Infinity),
  "[": () => diagram().pan(-0.25),
  "]": () => diagram().pan(0.25),
};

function actionFor({ key, target }) {
  if (key === "Escape" && !toast.hidden) return () => (toast.hidden = true);
  const menu = live.querySelector(".menu[open]");
  if (key === "Escape" && menu) return () => (menu.open = false);
  if (key === "Enter") return target.matches("body, .step") ? () => focusNext() : null;
  if (key !== "Escape" && target.matches("input:not([type=checkbox]), select, textarea")) return null;
  const offered = [...document.querySelectorAll("[data-key]")].find((control) => control.dataset.key === key && !control.closest(".gone"));
  return offered ? () => offered.click() : KEYS[key];
}

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector("dialog[open]")) return;
  const action = actionFor(event);
  if (!action) return;
  event.preventDefault();
  if (!event.repeat || KEYS[event.key]) action();
});
document.addEventListener("click", ({ target }) => document.getElementById(target.closest("[data-opens]")?.dataset.opens)?.showModal());
focusNext();

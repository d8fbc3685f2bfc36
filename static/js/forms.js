// Makes the desk's forms quick from the keyboard.
const CONTROLS = "input:not([type=hidden]), select, textarea";
const isShown = (control) => control.checkVisibility();
const isFilled = (control) => (control.type === "checkbox" ? control.checked : control.value !== "");

function isAnswered(control) {
  const either = control.closest("[data-either]");
  return either ? [...either.querySelectorAll("input")].some(isFilled) : isFilled(control);
}

// Goes to the first thing still wanted, or to the button if nothing is.
export function focusNext(within = document.getElementById("pane")) {
  const wanted = [...within.querySelectorAll(CONTROLS)].filter((control) => control.required || "tick" in control.dataset);
  const next = wanted.find((control) => isShown(control) && !isAnswered(control));
  // A run of Space and Enter must lead to telling the train, and never to sending it untold.
  if (next && "lastResort" in next.dataset) return next.closest(".untold-first").querySelector("a").focus();
  (next ?? document.querySelector("#pane .primary"))?.focus();
}

const plain = (text) => text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replace(/[–—]/g, "-").trim();

// Completes a name only when one place or person fits. Numbers are never completed: MP 1 is not Pole 11.
function complete(input) {
  const typed = plain(input.value);
  if (!input.list || input.list.id === "suggest-train" || !typed) return;
  const names = [...input.list.options].map((option) => option.value);
  const byId = names.filter((name) => plain(name).endsWith(`(${typed})`));
  if (!byId.length && (/\d/.test(typed) || names.some((name) => plain(name) === typed))) return;
  const fits = byId.length ? byId : names.filter((name) => ` ${plain(name).replaceAll("-", " ")}`.includes(` ${typed.replaceAll("-", " ")}`));
  if (fits.length === 1) input.value = fits[0];
}

document.addEventListener("keydown", (event) => {
  const control = event.target;
  // Holding a key down must not become a way to confirm everything.
  if (event.repeat && (event.key === " " || event.key === "Enter") && control.matches?.("[data-tick], button")) event.preventDefault();
  if ((event.key === "Tab" || event.key === "Enter") && control.list) complete(control);
});

document.addEventListener("change", ({ target }) => {
  target.removeAttribute("aria-invalid");
  if ("tick" in target.dataset && target.checked) setTimeout(focusNext);
});

document.addEventListener("input", ({ target }) => {
  for (const other of target.closest("[data-either]")?.querySelectorAll("input") ?? []) {
    if (other !== target) Object.assign(other, other.type === "checkbox" ? { checked: false } : { value: "" });
  }
  if ("repeats" in target.dataset && target.value) {
    const another = Object.assign(target.cloneNode(true), { value: "", required: false });
    delete target.dataset.repeats;
    target.after(another);
  }
});

// Where the book sets an order, nothing can be ticked before what comes first.
document.addEventListener("click", (event) => {
  const ticks = [...(event.target.closest("[data-in-order]")?.querySelectorAll("[data-tick]") ?? [])];
  const skipped = ticks.slice(0, Math.max(0, ticks.indexOf(event.target))).find((tick) => !tick.checked);
  if (skipped && event.target.checked) {
    event.preventDefault();
    setTimeout(() => skipped.focus());
  }
});

document.addEventListener("click", ({ target }) => target.closest("[data-removes]")?.closest("fieldset").remove());

// Marks the controls that a refusal names. The body counts items from 0; the form gives each a larger number.
export function markFaults(fields) {
  const controls = [...document.querySelectorAll("#pane form [name]")];
  const items = [...new Set(controls.map((control) => control.name.match(/^items\/\d+/)?.[0]).filter(Boolean))];
  const paths = fields.map((field) => field.replaceAll(".", "/").replace(/^items\/(\d+)/, (_, index) => items[index]));
  const faulty = controls.filter((control) => paths.includes(control.name.split(":")[0]) && isShown(control));
  for (const control of faulty) control.setAttribute("aria-invalid", "true");
  faulty[0]?.focus();
}

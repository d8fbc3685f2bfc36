// The phone page: which screen is showing, and what to say when a step fails.
import { call, memory, Refused } from "./api.js";
import { showBanner, standing, warnOfAny } from "./banner.js";
import { together, typed } from "./controls.js";
import { button, capital, h, show } from "./elements.js";
import { abandon, hasSignal, holdings, isSignedIn, me, recall, send, signIn, stayCurrent, unanswered } from "./holdings.js";
import { isBlockOperator, overview } from "./screens.js";

const [screen, notices, banner, signal] = ["screen", "notices", "banner", "signal"].map((id) => document.getElementById(id));
let picked = null;
let formIsOpen = false;
let fault = "";
let drawnFrom = "";

// The banner stays with the authority that it has been showing, so that it never turns to PROTECTED for another unasked.
function chosen() {
  if (holdings.copies.has(picked) && !(isBlockOperator() && !formIsOpen && !holdings.copies.get(picked).authority?.next.length)) return picked;
  const open = [...holdings.copies].filter(([, copy]) => !copy.authority?.ended_at).sort(([one], [other]) => other - one);
  picked = (open.find(([, copy]) => copy.failed || copy.authority.next.some((turn) => turn.owed)) ?? open[0])?.[0] ?? null;
  return picked;
}

function choose(id) {
  [picked, fault] = [id, ""];
  closeForm();
}

function closeForm() {
  [formIsOpen, drawnFrom] = [false, ""];
  draw();
  scrollTo(0, 0);
}

async function attempt(action, { isStep = false } = {}) {
  fault = "";
  try {
    const answer = await action();
    if (answer?.as_of) picked = answer.id;
    closeForm();
  } catch (error) {
    if (error instanceof Refused) fault = error.message;
    else if (isStep) closeForm();
    else fault = "The server cannot be reached.";
    draw();
    scrollTo(0, 0);
  }
}

const submit = (step) => attempt(() => send(step), { isStep: true });

function openForm(title, parts, onsubmit) {
  [formIsOpen, fault] = [true, ""];
  const actions = [h("button.primary", {}, title), me() && button("Back", closeForm)];
  screen.replaceChildren(h("form.stack", { onsubmit: (event) => (event.preventDefault(), onsubmit()) }, h("h2", {}, title), parts, actions));
  draw();
  scrollTo(0, 0);
}

function askToSignIn() {
  const credentials = together({
    employee: typed("Employee id", { required: true, autocapitalize: "none", autocomplete: "username" }),
    password: typed("Password", { type: "password", required: true, autocomplete: "current-password" }),
    code: typed("Code from your authenticator", { inputMode: "numeric", autocomplete: "one-time-code" }, "If you have set one up."),
  });
  const password = () => credentials.element.querySelector("[type=password]").value;
  openForm("Sign in", [credentials.element], () => attempt(() => signIn({ ...credentials.read(), password: password() })));
}

const actions = {
  choose,
  submit,
  open: (form) => openForm(form.title, form.parts, () => submit({ title: form.title, ...form.step() })),
  signIn: askToSignIn,
  signOut: () => call("/tokens/revoke", {}).catch(() => null).then(() => (memory.set("token", null), location.reload())),
};

function unansweredNotice(step) {
  if (holdings.sending.includes(step.key)) return h("p.caution", {}, `Sending: ${step.title}…`);
  return h(
    "div.failure.stack",
    {},
    h("b", {}, `NOT SENT: ${step.title}`),
    "The server did not answer, so count it as not done. It will not be sent by itself. Use the radio, or try again: it cannot be done twice.",
    button("Send again", () => submit(step), ".primary"),
    button("Drop it", () => attempt(() => abandon(step))),
  );
}

function draw() {
  const copy = holdings.copies.get(chosen());
  banner.hidden = !me() || isBlockOperator();
  banner.toggleAttribute("data-compact", formIsOpen);
  showBanner(copy);
  show(signal, me() && (!isSignedIn() ? h("b.lost", {}, "SIGNED OUT") : hasSignal() ? "✓ Connected" : h("b.lost", {}, "NO SIGNAL")));
  const elsewhere = warnOfAny().filter((other) => other !== copy);
  show(
    notices,
    fault && h("p.failure", {}, fault),
    unanswered().map(unansweredNotice),
    elsewhere.map((other) => h("p.failure", {}, `${capital(other.authority.label)}: ${standing(other).words}. ${capital(standing(other).why)}`)),
  );
  if (formIsOpen) return undefined;
  if (!me()) return askToSignIn();
  // Redrawn only when something in it has changed, so that a button does not vanish under a thumb.
  const shown = [...holdings.copies].map(([id, each]) => [id, { ...each.authority, as_of: null }, standing(each).words]);
  const from = JSON.stringify([picked, isSignedIn(), shown, me(), Object.keys(holdings.lines)]);
  if (from !== drawnFrom) screen.replaceChildren(overview(picked, actions));
  drawnFrom = from;
  return undefined;
}

if (isSecureContext) {
  navigator.serviceWorker?.register("/field-worker.js", { scope: "/field" });
  navigator.storage?.persist?.();
  await recall();
  new ResizeObserver(() => screen.style.setProperty("--banner-height", `${banner.offsetHeight}px`)).observe(banner);
  holdings.addEventListener("change", draw);
  draw();
  setInterval(draw, 500);
  stayCurrent();
  if ("demo" in document.querySelector("main").dataset) import("../demo-field.js").catch(() => null);
} else {
  show(notices, h("p.failure", {}, "This page needs HTTPS, without which it cannot keep or check your copies."));
}

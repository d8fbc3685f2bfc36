// What is shown under the banner when no form is open.
import { holdsTrack, localTime, standing } from "./banner.js";
import { button, capital, h } from "./elements.js";
import { holdings, isSignedIn, me } from "./holdings.js";
import { acceptanceForm, challengeForm, handoverForm, presenceForm, requestForm, stepForm } from "./steps.js";

export const isBlockOperator = () => me()?.roles.includes("block_operator") && !me().roles.some((role) => ["qpe", "worker", "operator"].includes(role));

function titleOf(turn, authority) {
  const worker = authority.briefing?.workers.find((person) => person.id === turn.by && person.id !== me().id);
  return worker ? `${worker.name} acknowledges` : turn.title;
}

function waysIn({ guards }) {
  if (!guards?.length || isBlockOperator()) return null;
  const open = guards.filter((way) => !way.held_by).map((way) => way.way_in);
  // Two lines have room for what holds the ends, so the switches come last.
  const isSwitch = (way) => way.way_in.includes("by the switches");
  const held = new Set([...guards].sort((one, other) => isSwitch(one) - isSwitch(other)).map((way) => way.held_by));
  const gist = open.length ? `Not held: ${open.join("; ")}` : `Held by ${[...held].join("; ")}`;
  return h(
    open.length ? "details.ways.open" : "details.ways",
    {},
    h("summary", {}, h("span", {}, h("b", {}, "Ways in. "), gist)),
    h("ul", {}, guards.map((way) => h("li", {}, h("b", {}, `${way.way_in}: `), way.held_by ?? "NOTHING HOLDS IT"))),
  );
}

const whereabouts = (one) => (one.passed_to ? "passed to the replacement" : one.cleared_at ? "clear" : one.working ? "working" : "inside");

function details(copy, { open }) {
  if (copy.failed) return h("p.caution", {}, "This copy has been altered or damaged. It is replaced when the server is reached.");
  const { authority } = copy;
  const turns = isSignedIn() && holdings.lines[authority.line] ? authority.next : [];
  const isNext = (turn) => turn.due ?? turn.owed;
  const stepButton = (turn) => button(titleOf(turn, authority), () => open(stepForm(authority, turn)), isNext(turn) ? ".primary" : "");
  return h(
    "section.stack",
    {},
    waysIn(authority),
    turns.filter(isNext).map(stepButton),
    h("p.wording", {}, authority.text),
    authority.pending_change && h("p.caution", {}, `Not yet in effect: ${authority.pending_change}`),
    authority.release_code && h("p.code", {}, h("small", {}, "Release code. Give it only with your report of clear."), h("b", {}, authority.release_code.replace(/(...)/, "$1 "))),
    authority.nearby.map((thing) => h("p.caution", {}, `Nearby: ${thing}`)),
    authority.occupants.map((one) => h("p", {}, `${one.name}: track ${one.track}, ${one.from} to ${one.to}, ${whereabouts(one)}`)),
    turns.filter((turn) => !isNext(turn)).map(stepButton),
    holdsTrack(authority) && isSignedIn() && button("Good-faith challenge", () => open(challengeForm(authority))),
  );
}

function row([id, copy], { choose }) {
  const { look, words } = standing(copy);
  const { authority } = copy;
  const due = authority?.next.find((turn) => turn.owed);
  const state = due ? `Your turn: ${due.title.toLowerCase()}` : authority?.ended_at ? `${capital(authority.state)} ${localTime(authority.ended_at, authority.line, { withDay: true })}` : words;
  return h(
    `button.row.${look}`,
    { type: "button", onclick: () => choose(id) },
    h("b", {}, authority ? capital(authority.label) : `Authority ${id}: FAILED`),
    h("span", {}, authority?.protected_limits ?? authority?.limits),
    h("small", {}, isBlockOperator() && !due ? capital(authority?.state.replace("_", " ") ?? "") : state),
  );
}

function blockStation({ open }) {
  const records = me().handovers.map((record) =>
    record.relief === me().id
      ? button("Sign the transfer record", () => open(acceptanceForm(record)), ".primary")
      : h("p.caution", {}, `Your transfer record lists ${record.confirm.length}, and waits for ${record.relief} to sign.`),
  );
  return [records, button("Hand over the block station", () => open(handoverForm()))];
}

function onFoot({ submit }) {
  return me().presences.map((presence) =>
    h(
      "div.caution.stack",
      {},
      `You are logged on track ${presence.track}, ${presence.from} to ${presence.to}. Trains are not held. You must be able to see ${presence.sight_feet.toLocaleString("en-US")} ft.`,
      button("I am clear of the track", () => submit({ title: "Your report of clear", path: `/presences/${presence.id}/clear`, body: {} })),
    ),
  );
}

export function overview(chosen, actions) {
  const others = [...holdings.copies].filter(([id]) => id !== chosen).sort(([one], [other]) => other - one);
  const groups = [["Also open", others.filter(([, copy]) => !copy.authority?.ended_at)], ["Ended in the last 72 hours", others.filter(([, copy]) => copy.authority?.ended_at)]];
  const [open, ended] = groups.map(([title, rows]) => rows.length > 0 && [h("h2.eyebrow", {}, title), rows.map((entry) => row(entry, actions))]);
  const roles = isSignedIn() ? me().roles : [];
  return h(
    "div.stack",
    {},
    isBlockOperator() && h("h2", {}, holdings.copies.has(chosen) ? capital(holdings.copies.get(chosen).authority?.label ?? "failed copy") : "Nothing to copy or deliver"),
    holdings.copies.has(chosen) && details(holdings.copies.get(chosen), actions),
    open,
    onFoot(actions),
    roles.length > 0 && !isBlockOperator() && button("Request", () => actions.open(requestForm()), holdings.copies.has(chosen) ? "" : ".primary"),
    roles.includes("qpe") && button("Go on the track with no authority", () => actions.open(presenceForm())),
    roles.includes("block_operator") && blockStation(actions),
    ended,
    h("p.account", {}, h("span", {}, me().name), h("button.quiet", { type: "button", "data-theme-switch": "" }, "Theme"), isSignedIn() ? button("Sign out", actions.signOut, ".quiet") : button("Sign in", actions.signIn, ".primary")),
  );
}

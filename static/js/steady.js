// Swaps a new picture of the desk in without stealing focus, clearing typing, or moving what is under the pointer.
const SETTLING_MS = 700;
const settled = {};

// A list under the pointer keeps its order. What has gone stays as a ghost, and what is new goes to the end.
function holdOrder(list, incoming) {
  const fresh = new Map([...incoming.children].map((row) => [row.id, row]));
  const kept = [...list.children].map((row) => {
    const next = fresh.get(row.id) ?? Object.assign(row.cloneNode(true), { inert: true });
    if (!fresh.delete(row.id)) {
      next.classList.add("gone");
      next.removeAttribute("data-sounds");
    }
    return next;
  });
  incoming.replaceChildren(...kept, ...fresh.values());
  incoming.dataset.held = "";
}

// A click that was meant for one thing must not take another that has just arrived in its place.
function settle(live, flag) {
  live.dataset[flag] = "";
  clearTimeout(settled[flag]);
  settled[flag] = setTimeout(() => delete live.dataset[flag], SETTLING_MS);
}

export function swap(live, fragment, { byItself }) {
  const formBefore = live.querySelector("#pane form")?.id;
  // A new alarm goes where it is seen, even under the pointer.
  const alarms = live.querySelector("#alarms");
  const rings = [...fragment.querySelectorAll("#alarms > .ringing")].some((alarm) => !document.getElementById(alarm.id));
  if (rings && alarms?.matches(":hover, :has(.ringing)")) settle(live, "alarmsSettling");
  if (rings) alarms?.scrollTo(0, 0);
  if (byItself) {
    for (const list of live.querySelectorAll("[data-steady]:hover")) {
      if (!(rings && list === alarms)) holdOrder(list, fragment.querySelector(`#${list.id}`));
    }
  } else {
    live.querySelector("#pane")?.replaceChildren(); // the dispatcher asked for this, so it starts afresh
  }
  Idiomorph.morph(live, [...fragment.childNodes], {
    morphStyle: "innerHTML",
    callbacks: {
      beforeAttributeUpdated: (name) => !(byItself && name === "open"), // a menu stays as it was left
      beforeNodeMorphed(old, next) {
        if (old.localName === "track-diagram" && old.id === next.id) {
          old.update(next);
          return false;
        }
        return !(old.dataset && "keep" in old.dataset && old.id === next.id);
      },
    },
  });
  if (byItself && formBefore && live.querySelector("#pane form")?.id !== formBefore) settle(live, "settling");
}

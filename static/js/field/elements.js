// Builds elements. Text is only ever added as text.
export function h(tag, properties = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  element.classList.add(...classes);
  for (const [key, value] of Object.entries(properties)) {
    if (key.includes("-") || key === "role" || key === "list") element.setAttribute(key, value);
    else element[key] = value;
  }
  element.append(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

export const button = (title, onclick, look = "") => h(`button${look}`, { type: "button", onclick }, title);
export const capital = (text) => text[0].toUpperCase() + text.slice(1);

// Replaces the children only if they differ, so that a screen reader is not told the same thing twice.
export function show(parent, ...children) {
  const next = h("div", {}, children);
  if (next.innerHTML !== parent.innerHTML) parent.replaceChildren(...next.childNodes);
}

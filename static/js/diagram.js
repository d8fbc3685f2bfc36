// <track-diagram data-picture="…">: zooming, panning and picking places. diagram-drawing.js does the drawing.
import { now } from "./clock.js";
import { draw, MARGIN } from "./diagram-drawing.js";

const CLOSEST_FEET = 1500;

class TrackDiagram extends HTMLElement {
  view = null;
  picked = null;

  connectedCallback() {
    if (!this.svg) this.build();
    this.resizes.observe(this);
    this.timer = setInterval(() => this.picture.marks.some((mark) => mark.ends_at) && !this.press && this.draw(), 10000);
  }

  disconnectedCallback() {
    this.resizes.disconnect();
    clearInterval(this.timer);
  }

  build() {
    this.picture = JSON.parse(this.dataset.picture);
    this.svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
    this.svg.setAttribute("role", "img");
    this.svg.setAttribute("aria-label", `Track diagram of ${this.picture.name}`);
    const buttons = Object.assign(document.createElement("div"), { className: "zoom" });
    for (const [text, title, factor] of [["−", "Zoom out", 1 / 0.6], ["+", "Zoom in", 0.6], ["Fit", "Fit the whole line", Infinity]]) {
      buttons.append(Object.assign(document.createElement("button"), { type: "button", textContent: text, title, onclick: () => this.zoom(factor) }));
    }
    this.replaceChildren(this.svg, buttons);
    document.fonts.load("12px Inter").then(() => this.draw()); // labels are measured as they are placed
    this.resizes = new ResizeObserver(() => this.draw());
    this.svg.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
    this.svg.addEventListener("pointerdown", (event) => this.pointerDown(event));
    this.svg.addEventListener("pointermove", (event) => this.pointerMove(event));
    this.svg.addEventListener("pointerup", () => this.pointerUp());
  }

  // Takes the attributes of a newer copy, and keeps the view.
  update(next) {
    const changed = next.dataset.picture !== this.dataset.picture;
    for (const name of Object.keys(this.dataset)) if (!(name in next.dataset)) delete this.dataset[name];
    Object.assign(this.dataset, next.dataset);
    if (changed) this.picture = JSON.parse(this.dataset.picture);
    this.draw();
  }

  get whole() {
    const { stretches } = this.picture;
    if (!stretches.length) return { start: 0, end: 5280 };
    return { start: Math.min(...stretches.map((s) => s.start)), end: Math.max(...stretches.map((s) => s.end)) };
  }

  get shown() {
    return this.view ?? this.whole;
  }

  look(start, length) {
    const { whole } = this;
    const clamped = Math.max(whole.start, Math.min(whole.end - length, start));
    this.view = length < whole.end - whole.start ? { start: clamped, end: clamped + length } : null;
    this.draw();
  }

  // With no pointer to zoom around, it zooms toward the selected authority.
  zoom(factor, around) {
    const { start, end } = this.shown;
    const length = Math.max(CLOSEST_FEET, Math.min((end - start) * factor, this.whole.end - this.whole.start));
    const selected = this.picture.marks.find((mark) => mark.look.includes("selected"));
    if (around === undefined && selected) return this.look((selected.start + selected.end - length) / 2, length);
    const share = around ?? 0.5;
    this.look(start + (end - start - length) * share, length);
  }

  pan(share) {
    const { start, end } = this.shown;
    this.look(start + (end - start) * share, end - start);
  }

  get trackWidth() {
    return this.clientWidth - MARGIN.left - MARGIN.right;
  }

  wheel(event) {
    event.preventDefault();
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) return this.pan(event.deltaX / this.trackWidth);
    this.zoom(Math.exp(event.deltaY / 400), (event.clientX - this.getBoundingClientRect().left - MARGIN.left) / this.trackWidth);
  }

  pointerDown(event) {
    this.press = { x: event.clientX, moved: false, on: event.target.closest("[data-place], [data-link]")?.dataset };
    this.svg.setPointerCapture(event.pointerId);
  }

  pointerMove(event) {
    if (!this.press || (!this.press.moved && Math.abs(event.clientX - this.press.x) < 4)) return;
    this.pan((this.press.x - event.clientX) / this.trackWidth);
    Object.assign(this.press, { x: event.clientX, moved: true });
  }

  pointerUp() {
    const on = this.press?.moved ? null : this.press?.on;
    this.press = null;
    if (on?.link) this.follow(on.link);
    else if (on?.place) this.pick(on);
  }

  pick({ place, track }) {
    const first = this.picked;
    this.picked = first?.track === track ? null : { place, track };
    if (first?.track === track && first.place !== place) {
      this.follow(`${this.dataset.request}&${new URLSearchParams({ track, from: first.place, to: place })}`);
    }
    this.draw();
  }

  follow(url) {
    this.dispatchEvent(new CustomEvent("follow", { detail: url, bubbles: true }));
  }

  draw() {
    if (!this.clientWidth) return;
    draw(this.svg, this.picture, {
      width: this.clientWidth,
      height: this.clientHeight,
      view: this.shown,
      now: this.dataset.at ? Date.parse(this.dataset.at) : now(),
      note: this.picked ? `From ${this.picked.place}: now pick the other end.` : this.dataset.note,
      picks: "request" in this.dataset,
      picked: this.picked,
    });
  }
}

customElements.define("track-diagram", TrackDiagram);

// Draws a line. A label is drawn only where it fits, the most important first, so labels never collide.
export const MARGIN = { left: 58, right: 28 };
const FEET_PER_MILE = 5280;
const ROW = 14;
const TITLE_HEIGHT = 24;
const AXIS_HEIGHT = 20;
const MAJOR = ["station", "interlocking", "control_point"];
const ruler = document.createElement("canvas").getContext("2d");

function add(parent, name, attributes, text) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) if (value !== undefined) element.setAttribute(key, value);
  if (text) element.textContent = text;
  return parent.appendChild(element);
}

class Labels {
  taken = [];

  constructor(width) {
    this.width = width;
  }

  // Tries each text at each height, centred on x. Returns the height used.
  put(parent, texts, x, heights, { look, left = 4, right = this.width - 4 } = {}) {
    ruler.font = `${look === "station" || look === "plain" ? 400 : 650} 12px Inter, system-ui, sans-serif`;
    for (const text of texts) {
      const length = ruler.measureText(text).width;
      const start = Math.max(left, Math.min(right - length, x - length / 2));
      const isFree = (y) => this.taken.every((box) => Math.abs(box.y - y) >= ROW || start > box.end + 7 || start + length < box.start - 7);
      const y = start + length <= right + 1 ? heights.find(isFree) : undefined;
      if (y !== undefined) {
        this.taken.push({ start, end: start + length, y });
        add(parent, "text", { x: start, y, class: look }, text);
        return y;
      }
    }
    return undefined;
  }
}

function layOut(picture, { width, height, view }) {
  const tracks = Math.max(1, picture.tracks.length);
  const rows = height - tracks * 62 > 100 ? 3 : 2;
  const top = TITLE_HEIGHT + rows * ROW + 2;
  const lane = Math.min(96, (height - AXIS_HEIGHT - top) / tracks);
  const scale = (width - MARGIN.left - MARGIN.right) / (view.end - view.start);
  const exact = (feet) => MARGIN.left + (feet - view.start) * scale;
  return {
    lane,
    scale,
    nameRows: Array.from({ length: rows }, (_, row) => top - 5 - row * ROW),
    axis: height - AXIS_HEIGHT,
    x: (feet) => Math.max(MARGIN.left - 10, Math.min(width - MARGIN.right + 10, exact(feet))),
    y: (track) => Math.round(top + lane * (picture.tracks.indexOf(track) + 0.5)),
    sees: ({ start, end }) => end >= view.start && start <= view.end,
  };
}

function drawMileposts(svg, picture, at, labels, view) {
  const every = [0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100].find((miles) => miles * FEET_PER_MILE * at.scale > 64) ?? 500;
  const posts = picture.mileposts ?? [{ start: view.start, end: view.end, zero: 0 }];
  add(svg, "line", { x1: at.x(view.start), x2: at.x(view.end), y1: at.axis, y2: at.axis, class: "rule" });
  labels.put(svg, ["MP"], 0, [at.axis + 14], { look: "plain", left: 10 });
  for (const { start, end, zero } of posts) {
    const last = Math.min(end, view.end);
    for (let count = Math.ceil((Math.max(start, view.start) - zero) / FEET_PER_MILE / every - 1e-9); zero + count * every * FEET_PER_MILE <= last + 1; count += 1) {
      const x = at.x(zero + count * every * FEET_PER_MILE);
      add(svg, "line", { x1: x, x2: x, y1: at.axis - 4, y2: at.axis + 2, class: "crossover" });
      labels.put(svg, [`${picture.prefix}${(count * every).toFixed(every < 1 ? 1 : 0)}`], x, [at.axis + 14], { look: "plain" });
    }
  }
}

function drawPlace(under, over, place, tracks, at) {
  const [left, right] = [at.x(place.start), at.x(place.end)];
  const middle = (left + right) / 2;
  const [top, bottom] = [at.y(tracks[0]), at.y(tracks.at(-1))];
  if (["interlocking", "control_point", "crossover"].includes(place.kind)) {
    const half = Math.max(5, (right - left) / 2);
    if (place.kind !== "crossover") add(under, "rect", { x: middle - half, y: top - 8, width: half * 2, height: bottom - top + 16, rx: 3, class: "plant" });
    add(under, "path", { d: `M${middle - half + 2} ${top}L${middle + half - 2} ${bottom}M${middle - half + 2} ${bottom}L${middle + half - 2} ${top}`, class: "crossover" });
    return;
  }
  for (const y of tracks.map(at.y)) {
    if (place.kind === "station") add(over, "rect", { x: left - 4, y: y - 4, width: right - left + 8, height: 8, rx: 4, class: "place" });
    else if (place.kind === "switch") add(over, "path", { d: `M${middle} ${y}l9 9`, class: "place" });
    else if (place.kind === "section_break") add(over, "path", { d: `M${middle - 2} ${y - 5}v10m4 0v-10`, class: "place minor" });
    else add(over, "line", { x1: middle, x2: middle, y1: y - 4, y2: y + 4, class: "place minor" });
  }
}

function drawPlaces(layers, picture, at, labels, { picks, picked }) {
  const rank = (place) => (MAJOR.includes(place.kind) ? 0 : place.kind === "catenary_pole" ? 2 : 1);
  const places = picture.places.filter(at.sees).sort((one, other) => rank(one) - rank(other));
  const crowded = places.length * 8 > labels.width;
  for (const place of places.filter((each) => !crowded || rank(each) < 2)) {
    const tracks = picture.tracks.filter(
      (track) => (!place.tracks.length || place.tracks.includes(track)) && picture.stretches.some((s) => s.track === track && s.start <= place.end && place.start <= s.end),
    );
    if (!tracks.length) continue;
    const x = (at.x(place.start) + at.x(place.end)) / 2;
    drawPlace(layers.under, layers.rails, place, tracks, at);
    const name = ["interlocking", "control_point"].includes(place.kind) ? place.name.toUpperCase() : place.name;
    const rows = rank(place) < 2 ? at.nameRows : at.nameRows.slice(0, 1);
    const y = labels.put(layers.over, [name], x, rows, { look: place.kind === "station" ? "station" : "plain" });
    if (y !== undefined) add(layers.under, "line", { x1: x, x2: x, y1: at.nameRows[0] + 4, y2: at.y(tracks[0]) - 8, class: "leader" });
    for (const track of picks ? tracks : []) {
      const look = picked?.place === place.title && picked.track === track ? "target picked" : "target";
      const target = add(layers.over, "circle", { cx: x, cy: at.y(track), r: 8, class: look, "data-place": place.title, "data-track": track });
      add(target, "title", {}, place.title);
    }
  }
}

const arrow = (x, y, heading) => `M${x + heading * 2} ${y}l${-heading * 11} -7v14z`;

const SHAPES = {
  claim(group, mark, left, right, y) {
    add(group, "rect", { x: left, y: y - 8, width: right - left, height: 16, rx: 2, class: "band" });
    if (/flagged|overdue|endangered/.test(mark.look)) add(group, "path", { d: `M${left} ${y}H${right}`, class: "hatch", "stroke-width": 16 });
    if (mark.heading) add(group, "path", { d: arrow(mark.heading > 0 ? right - 4 : left + 4, y, mark.heading), class: "solid" });
  },
  conflict(group, mark, left, right, y) {
    add(group, "path", { d: `M${left} ${y - 8}L${right} ${y + 8}V${y - 8}L${left} ${y + 8}z`, class: "stroke" });
  },
  // The thin bracket runs to the holding points, and the heavy bar lies under the limits that were recorded.
  block(group, mark, left, right, y, at) {
    const middle = (at.x(mark.recorded.start) + at.x(mark.recorded.end)) / 2;
    const half = Math.max(4, at.x(mark.recorded.end) - middle);
    add(group, "path", { d: `M${left} ${y + 3}v9H${right}v-9`, class: "stroke reach" });
    if (at.sees(mark.recorded)) add(group, "path", { d: `M${middle - half} ${y + 12}H${middle + half}`, class: "stroke recorded" });
  },
  post(group, mark, left, right, y) {
    for (const [x, side] of [[left, -1], [right, 1]]) add(group, "path", { d: `M${x} ${y}v16l${side * 6} -3l${-side * 6} -3`, class: "flag" });
  },
  train(group, mark, left, right, y) {
    add(group, "path", { d: `M${left + (mark.heading < 0) * 4} ${y}H${right - (mark.heading > 0) * 4}`, class: "stroke" });
    if (mark.heading) add(group, "path", { d: arrow(mark.heading > 0 ? right : left, y, mark.heading), class: "solid" });
  },
  notice(group, mark, left, right, y) {
    add(group, "path", { d: `M${left} ${y - 12}H${right}`, class: "stroke" });
  },
};

function wordsFor(mark, now) {
  if (!mark.ends_at) return mark.labels;
  const minutes = (Date.parse(mark.ends_at) - now) / 60000;
  const left = minutes <= 0 ? "OVERDUE" : minutes < 100 ? `${Math.ceil(minutes)} min` : `${Math.floor(minutes / 60)} h`;
  return [...mark.labels.map((label) => `${label} · ${left}`), ...mark.labels.slice(-1), left];
}

function drawMarks(layer, picture, at, labels, now) {
  const order = ["selected", "endangered", "overdue", "conflict", "train", "unproved", "held", "moving", "obstruction", "requested", ""];
  const rank = (mark) => order.findIndex((look) => mark.look.includes(look));
  const drawn = [];
  for (const mark of picture.marks.filter(at.sees).sort((one, other) => rank(one) - rank(other))) {
    const group = add(layer, "g", { class: `mark ${mark.look}`, "data-link": mark.link || undefined });
    const [y, middle] = [at.y(mark.track), (at.x(mark.start) + at.x(mark.end)) / 2];
    const half = Math.max(4, (at.x(mark.end) - at.x(mark.start)) / 2);
    add(group, "title", {}, mark.title);
    SHAPES[mark.lane](group, mark, middle - half, middle + half, y, at);
    const [above, below] = [[y - 17, ...(at.lane >= 84 ? [y - 31] : [])], at.lane >= 54 ? [y + 26] : []];
    const heights = mark.lane === "block" && below.length ? below : [...above, ...below];
    labels.put(group, wordsFor(mark, now), middle, heights, { left: MARGIN.left - 10 });
    drawn.push([Object.keys(SHAPES).indexOf(mark.lane), group]);
  }
  layer.append(...drawn.sort(([one], [other]) => one - other).map(([, group]) => group));
}

export function draw(svg, picture, frame) {
  const at = layOut(picture, frame);
  const labels = new Labels(frame.width);
  svg.replaceChildren();
  const layers = Object.fromEntries(["under", "rails", "marks", "over"].map((name) => [name, add(svg, "g", {})]));
  labels.put(layers.over, [picture.name], 0, [17], { look: "strong", left: 10 });
  labels.put(layers.over, [`${picture.increasing}ward →`], frame.width, [17], { look: "plain", right: frame.width - 120 });
  if (frame.note) labels.put(layers.over, [frame.note], frame.width / 2, [17], { look: "plain" });
  for (const track of picture.tracks) {
    const heading = picture.stretches.find((stretch) => stretch.track === track).heading;
    const names = [`${track} ${["←", "", "→"][heading + 1]}`, track, track.slice(0, 4)];
    labels.put(layers.over, names, 0, [at.y(track) + 4], { look: "strong", left: 10, right: MARGIN.left - 10 });
  }
  for (const { track, start, end, signaled } of picture.stretches.filter(at.sees)) {
    add(layers.rails, "line", { x1: at.x(start), x2: at.x(end), y1: at.y(track), y2: at.y(track), class: `rail ${signaled}` });
  }
  drawMileposts(layers.under, picture, at, labels, frame.view);
  drawMarks(layers.marks, picture, at, labels, frame.now);
  drawPlaces(layers, picture, at, labels, frame);
}

// The replay's slider. One request is out at a time, and the last place that the slider was put wins.
import "./diagram.js";

const slider = document.getElementById("slider");
let wanted = null;
let isFetching = false;

function show(scene) {
  document.querySelector("track-diagram").update(scene.querySelector("track-diagram"));
  for (const id of ["scene-time", "scene-facts"]) document.getElementById(id).replaceWith(scene.querySelector(`#${id}`));
  document.getElementById("typed").value = scene.dataset.typed;
  slider.setAttribute("aria-valuetext", scene.dataset.time);
}

async function catchUp() {
  isFetching = true;
  while (wanted) {
    const url = `?${new URLSearchParams({ line: slider.dataset.line, at: wanted })}`;
    wanted = null;
    const reply = await fetch(url, { headers: { "HX-Request": "true" } }).then((found) => found.text()).catch(() => "");
    const scene = new DOMParser().parseFromString(reply, "text/html").getElementById("scene");
    document.getElementById("replay-failed").hidden = Boolean(scene);
    if (scene) {
      show(scene);
      history.replaceState(null, "", url);
    }
  }
  isFetching = false;
}

if (slider) {
  const instants = JSON.parse(document.getElementById("instants").textContent);
  slider.addEventListener("input", () => {
    wanted = instants[slider.valueAsNumber];
    if (!isFetching) catchUp();
  });
  for (const button of document.querySelectorAll("[data-steps]")) {
    button.addEventListener("click", () => {
      slider.valueAsNumber += Number(button.dataset.steps);
      slider.dispatchEvent(new Event("input"));
    });
  }
}
document.addEventListener("follow", (event) => location.assign(event.detail));

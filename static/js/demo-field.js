// In the demo, the server plays the dispatcher for whoever is trying the phone page.
import { call, memory } from "./field/api.js";

const note = Object.assign(document.createElement("p"), { className: "caution" });
note.textContent = "Demo: a fictional dispatcher answers you. Request foul time, say it back, and give it up again.";
document.querySelector("main").append(note);
setInterval(() => memory.get("token") && call("/demo/play-the-desk", {}).catch(() => null), 2500);

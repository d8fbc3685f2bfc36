// A browser plays nothing until the page has been clicked or typed in.
const audio = new AudioContext();

for (const gesture of ["pointerdown", "keydown"]) addEventListener(gesture, () => audio.resume(), { capture: true });

export const soundIsOn = () => audio.state === "running";

export function sound(...pitches) {
  if (!soundIsOn()) return;
  pitches.forEach((frequency, index) => {
    const start = audio.currentTime + index * 0.18;
    const tone = new OscillatorNode(audio, { type: "triangle", frequency });
    const level = new GainNode(audio, { gain: 0.3 });
    level.gain.setTargetAtTime(0, start + 0.12, 0.015);
    tone.connect(level).connect(audio.destination);
    tone.start(start);
    tone.stop(start + 0.2);
  });
}

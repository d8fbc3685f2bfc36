// Shows how far a job has got, and loads the page again when it has finished.
const shown = document.querySelector("[data-job]");
const began = Date.now();
const PATIENCE = 15000;

function words({ state, percent }) {
  if (state === "running") return `${percent}% done.`;
  return Date.now() - began < PATIENCE ? "Waiting for the worker." : "Still waiting: the worker is busy with another job, or is not running.";
}

async function look() {
  try {
    const reply = await fetch(shown.dataset.job);
    const job = await reply.json();
    if (reply.status < 500 && !["waiting", "running"].includes(job.state)) return location.reload();
    if (!reply.ok) throw new Error(job.title);
    shown.querySelector("progress").value = job.percent;
    shown.querySelector("[role=status]").textContent = words(job);
  } catch {
    shown.querySelector("[role=status]").textContent = "Readback is not answering. Trying again.";
  }
  setTimeout(look, 1000);
}

look();

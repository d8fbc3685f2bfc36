// The administrator's pages: previewing an import, copying a secret, and keeping edits from being lost.
import "./diagram.js";

const outcome = document.getElementById("outcome");
const working = document.getElementById("working");

function complain(words) {
  outcome.replaceChildren(Object.assign(document.createElement("p"), { className: "box bad", role: "alert", textContent: words }));
}

function showProgress(words, share) {
  const bar = working.querySelector("progress");
  working.hidden = false;
  working.querySelector("span").textContent = words;
  if (share === undefined) bar.removeAttribute("value");
  else bar.value = share;
}

// XMLHttpRequest, because fetch cannot say how much of an upload has gone.
function send(form, submitter) {
  const request = new XMLHttpRequest();
  const applying = submitter?.name === "previewed";
  request.open("POST", form.action);
  request.setRequestHeader("HX-Request", "true"); // a refusal comes back as a fragment
  request.upload.onprogress = (event) => showProgress("Sending the files", event.loaded / event.total);
  request.upload.onload = () => showProgress(applying ? "Applying the changes" : "Checking the files");
  request.onerror = () => complain("The files could not be sent. If you have saved one since you chose it, choose it again.");
  request.onload = () => {
    if (request.getResponseHeader("HX-Redirect")) location.reload(); // the session has ended
    else if (request.status >= 500) complain("Readback did not answer. Preview again, to see what is loaded.");
    else outcome.innerHTML = request.responseText;
    outcome.focus();
  };
  request.onloadend = () => (working.hidden = true);
  request.send(new FormData(form, submitter));
  outcome.replaceChildren();
  showProgress("Sending the files", 0);
}

for (const form of document.querySelectorAll("[data-largest-mb]")) {
  form.addEventListener("change", () => outcome.replaceChildren());
  form.addEventListener("submit", (event) => {
    const bytes = [...form.elements.files.files].reduce((sum, file) => sum + file.size, 0);
    const tooLarge = bytes > form.dataset.largestMb * 2 ** 20;
    if (tooLarge || form.id === "import") event.preventDefault();
    if (tooLarge) complain(`That is more than ${form.dataset.largestMb} MB, the most that can be uploaded at once.`);
    else if (form.id === "import" && working.hidden) send(form, event.submitter);
  });
}

for (const button of document.querySelectorAll("[data-copies]")) {
  button.hidden = !navigator.clipboard;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(button.previousElementSibling.textContent);
    button.textContent = "Copied";
  });
}

const grid = document.getElementById("grid");
grid?.addEventListener("input", () => (grid.dataset.unsaved = ""));
grid?.addEventListener("submit", () => delete grid.dataset.unsaved);
addEventListener("beforeunload", (event) => grid && "unsaved" in grid.dataset && event.preventDefault());

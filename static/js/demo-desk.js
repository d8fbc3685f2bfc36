// In the demo, the server plays the field and runs trains for whoever is trying the desk.
setInterval(() => {
  const choices = document.getElementById("demo-choices");
  const asked = new FormData(choices ?? undefined);
  if (asked.has("radio") || asked.has("trains")) fetch(choices.action, { method: "POST", body: asked }).catch(() => null);
}, 3000);

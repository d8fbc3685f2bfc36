// Holds one event stream for all of a browser's tabs: six of their own would use up its connections.
// A worker's timers also keep running when its tabs are hidden.
const SILENCE_MS = 5000;
const tabs = new Set();
let stream;
let heardAt = 0;

function tell(message) {
  for (const tab of tabs) tab.postMessage(message);
}

function connect() {
  stream?.close();
  heardAt = Date.now();
  stream = new EventSource("/api/v1/events");
  stream.onopen = () => tell({ type: "changed" }); // anything may have happened meanwhile
  for (const type of ["changed", "heartbeat"]) {
    stream.addEventListener(type, (event) => {
      heardAt = Date.now();
      tell({ type, ...JSON.parse(event.data) });
    });
  }
}

setInterval(() => {
  // EventSource gives up for good after an HTTP error, and never notices a line that has gone quiet.
  const patience = stream.readyState === EventSource.CLOSED ? 1000 : SILENCE_MS;
  if (Date.now() - heardAt > patience) connect();
  tell({ type: "tick" });
}, 500);

function welcome(tab) {
  tabs.add(tab);
  tab.onmessage = () => tabs.delete(tab);
  tab.postMessage({ type: "changed" });
}

if ("onconnect" in self) self.onconnect = (event) => welcome(event.ports[0]);
else welcome(self);
connect();

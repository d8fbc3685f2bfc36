// The copies of authorities that this phone keeps, each under a message authentication code (HMAC-SHA-256).
// The key is made here and cannot be read out, even by this page.
const KEPT_FOR_MS = 72 * 3600 * 1000;
const PREFIX = "authority:";
const bytes = (text) => new TextEncoder().encode(text);
const answer = (request) => new Promise((resolve, reject) => Object.assign(request, { onsuccess: () => resolve(request.result), onerror: () => reject(request.error) }));

async function loadKey() {
  const opening = indexedDB.open("readback");
  opening.onupgradeneeded = () => opening.result.createObjectStore("keys");
  const database = await answer(opening);
  const made = await crypto.subtle.generateKey({ name: "HMAC", hash: "SHA-256" }, false, ["sign"]);
  const keys = database.transaction("keys", "readwrite").objectStore("keys");
  const kept = await answer(keys.get("copies"));
  if (!kept) await answer(keys.add(made, "copies"));
  return kept ?? made;
}

let key;

// The name is covered too, so that one authority's copy cannot stand in for another's.
async function codeFor(name, text) {
  key ??= loadKey();
  const code = await crypto.subtle.sign("HMAC", await key, bytes(`${name}\n${text}`));
  return btoa(String.fromCharCode(...new Uint8Array(code)));
}

const nameOf = (reader, id) => `${PREFIX}${reader}:${id}`;

export async function keep(reader, copy) {
  const [name, text] = [nameOf(reader, copy.authority.id), JSON.stringify(copy)];
  localStorage.setItem(name, JSON.stringify({ text, code: await codeFor(name, text) }));
}

async function read(name) {
  try {
    const { text, code } = JSON.parse(localStorage.getItem(name));
    if (code === (await codeFor(name, text))) return JSON.parse(text);
  } catch {
    // Whatever cannot be read has failed, just as if its code did not match.
  }
  return { failed: true };
}

// An authority that was still open when last heard of is never dropped.
export async function readAll(reader, now) {
  const copies = new Map();
  for (const name of Object.keys(localStorage).filter((each) => each.startsWith(nameOf(reader, "")))) {
    const copy = await read(name);
    if (copy.authority?.ended_at && now - Date.parse(copy.authority.ended_at) > KEPT_FOR_MS) localStorage.removeItem(name);
    else copies.set(Number(name.split(":").at(-1)), copy);
  }
  return copies;
}

export const forget = (reader, id) => localStorage.removeItem(nameOf(reader, id));
export const isRecent = (authority, now) => !authority.ended_at || now - Date.parse(authority.ended_at) <= KEPT_FOR_MS;

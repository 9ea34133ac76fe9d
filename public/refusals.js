// The passes that the server has refused at this gate. Their signatures still hold, so without this
// they would turn to a yes as soon as the connection drops.

const KEY = "refused-passes";

/**
 * When each pass runs out, in milliseconds, by its signature.
 * @type {Record<string, number>}
 */
let refused = {};

/** Storage is shared with other tabs and outlasts a reload, but a browser may deny it. */
function load() {
  try {
    refused = JSON.parse(localStorage.getItem(KEY) ?? "{}");
  } catch {}
}

/** @param {string} signature */
export function wasRefused(signature) {
  load();
  return signature in refused;
}

/**
 * @param {{ signature: string, until: Date }} pass
 * @param {boolean} isRefused
 * @param {number} now
 */
export function remember({ signature, until }, isRefused, now) {
  load();
  refused[signature] = isRefused ? until.getTime() : 0;
  refused = Object.fromEntries(Object.entries(refused).filter(([, end]) => end > now));
  try {
    localStorage.setItem(KEY, JSON.stringify(refused));
  } catch {}
}

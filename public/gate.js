// The gate page: it asks the server without leaving the page, so that the camera stays on and a
// dropped connection still leaves a check of the signature.

import { watch } from "./camera.js";
import init, { isSigned } from "./scanner.js";

const PATIENCE_MS = 6000;
/** An old answer must not be taken for the next person's. */
const SHOWN_FOR_MS = 30_000;

/** @type {(selector: string) => HTMLElement} */
const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

const { key = "", now, zone } = find("#gate").dataset;
const form = /** @type {HTMLFormElement} */ (find("#gate form"));
const input = /** @type {HTMLInputElement} */ (find("#gate input"));
const answer = find("#answer");
/** The server's clock decides, whatever this device's says. */
const clockOffset = Number(now) * 1000 - Date.now();
const decoder = init();
let turn = 0;

/**
 * @param {string} text
 * @returns {Promise<Node[] | null>} Null if the server gave no answer.
 */
async function askServer(text) {
  const request = {
    method: "POST",
    body: new URLSearchParams({ text }),
    signal: AbortSignal.timeout(PATIENCE_MS),
  };
  try {
    const reply = await fetch(form.action, request);
    if (reply.status >= 500) return null;
    const found = new DOMParser().parseFromString(await reply.text(), "text/html").querySelector("#answer");
    // Signed out in the meantime.
    if (!found) location.reload();
    return [...(found?.childNodes ?? [])];
  } catch {
    return null;
  }
}

/**
 * @param {string} text
 * @returns {Promise<Node[]>}
 */
async function checkOffline(text) {
  const pass = text.trim().toUpperCase();
  const [, claim = "", seconds, signature = ""] = pass.match(/^(PW1\.\w+\.(\d+))\.(\w+)$/) ?? [];
  const until = new Date(Number(seconds) * 1000);
  let verdict = "unknown";
  if (pass.startsWith("PW1.") && (await decoder.then(Boolean, () => false))) {
    if (!isSigned(claim, signature, key)) verdict = "forged";
    else verdict = Date.now() + clockOffset < until.getTime() ? "valid" : "expired";
  }
  const copy = /** @type {HTMLElement} */ (find(`[data-offline=${verdict}]`).cloneNode(true));
  /** @type {Intl.DateTimeFormatOptions} */
  const format = { timeZone: zone, weekday: "long", hour: "2-digit", minute: "2-digit", hourCycle: "h23" };
  copy.querySelector("time")?.append(until.toLocaleString(document.documentElement.lang, format));
  return [...copy.childNodes];
}

/** @param {string} text */
async function check(text) {
  const mine = ++turn;
  answer.replaceChildren();
  const nodes = (await askServer(text)) ?? (await checkOffline(text));
  if (mine !== turn) return;
  answer.replaceChildren(...nodes);
  answer.scrollIntoView({ block: "nearest" });
  setTimeout(() => mine === turn && answer.replaceChildren(), SHOWN_FOR_MS);
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  check(input.value);
  input.value = "";
  input.focus({ preventScroll: true });
});

// A scanner types wherever the focus is, and a missed scan would leave the last person's answer up.
document.addEventListener("keydown", (event) => {
  if (event.target === input || event.ctrlKey || event.metaKey || !/^\S$/.test(event.key)) return;
  answer.replaceChildren();
  input.focus({ preventScroll: true });
});

const button = find(".camera button");
/** @type {(() => void) | null} */
let stopCamera = null;
button.addEventListener("click", async () => {
  const problem = find(".camera .notice");
  button.inert = true;
  try {
    stopCamera?.();
    stopCamera = stopCamera
      ? null
      : await watch(/** @type {HTMLVideoElement} */ (find(".camera video")), check);
    [button.textContent, button.dataset.other] = [button.dataset.other ?? "", button.textContent ?? ""];
    problem.hidden = true;
  } catch {
    problem.hidden = false;
  }
  button.inert = false;
});

await decoder;
find(".camera").hidden = false;

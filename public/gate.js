// The gate page: it asks the server without leaving the page, so that the camera stays on and a
// dropped connection still leaves a check of the signature.

import { watch } from "./camera.js";
import { remember, wasRefused } from "./refusals.js";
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
 * @param {Record<string, string>} fields
 * @returns {Promise<Node[] | null>} Null if the server gave no answer.
 */
async function askServer(fields) {
  const request = {
    method: "POST",
    body: new URLSearchParams(fields),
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

/** @param {string} text */
function readPass(text) {
  const pass = text.trim().toUpperCase();
  if (!pass.startsWith("PW1.")) return null;
  const [, claim = "", seconds, signature = ""] = pass.match(/^(PW1\.\w+\.(\d+))\.(\w+)$/) ?? [];
  return { claim, signature, until: new Date(Number(seconds) * 1000) };
}

/**
 * @param {ReturnType<typeof readPass>} pass
 * @returns {Promise<Node[]>}
 */
async function checkOffline(pass) {
  let verdict = "unknown";
  if (pass && (await decoder.then(Boolean, () => false))) {
    if (!isSigned(pass.claim, pass.signature, key)) verdict = "forged";
    else if (Date.now() + clockOffset >= pass.until.getTime()) verdict = "expired";
    else verdict = wasRefused(pass.signature) ? "refused" : "valid";
  }
  const copy = /** @type {HTMLElement} */ (find(`[data-offline=${verdict}]`).cloneNode(true));
  /** @type {Intl.DateTimeFormatOptions} */
  const format = { timeZone: zone, weekday: "long", hour: "2-digit", minute: "2-digit", hourCycle: "h23" };
  copy.querySelector("time")?.append(pass?.until.toLocaleString(document.documentElement.lang, format) ?? "");
  return [...copy.childNodes];
}

/**
 * @param {string} text
 * @param {string} person The id of someone who was chosen from a list, if anyone was.
 */
async function check(text, person = "") {
  const mine = ++turn;
  const pass = readPass(text);
  answer.replaceChildren();
  const online = await askServer({ text, person });
  const verdict = online?.find((node) => node instanceof Element && node.matches(".verdict"));
  if (pass && verdict instanceof Element) remember(pass, verdict.matches(".bad"), Date.now() + clockOffset);
  const nodes = online ?? (await checkOffline(pass));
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

answer.addEventListener("submit", (event) => {
  event.preventDefault();
  if (event.submitter instanceof HTMLButtonElement) check("", event.submitter.value);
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

// Small comforts on top of forms that work without them.

/** A second click within this time sends nothing. A download leaves the page open, so it must end. */
const DOUBLE_CLICK_MS = 1500;
const RETRY_MS = 5000;

function guardAgainstDoubleClicks() {
  /** @type {WeakMap<EventTarget, number>} */
  const sentAt = new WeakMap();
  document.addEventListener("submit", (event) => {
    if (event.defaultPrevented || !event.target) return;
    const last = sentAt.get(event.target);
    if (last !== undefined && event.timeStamp - last < DOUBLE_CLICK_MS) event.preventDefault();
    else sentAt.set(event.target, event.timeStamp);
  });
}

/** @param {HTMLElement} counter */
function countTokens(counter) {
  /** @type {HTMLInputElement[]} */
  const inputs = [...document.querySelectorAll(".tokens input")].filter(
    (input) => input instanceof HTMLInputElement,
  );
  const left = () =>
    inputs.reduce((rest, input) => rest - Number(input.value), Number(counter.dataset.total));
  const show = () => counter.querySelector("strong")?.replaceChildren(String(left()));

  /** @type {(input: HTMLInputElement, step: number) => HTMLButtonElement} */
  const stepper = (input, step) => {
    const button = Object.assign(document.createElement("button"), { type: "button", className: "quiet" });
    button.textContent = step < 0 ? "−" : "+";
    const days = input.closest("label")?.firstElementChild?.textContent;
    button.ariaLabel = `${step < 0 ? counter.dataset.less : counter.dataset.more}: ${days}`;
    button.addEventListener("click", () => {
      if (step < 0 || left() > 0) input.value = String(Math.max(0, Number(input.value) + step));
      show();
    });
    return button;
  };
  for (const input of inputs) {
    // Outside the label, which would otherwise name the first button and not the field.
    const row = Object.assign(document.createElement("div"), { className: "stepped" });
    const label = input.closest("label");
    label?.replaceWith(row);
    row.append(label ?? "", stepper(input, -1), stepper(input, 1));
    input.addEventListener("input", show);
  }
  counter.hidden = false;
  show();
}

/**
 * Saves each answer as it is given, one request at a time. Only changed answers are sent, so that a
 * tab which was left open erases nothing that another has saved since.
 * @param {HTMLFormElement} form
 * @param {HTMLElement[]} warnings Each names its cause in `data-unsaved`.
 */
function saveAsOneGoes(form, warnings) {
  /** @type {Set<string>} */
  const unsaved = new Set();
  let saving = Promise.resolve();
  let [retry, isLeaving] = [0, false];
  const send = async () => {
    const names = [...unsaved];
    if (names.length === 0) return;
    unsaved.clear();
    const values = new FormData(form);
    const fields = [...names, "_version", "_page"].map((name) => [name, String(values.get(name) ?? "")]);
    const body = new URLSearchParams([...fields, ["_then", "stay"]]);
    const reply = await fetch(form.action, { method: "POST", body, redirect: "manual" }).catch(() => null);
    const cause = causeOfLoss(reply);
    for (const warning of warnings) warning.hidden = warning.dataset.unsaved !== cause;
    if (!cause) return;
    for (const name of names) unsaved.add(name);
    clearTimeout(retry);
    retry = window.setTimeout(save, RETRY_MS);
  };
  const save = () => {
    if (!isLeaving) saving = saving.then(send);
  };
  form.addEventListener("change", ({ target }) => {
    if (target instanceof HTMLInputElement) unsaved.add(target.name);
    save();
  });
  addEventListener("online", save);
  addEventListener("pageshow", () => {
    isLeaving = false;
  });
  // With no connection, leaving would trade the answers on this page for the browser's error page.
  form.addEventListener("submit", async (event) => {
    if (isLeaving) return;
    event.preventDefault();
    // The page's number stands in if nothing else is left to save.
    if (!navigator.onLine) unsaved.add("_page");
    save();
    await saving;
    if (unsaved.size > 0 || isLeaving) return;
    isLeaving = true;
    // A form cannot be submitted again from within its own submit event.
    setTimeout(() => form.requestSubmit(event.submitter));
  });
}

/**
 * A refused answer has none: sending the page then shows what is wrong with it.
 * @param {Response | null} reply
 */
function causeOfLoss(reply) {
  if (reply === null || reply.status >= 500) return "connection";
  return reply.type === "opaqueredirect" ? "session" : null;
}

/** @param {HTMLFormElement} form */
function hasTypedChanges(form) {
  /** @type {(input: HTMLInputElement) => boolean} */
  const isChanged = (input) => input.value !== input.defaultValue || input.checked !== input.defaultChecked;
  const inputs = [...form.querySelectorAll("input")].some(isChanged);
  return (
    inputs ||
    [...form.querySelectorAll("option")].some((option) => option.selected !== option.defaultSelected)
  );
}

/**
 * Holds a form back while another, on which it rests, has changes that are not saved.
 * @param {HTMLElement} warning In the form to hold back. Its `data-while-typed` selects the other.
 */
function waitForSaving(warning) {
  const other = document.querySelector(warning.dataset.whileTyped ?? "");
  const button = warning.closest("form")?.querySelector("button");
  if (!(other instanceof HTMLFormElement) || !button) return;
  const update = () => {
    button.disabled = hasTypedChanges(other);
    warning.hidden = !button.disabled;
  };
  other.addEventListener("input", update);
  // A browser may bring typed values back with the page.
  addEventListener("pageshow", update);
}

guardAgainstDoubleClicks();

for (const warning of document.querySelectorAll("[data-while-typed]")) {
  if (warning instanceof HTMLElement) waitForSaving(warning);
}

for (const button of document.querySelectorAll("button[data-print]")) {
  button.removeAttribute("hidden");
  button.addEventListener("click", () => print());
}

const counter = document.querySelector(".tokens-left");
if (counter instanceof HTMLElement) countTokens(counter);

const warnings = [...document.querySelectorAll("[data-unsaved]")].filter((one) => one instanceof HTMLElement);
const survey = warnings[0]?.closest("form");
if (survey) saveAsOneGoes(survey, warnings);

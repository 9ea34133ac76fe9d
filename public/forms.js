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
 * Saves each answer as it is given, one request at a time, so that the last one holds the newest.
 * @param {HTMLFormElement} form
 * @param {HTMLElement} warning
 */
function saveAsOneGoes(form, warning) {
  let saving = Promise.resolve();
  let [waiting, isLeaving] = [0, false];
  const send = async () => {
    const body = new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
    const reply = await fetch(form.action, { method: "POST", body, redirect: "manual" }).catch(() => null);
    warning.hidden = reply !== null && reply.status < 500;
    waiting -= 1;
    if (!warning.hidden && waiting === 0) setTimeout(save, RETRY_MS);
  };
  const save = () => {
    if (isLeaving) return;
    waiting += 1;
    saving = saving.then(send);
  };
  form.addEventListener("change", save);
  addEventListener("online", save);
  addEventListener("pageshow", () => {
    isLeaving = false;
  });
  // With no connection, leaving would trade the answers on this page for the browser's error page.
  form.addEventListener("submit", async (event) => {
    if (isLeaving) return;
    event.preventDefault();
    if (!warning.hidden || !navigator.onLine) save();
    await saving;
    if (!warning.hidden || isLeaving) return;
    isLeaving = true;
    // A form cannot be submitted again from within its own submit event.
    setTimeout(() => form.requestSubmit(event.submitter));
  });
}

guardAgainstDoubleClicks();

for (const button of document.querySelectorAll("button[data-print]")) {
  button.removeAttribute("hidden");
  button.addEventListener("click", () => print());
}

const counter = document.querySelector(".tokens-left");
if (counter instanceof HTMLElement) countTokens(counter);

const warning = document.querySelector("[data-unsaved]");
const survey = warning?.closest("form");
if (survey && warning instanceof HTMLElement) saveAsOneGoes(survey, warning);

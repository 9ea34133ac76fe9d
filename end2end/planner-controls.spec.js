// How the planner follows its controls.

import { allocation, Planner } from "./support/planner.js";
import { expect, test } from "./support/test.js";

const EXAMPLE = { roster: "examples/roster.csv", tests: 16, poolSize: 5 };

test("data-final goes within the very event that changes an input", async ({ page }) => {
  const planner = await Planner.open(page);
  await page.evaluate(() => {
    const welfare = document.querySelector("[data-testid=welfare]");
    window.finalAfterEvent = [];
    const note = () => window.finalAfterEvent.push(welfare.hasAttribute("data-final"));
    window.addEventListener("input", note);
  });

  for (const change of [
    () => planner.tests.fill("30"),
    () => planner.poolSize.fill("6"),
    () => page.getByRole("slider", { name: "Tests" }).press("ArrowRight"),
    () => planner.testEveryone.check(),
    () => planner.roster.setInputFiles({ name: "a.csv", mimeType: "", buffer: Buffer.from("q\n0.5\n") }),
  ]) {
    await change();
    await planner.solved();
  }
  expect(await page.evaluate(() => window.finalAfterEvent)).toEqual([false, false, false, false, false]);
});

test("a first answer shows during a long search, and a change cancels that search", async ({ page }) => {
  const planner = await Planner.open(page);
  const campus = { roster: "benchmark/campus.csv", tests: 1000, poolSize: 10 };
  await planner.ask(campus);
  await expect(page.getByText(/of 5000 are tested/)).toBeVisible();
  await expect(planner.welfare).not.toHaveAttribute("data-final");
  await expect(page.getByRole("button", { name: "Download CSV" })).toBeDisabled();

  const ended = Promise.race(page.workers().map((worker) => worker.waitForEvent("close")));
  await planner.tests.fill("1");
  await ended;
  await planner.expectWelfare((await allocation({ ...campus, tests: 1 })).welfare);
  await expect(planner.pools).toHaveCount(1);
});

test("a run of quick changes ends on the answer to the last, and leaves no worker behind", async ({
  page,
}) => {
  const planner = await Planner.open(page);
  for (let step = 0; step < 8; step++) await page.getByRole("slider", { name: "Tests" }).press("ArrowRight");
  await expect(planner.tests).toHaveValue("24");
  await planner.expectWelfare((await allocation({ ...EXAMPLE, tests: 24 })).welfare);
  await expect.poll(() => page.workers().length, "the worker and its spare").toBe(2);
});

test("what was typed and chosen before hydration is kept", async ({ page }) => {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route("**/planner_bg.wasm", (route) => released.then(() => route.continue()));
  await page.goto("/planner", { waitUntil: "commit" });

  const planner = new Planner(page);
  const question = { roster: "app/tables/tests/files/clean.csv", tests: 2, poolSize: 7 };
  await planner.ask(question);
  await planner.testEveryone.check();
  release();

  await planner.expectWelfare((await allocation(question, "--test-everyone")).welfare);
  await expect(planner.tests).toHaveValue("2");
  await expect(page.getByRole("slider", { name: "Largest pool" })).toHaveValue("7");
});

test("a number out of range gets a message in place of an answer", async ({ page }) => {
  const planner = await Planner.open(page);
  for (const [field, wrong, message] of [
    [planner.tests, "", /tests as a whole number/],
    [planner.tests, "2.5", /tests as a whole number/],
    [planner.poolSize, "65", /from 1 to 64/],
  ]) {
    await field.fill(wrong);
    await expect(planner.alert).toHaveText(message);
    await expect(field).toHaveAttribute("aria-invalid", "true");
    await expect(planner.welfare).not.toHaveAttribute("data-final");
    await field.fill("4");
    await planner.solved();
  }
});

test("no tests give no pools, and say why", async ({ page }) => {
  const planner = await Planner.open(page);
  await planner.tests.fill("0");
  await planner.expectWelfare(0);
  await expect(page.getByText("There are no pools.")).toBeVisible();
});

test("the chart gains a line for the chosen pool size", async ({ page }) => {
  const planner = await Planner.open(page);
  await planner.poolSize.fill("7");
  for (const line of ["Single tests", "Pools of 5", "Pools of 7", "Pools of 10"]) {
    await expect(planner.chart).toContainText(line);
  }
  await page.getByText("Show the figures").click();
  await expect(page.getByRole("columnheader", { name: "Pools of 7" })).toBeVisible();
});

test("a solver that cannot be fetched is reported", async ({ page, expectedErrors }) => {
  expectedErrors.push(/Failed to load resource/);
  await page.route("**/worker_bg.wasm", (route) => route.abort());
  await page.goto("/planner");
  await expect(new Planner(page).alert).toContainText("reload the page");
});

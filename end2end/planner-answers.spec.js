// The planner's answers are those of the command line.

import { readFile } from "node:fs/promises";
import { allocate, allocation, Planner } from "./support/planner.js";
import { inRepository } from "./support/poolwise.js";
import { expect, test } from "./support/test.js";

const FILES = "app/tables/tests/files";
const EXAMPLE = { roster: "examples/roster.csv", tests: 16, poolSize: 5 };
const TWELVE = { roster: `${FILES}/clean.csv`, tests: 3, poolSize: 3 };

const rows = (csv) => csv.trim().split(/\r?\n/);

for (const question of [
  TWELVE,
  { ...TWELVE, roster: `${FILES}/excel-spanish.csv` },
  { ...TWELVE, roster: `${FILES}/workbook.xlsx` },
  { roster: "benchmark/mixed.csv", tests: 40, poolSize: 5 },
]) {
  test(`${question.roster} gives the same pools as the command line`, async ({ page }) => {
    const planner = await Planner.open(page);
    await planner.ask(question);

    const { welfare, pools } = await allocation(question);
    await planner.expectWelfare(welfare);
    await expect(planner.pools.first().getByRole("listitem")).toHaveText(pools[0].members);
    // With every digit of every probability, which shows that wasm and native code agree.
    expect(rows((await planner.download()).text)).toEqual(rows(await allocate(question, "--format", "csv")));
  });
}

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the page opens on the solved example", async ({ page }) => {
    await page.goto("/planner");
    const planner = new Planner(page);
    await expect(planner.welfare).toHaveText((await allocation(EXAMPLE)).welfare.toFixed(2));
    await expect(planner.welfare).not.toHaveAttribute("data-final");
    await expect(page.getByText("Turn on JavaScript")).toBeVisible();
  });
});

test("testing everyone says how many tests it takes, then pools everyone", async ({ page }) => {
  const planner = await Planner.open(page);
  await planner.testEveryone.check();
  await expect(planner.alert).toContainText("at least 26 tests");

  await planner.tests.fill("26");
  await planner.expectWelfare((await allocation({ ...EXAMPLE, tests: 26 }, "--test-everyone")).welfare);
  await expect(page.getByText("130 of 130 are tested")).toBeVisible();
});

test("the download is a CSV that Excel reads as UTF-8", async ({ page }) => {
  const planner = await Planner.open(page);
  await planner.ask({ ...TWELVE, tests: 12 });
  await planner.solved();
  const { name, text } = await planner.download();
  expect(name).toBe("pools.csv");
  expect(text).toMatch(/^\ufeffpool,id,.*\r\n/);
  expect(text).toContain(",Núñez-1,");
  expect(text).toContain(",007,");
});

test("the roster never leaves the browser", async ({ page, context, baseURL }) => {
  const requests = [];
  context.on("request", (request) => requests.push(request));
  const planner = await Planner.open(page);
  await planner.ask(TWELVE);
  await planner.solved();
  await expect(planner.chart).toBeVisible();
  await planner.download();

  await expect(page).toHaveURL("/planner?tests=3&pool_size=3");

  // Only the page and its fixed files are asked for, so no address or body can carry anything.
  const paths = requests.map((request) => `${request.method()} ${request.url().replace(baseURL, "")}`);
  const fixed = /^GET (\/planner|\/planner\/en\.webmanifest|(\/planner)?\/assets\/\w+\/[\w.-]+)$/;
  expect(paths.filter((path) => !fixed.test(path))).toEqual([]);
  expect(paths.join()).toContain("/worker.js");
});

test("a roster dropped anywhere on the page is read", async ({ page }) => {
  const planner = await Planner.open(page);
  const text = await readFile(inRepository(TWELVE.roster), "utf8");
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], "dropped.csv"));
    return transfer;
  }, text);
  await page.dispatchEvent("h1", "drop", { dataTransfer });

  await expect(page.getByText("dropped.csv")).toBeVisible();
  await planner.expectWelfare((await allocation({ ...EXAMPLE, roster: TWELVE.roster })).welfare);
});

test("a faulty roster is refused with all its rows, and the example is still there", async ({ page }) => {
  const planner = await Planner.open(page);
  await planner.roster.setInputFiles(inRepository(FILES, "faulty.csv"));
  await expect(planner.alert.getByRole("listitem")).toHaveText(
    [4, 6, 7, 8, 9].map((row) => new RegExp(`^Row ${row}\\b`)),
  );
  await expect(planner.welfare).toBeHidden();
  await expect(planner.welfare).not.toHaveAttribute("data-final");

  await page.getByRole("button", { name: "Go back to the example" }).click();
  await planner.expectWelfare((await allocation(EXAMPLE)).welfare);
});

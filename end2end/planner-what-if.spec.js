// The what-if questions, against the command line and against sums that can be done by hand.

import { allocation, Planner } from "./support/planner.js";
import { run } from "./support/poolwise.js";
import { expect, test } from "./support/test.js";

const TWELVE = { roster: "app/tables/tests/files/clean.csv", tests: 3, poolSize: 3 };

const file = (text) => ({ name: "ours.csv", mimeType: "text/csv", buffer: Buffer.from(text) });

/** Ten people with a risk of 10% and two tests of two: each pair is negative with a chance of 0.81. */
async function openPairs(page) {
  const planner = await Planner.open(page, "/planner?tests=2&pool_size=2");
  await planner.roster.setInputFiles(file(`p_healthy\n${"0.9\n".repeat(10)}`));
  await planner.expectWelfare(4 * 0.81);
  return planner;
}

test("ten equal people give the figures that the formulas do", async ({ page }) => {
  const planner = await openPairs(page);
  await planner.reported();
  // Two pools of five clear 10 · 0.9⁵.
  await expect(planner.report).toContainText("from 3.2 to 5.9");

  await planner.whatIf("budget");
  await expect(planner.report).toContainText("To clear 8.0 people in pools of up to 2");
  await expect(planner.report).toContainText("about 5.");
  await expect(planner.report).toContainText("next test adds 1.62");
  await page.getByLabel("People to clear").fill("95");
  await expect(planner.report).toContainText("expected to clear only 9.0");

  await planner.whatIf("outcomes");
  const [[, neither], [, one]] = await planner.figures(1);
  expect(Number(neither)).toBeCloseTo(0.81 ** 2, 1);
  expect(Number(one)).toBeCloseTo(2 * 0.81 * 0.19, 1);
  expect((await planner.figures()).map(([cleared]) => cleared)).toEqual(["0", "1", "2", "3", "4"]);

  await planner.whatIf("mistakes");
  await expect(planner.report).toContainText("50.0% are infected: these pools then clear 1.0 people");

  await planner.whatIf("assay");
  await page.getByLabel("Sensitivity for one person").fill("80");
  await page.getByLabel("Points lost").fill("5");
  // A pair is missed one time in four, and the four people hold 0.4 infections.
  await expect(planner.report).toContainText("of whom 0.100 are infected");
  await page.getByLabel("Specificity").fill("101");
  await expect(page.getByText("Give “Specificity (%)” as a number from 0 to 100.")).toBeVisible();
  await expect(planner.report).toBeHidden();
});

test("with no tests, a question about the pools says that there are none", async ({ page }) => {
  const planner = await Planner.open(page, "/planner?tests=0");
  for (const topic of ["methods", "served", "outcomes", "mistakes", "assay", "week"]) {
    await planner.whatIf(topic);
    await expect(planner.report).toContainText("There are no pools.");
    await expect(planner.report.locator("figure")).toHaveCount(0);
  }
  await planner.whatIf("budget");
  await expect(planner.report).toContainText("takes the people cleared from 0.0 to");
});

test("the methods and each person's chance are those of the command line", async ({ page }) => {
  const planner = await Planner.open(page);
  await planner.ask(TWELVE);
  await planner.whatIf("methods");
  const welfare = Object.fromEntries((await planner.figures()).map(([name, value]) => [name, Number(value)]));
  const ours = await allocation(TWELVE);
  expect(welfare).toMatchObject({
    "Single tests by priority": (await allocation({ ...TWELVE, poolSize: 1 })).welfare,
    Greedy: (await allocation(TWELVE, "--algorithm", "greedy")).welfare,
    "Our pools": ours.welfare,
    "Upper bound": ours.upper_bound,
  });

  await planner.whatIf("served");
  const people = await planner.figures();
  expect(people).toHaveLength(12);
  for (const [id, , , , chance] of people) {
    expect(Number(chance)).toBe(ours.pools.find((pool) => pool.members.includes(id))?.p_negative ?? 0);
  }
  const { name, text } = await planner.download("Chart as SVG", planner.report.locator("figure").first());
  expect(name).toBe("people.svg");
  expect(text).toMatch(/^<svg [^>]*xmlns=[\s\S]*Risk of infection/);
});

test("a roster with tokens gives the week that the command line plans", async ({ page }) => {
  const week = { roster: "benchmark/week-small.csv", tests: 6, poolSize: 3 };
  const planner = await Planner.open(page, "/planner?daily_max=2");
  await planner.ask(week);
  await planner.whatIf("week");
  const limits = ["--tests", "6", "--pool-size", "3", "--daily-max", "2"];
  const { pools } = JSON.parse(await run(["plan", week.roster, ...limits, "--format", "json"]));
  const planned = (await planner.figures()).map(([id, day]) => [id, day.slice(0, 3).toLowerCase()]);
  expect(planned).toEqual(pools.flatMap(({ members, day }) => members.map((id) => [id, day])));
});

test("unknown headers can be mapped, and stay text", async ({ page }) => {
  const planner = await Planner.open(page);
  await planner.roster.setInputFiles(file("Badge;<b>Need</b>;Exposure (%);Sunday\n=a;2;10;1\nb;1,5;20;1\n"));
  await expect(planner.alert).toContainText("No column is headed");
  await page.locator("[name=id_column]").selectOption("Badge");
  await page.locator("[name=utility_column]").selectOption({ label: "<b>Need</b>" });
  await page.locator("[name=probability_column]").selectOption("Exposure (%)");
  await page.getByRole("button", { name: "Use these columns" }).click();
  await planner.expectWelfare(2 * 0.9 + 1.5 * 0.8);
  await planner.whatIf("served");
  expect((await planner.figures()).map(([id]) => id)).toEqual(["'=a", "b"]);
  await planner.whatIf("week");
  expect((await planner.figures()).map(([, day]) => day)).toEqual(["Sunday", "Sunday"]);
  await expect(planner.report).toContainText("The days hold only 6 of your tests");
});

test("the address restores the settings, and a pin keeps a scenario beside the next", async ({ page }) => {
  const planner = await Planner.open(page);
  await planner.people.selectOption("custom");
  for (const [name, value] of Object.entries({ size: "12", prevalence: "25", tests: "12" })) {
    await page.locator(`input[name=${name}]`).fill(value);
  }
  await planner.testEveryone.check();
  await planner.whatIf("served");
  await expect(page).toHaveURL(
    "/planner?people=custom&tests=12&test_everyone=true&ask=served&size=12&prevalence=25",
  );

  await page.reload();
  await planner.solved();
  await expect(planner.people).toHaveValue("custom");
  await expect(planner.tests).toHaveValue("12");
  await expect(planner.testEveryone).toBeChecked();
  await expect(planner.report).toContainText("0 of 12 get no test");

  await page.getByRole("button", { name: "Pin to compare" }).click();
  await page.locator("input[name=prevalence]").fill("50");
  const cleared = page.locator(".pins tr", { hasText: "People cleared" }).getByRole("cell");
  await expect(cleared).toHaveText(["9.00", "6.00"]);

  await page.locator("input[name=size]").fill("200001");
  await expect(planner.alert).toContainText("from 1 to 200000");
  await expect(planner.welfare).not.toHaveAttribute("data-final");
});

test("long work can be stopped with its best answer kept, and started again", async ({ page }) => {
  await page.goto("/planner?people=campus&tests=1000&pool_size=10&ask=mistakes");
  const planner = new Planner(page);
  await expect(page.getByText(/of 5000 are tested/)).toBeVisible();
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect.poll(() => page.workers().length, "only the spare worker").toBe(1);
  await expect(page.getByText(/of 5000 are tested/)).toBeVisible();

  await page.getByRole("button", { name: "Start again" }).click();
  await expect(page.getByRole("progressbar", { name: "Working it out" })).toBeVisible();
  await expect(planner.alert).toBeEmpty();
});

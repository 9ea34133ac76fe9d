// The planner for a lab that retests, whose test errs, or that must test some people.

import { allocate, allocation, Planner, TOPICS } from "./support/planner.js";
import { expect, test } from "./support/test.js";

const EXAMPLE = { roster: "examples/roster.csv", tests: 16, poolSize: 8 };
const ASSAY = ["--sensitivity", "95%", "--specificity", "99.5%", "--dilution", "2%"];

const rows = (csv) => csv.trim().split(/\r?\n/);

for (const [retests, errs] of [
  ["all", false],
  ["split", true],
  ["none", true],
]) {
  test(`retests ${retests}, with a test that ${errs ? "errs" : "is perfect"}, gives the command line's pools`, async ({
    page,
  }) => {
    const [question, flags] = [{ ...EXAMPLE, retests }, errs ? ASSAY : []];
    const planner = await Planner.open(page);
    await planner.testErrs.setChecked(errs);
    await planner.ask(question);

    const expected = await allocation(question, ...flags);
    await planner.expectWelfare(expected.welfare);
    expect(rows((await planner.download()).text)).toEqual(
      rows(await allocate(question, "--format", "csv", ...flags)),
    );
    expect(Number(await page.getByTestId("reactions").textContent())).toBeCloseTo(
      expected.expected_reactions,
      1,
    );
    await expect(page.getByTestId("overspending")).toHaveText(
      `${Math.round(100 * expected.p_overspending)}%`,
    );
    const parts = planner.pools.first().locator(".parts .chips");
    await expect(parts).toHaveText((expected.pools[0].parts ?? []).map((part) => part.join("")));
  });
}

test("the address keeps the lab, and every question answers for it", async ({ page }) => {
  const address = "/planner?people=wave&tests=12&retests=split&test_errs=true&harm=5";
  const planner = await Planner.open(page, address);
  await expect(planner.retests).toHaveValue("split");
  await expect(page.locator("input[name=harm]")).toHaveValue("5");
  await expect(page).toHaveURL(address);
  for (const topic of TOPICS) {
    await planner.whatIf(topic);
    await expect(planner.chart, topic).toBeVisible();
  }
});

test("testing everyone with retests says how many reactions that takes", async ({ page }) => {
  const question = { ...EXAMPLE, tests: 130, retests: "all" };
  const needed = Math.ceil((await allocation(question, "--test-everyone")).expected_reactions);
  const planner = await Planner.open(page, "/planner?pool_size=8&retests=all");
  await planner.testEveryone.check();
  await expect(planner.alert).toContainText(`Raise the tests to ${needed}.`);

  await planner.tests.fill(String(needed));
  await planner.solved();
  await expect(page.getByText("No pools give everyone a result with fewer.")).toBeVisible();
});

test("required people are tested, or the page says what they need", async ({ page }) => {
  const planner = await Planner.open(page);
  const roster = "id,p_healthy,required,alone\nsafe,1,,\nrisky,0.1,yes,\nsolo,0.2,,yes\n";
  await planner.roster.setInputFiles({ name: "must.csv", mimeType: "text/csv", buffer: Buffer.from(roster) });
  await planner.tests.fill("1");
  await expect(planner.alert).toContainText("need 2 tests");

  await planner.tests.fill("2");
  await planner.solved();
  expect(Number(await planner.welfare.textContent())).toBeCloseTo(0.2 + 2 * 0.1);
  await expect(planner.pools.locator(".chips")).toHaveText(["saferisky", "solo"]);
});

test("the rules are compared as Dorfman's formula says", async ({ page }) => {
  const planner = await Planner.open(page, "/planner?tests=10&pool_size=4");
  const roster = `id,p_healthy\n${Array.from({ length: 24 }, (_, id) => `p${id},0.9`).join("\n")}\n`;
  await planner.roster.setInputFiles({
    name: "alike.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(roster),
  });
  await planner.solved();
  await planner.whatIf("retests");

  const everyone = await planner.figures(1);
  for (const [prevalence, singles, all] of everyone.map((row) => row.map(Number))) {
    const shares = [2, 3, 4].map((size) => 1 / size + 1 - (1 - prevalence) ** size);
    expect(singles).toBe(24);
    expect(all).toBeCloseTo(24 * Math.min(1, ...shares), 6);
  }
  expect(everyone.at(-1).at(-1)).toBe("Single tests");
});

test("a season has a band for its clearances and its reactions", async ({ page }) => {
  const query = "ask=season&tests=20&pool_size=8&retests=all&weeks=4&wave=0";
  const planner = await Planner.open(page, `/planner?${query}`);
  await planner.reported();
  await expect(page.locator(".study polygon")).toHaveCount(2);
  const [, spent] = (await page.locator(".study").textContent()).match(/takes (\d+) reactions of its 80/);
  expect(Math.abs(spent - 80)).toBeLessThan(6);
});

// The planner in both languages and both colour schemes, on a phone.

import { expectAccessible, expectNoSidewaysScroll, PHONE } from "./support/page-checks.js";
import { Planner, TOPICS } from "./support/planner.js";
import { inRepository } from "./support/poolwise.js";
import { expect, test } from "./support/test.js";

const FAULTY = inRepository("app/tables/tests/files/faulty.csv");

test("the page, its chart and its messages speak Spanish", async ({ page }) => {
  const planner = await Planner.open(page, "/planner?lang=es");
  await expect(page.locator("html")).toHaveAttribute("lang", "es");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Planea tus grupos");
  await expect(planner.chart).toContainText("Grupos de 5");
  await planner.roster.setInputFiles(FAULTY);
  await expect(planner.alert).toContainText("Fila 4");
});

for (const [language, colorScheme] of [
  ["en", "light"],
  ["es", "dark"],
]) {
  test.describe(`on a phone, in ${language}, ${colorScheme}`, () => {
    test.use({ viewport: PHONE, colorScheme });

    test("every state fits the screen and is accessible", async ({ page }) => {
      const check = async () => {
        await expectNoSidewaysScroll(page);
        await expectAccessible(page);
      };
      const planner = await Planner.open(page, `/planner?lang=${language}`);
      await expect(planner.chart).toBeVisible();
      for (const summary of await page.locator("#planner summary").all()) await summary.click();
      await check();

      await planner.people.selectOption("custom");
      await page.locator("input[name=size]").fill("20");
      await planner.solved();
      await page.locator(".headline .actions button").first().click();
      for (const topic of TOPICS) {
        await planner.whatIf(topic);
        await planner.report.locator("summary").first().click();
        await expectNoSidewaysScroll(page);
        if (topic === "assay") await expectAccessible(page);
      }

      const buffer = Buffer.from(`id,utility,p_healthy\n${"x".repeat(150)},999999999999,1\n`);
      await planner.roster.setInputFiles({ name: `${"y".repeat(150)}.csv`, mimeType: "text/csv", buffer });
      await planner.expectWelfare(999999999999);
      await expect(planner.chart).toBeVisible();
      await check();

      await planner.roster.setInputFiles(FAULTY);
      await expect(planner.alert).toContainText("faulty.csv");
      await check();
    });
  });
}

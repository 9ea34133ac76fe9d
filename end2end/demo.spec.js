// The demo's lab day, from the bench to a correction, and a draft in the planner.

import { moveOn, signInAs } from "./support/demo.js";
import { press, scan } from "./support/installation.js";
import { expect, testAlone as test } from "./support/test.js";

test("the lab pools by scanner, uploads the export, overrules, releases and corrects", async ({
  page,
  expectedErrors,
}) => {
  await signInAs(page, "lab");
  await moveOn(page);
  await page.goto("/lab/pools");
  const pool = (place) => page.locator(".pool").nth(place);
  const [first, second] = [
    await pool(0).getByRole("link").textContent(),
    await pool(1).getByRole("link").textContent(),
  ];
  const [own, other] = [
    await pool(0).locator("code").first().textContent(),
    await pool(1).locator("code").first().textContent(),
  ];
  await page.goto("/lab/bench");
  await scan(page, first);
  await scan(page, own);
  await expect(page.getByRole("alert")).toContainText(`${own} goes into ${first}`);
  await scan(page, other);
  await expect(page.getByRole("alert")).toContainText(`wrong pool${other} goes into ${second}`);

  await page.goto("/lab/runs");
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "made-up export" }).click(),
  ]);
  await page.getByLabel("File").setInputFiles(await file.path());
  await press(page, "Upload and review");
  await page.getByRole("row", { name: first }).getByText("Overrule").click();
  await page.getByLabel(`Call of ${first}`).selectOption("Inconclusive");
  expectedErrors.push(/status of 422/);
  await press(page, "Confirm these calls");
  await expect(page.getByRole("alert")).toContainText(`Reason for ${first}`);
  await page.getByRole("textbox", { name: `Reason for ${first}` }).fill("The curve is uneven");
  await press(page, "Confirm these calls");
  await press(page, "Release");

  await page.goto("/lab/pools");
  await page.getByRole("link", { name: first, exact: true }).click();
  await page.getByText("Correct this result").click();
  await page.getByLabel("Negative").check();
  await page.getByLabel("Reason").fill("Read again");
  await press(page, "Correct, and tell");
  const history = page.locator("section", { hasText: "History" });
  await expect(history).toContainText(
    /Corrected: Inconclusive → NegativeRead again.*Released.*The curve is uneven/,
  );
});

test("the coordinator drafts the next week, and explores it without any name", async ({ page }) => {
  await signInAs(page, "coordinator");
  await page.getByRole("link", { name: "Later" }).click();
  await press(page, "Make a draft");
  const someone = await page.locator(".guests a").first().textContent();
  await press(page, "Explore in the planner");
  await expect(page.getByTestId("welfare")).toHaveAttribute("data-final", "true");
  await expect(page.locator(".roster-source")).toContainText("shuffled and without ids");
  expect(await page.content()).not.toContain(someone);
});

test.describe("in a Spanish browser", () => {
  test.use({ locale: "es-MX" });

  test("the demo stays Spanish after a one-click sign-in", async ({ page }) => {
    for (const role of ["participant", "coordinator"]) {
      await signInAs(page, role);
      await expect(page.locator("html")).toHaveAttribute("lang", "es");
    }
  });
});

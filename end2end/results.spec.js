// The Results page, where typing and releasing sit side by side.

import { expect, test } from "@playwright/test";
import { moveOn, signInAs } from "./support/demo.js";
import { press } from "./support/installation.js";
import { start } from "./support/poolwise.js";

test("a result that is typed and not saved holds the release back", async ({ browser }) => {
  const demo = await start(["demo"]);
  const page = await browser.newPage({ baseURL: demo.origin, locale: "en-US" });
  try {
    await signInAs(page, "lab");
    await moveOn(page);
    await page.goto("/lab/results");
    const result = page.getByRole("combobox", { name: "Result" }).first();
    await result.selectOption("negative");
    await press(page, "Save the results");
    const release = page.getByRole("button", { name: "Release" });
    await expect(release).toBeEnabled();

    await result.selectOption("positive");
    await expect(release).toBeDisabled();
    await expect(page.getByRole("alert")).toContainText("typed and not saved");
    await result.selectOption("negative");
    await expect(release).toBeEnabled();
  } finally {
    await page.close();
    await demo.stop();
  }
});

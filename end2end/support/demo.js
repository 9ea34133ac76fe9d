// The demo's own controls.

import { press } from "./installation.js";

export async function signInAs(page, role) {
  await page.goto("/demo");
  const loaded = page.waitForEvent("load");
  await page.locator(`button[value=${role}]`).click();
  await loaded;
}

export const moveOn = (page) => press(page, "Move on");

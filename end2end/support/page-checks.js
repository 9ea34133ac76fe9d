// What must hold on every page.

import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";

export const PHONE = { width: 360, height: 740 };

export async function expectNoSidewaysScroll(page) {
  const overflow = await page.locator("html").evaluate((html) => html.scrollWidth - html.clientWidth);
  expect(overflow, "pixels beyond the window's edge").toBe(0);
}

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const found = violations.flatMap(({ help, nodes }) => nodes.map(({ target }) => `${target}: ${help}`));
  expect(found, "what axe found").toEqual([]);
}

// `poolwise serve` on a fresh folder, sending to a real SMTP server.

import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { Mailbox } from "./mailbox.js";
import { PHONE } from "./page-checks.js";
import { start } from "./poolwise.js";

export { expect };
export const PASSWORD = "plum harbour kettle";

class Installation {
  log = "";

  constructor(browser, folder, mailbox) {
    Object.assign(this, { browser, folder, mailbox });
  }

  /** Starts it, or starts it again at the same address, with its clock at `now`. */
  async start(now) {
    await this.stop();
    const flags = ["--data-dir", this.folder, "--smtp-url", this.mailbox.url, ...(now ? ["--now", now] : [])];
    this.server = await start(["serve", ...flags], { addr: this.origin && new URL(this.origin).host });
    this.origin = this.server.origin;
  }

  async stop() {
    await this.server?.stop();
    this.log += this.server?.output() ?? "";
    this.server = null;
  }

  /** A page in a browser of its own. */
  async phone(options = {}) {
    const context = await this.browser.newContext({ baseURL: this.origin, viewport: PHONE, ...options });
    return context.newPage();
  }

  async createFirstAdmin(name, email) {
    const page = await this.phone();
    await expect.poll(() => this.server.output()).toContain("/setup/");
    await page.goto(this.server.output().match(/http\S+\/setup\/\S+/)[0]);
    await page.getByLabel("Your name").fill(name);
    await page.getByLabel("Email address").fill(email);
    await page.getByLabel("New password").fill(PASSWORD);
    await press(page, "Create the account");
    return page;
  }
}

/** Clicks a button, and waits for the page that it leads to. */
export async function press(page, name, within = page) {
  const loaded = page.waitForEvent("load");
  await within.getByRole("button", { name }).click();
  await loaded;
}

/** Types and presses Enter, wherever the focus is, as a scanner does. */
export async function scan(page, text) {
  await expect(page.locator("input:focus")).toBeVisible();
  await page.keyboard.type(text);
  const loaded = page.waitForEvent("load");
  await page.keyboard.press("Enter");
  await loaded;
}

export async function importRoster(page, csv) {
  await page.goto("/people/import");
  await page
    .getByLabel("File")
    .setInputFiles({ name: "roster.csv", mimeType: "text/csv", buffer: Buffer.from(csv) });
  await press(page, "Preview");
  await press(page, /^Import$/);
}

export const test = base.extend({
  installation: async ({ browser }, use) => {
    const parent = await mkdtemp(join(tmpdir(), "poolwise-test-"));
    const installation = new Installation(browser, join(parent, "data"), await Mailbox.open());
    await use(installation);
    for (const context of browser.contexts()) await context.close();
    await installation.stop();
    await installation.mailbox.close();
    await rm(parent, { recursive: true });
  },
});

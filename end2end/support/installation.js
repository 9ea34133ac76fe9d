// `poolwise serve` on a fresh folder, sending to a real SMTP server.

import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { test as base, expect } from "@playwright/test";
import { linkIn, Mailbox } from "./mailbox.js";
import { PHONE } from "./page-checks.js";
import { inRepository, start } from "./poolwise.js";

export { expect };
export const PASSWORD = "plum harbour kettle";

class Installation {
  instances = 1;
  flags = [];
  env = {};
  servers = [];
  origins = [];
  log = "";

  constructor(browser, folder, mailbox) {
    Object.assign(this, { browser, folder, mailbox });
  }

  /** One more instance. */
  launch(now, origin) {
    const flags = [
      "--data-dir",
      this.folder,
      "--smtp-url",
      this.mailbox.url,
      "--metrics-addr",
      "127.0.0.1:0",
    ];
    return start(["serve", ...flags, ...this.flags, ...(now ? ["--now", now] : [])], {
      env: this.env,
      addr: origin && new URL(origin).host,
    });
  }

  /** Starts it, or starts it again at the same addresses, with its clock at `now`. */
  async start(now) {
    await this.stop();
    this.servers = await Promise.all(
      Array.from({ length: this.instances }, (_, place) => this.launch(now, this.origins[place])),
    );
    this.origins = this.servers.map((server) => server.origin);
    [this.server, this.origin] = [this.servers[0], this.origins[0]];
  }

  async stop(signal) {
    for (const server of this.servers.splice(0)) {
      await server.stop(signal);
      this.log += server.output();
    }
  }

  /** Of several instances, only the last to start has a link that works. */
  async setupLinks() {
    const links = () => this.servers.flatMap((server) => server.output().match(/http\S+\/setup\/\S+/) ?? []);
    await expect.poll(links).toHaveLength(this.instances);
    return links();
  }

  async metrics() {
    return (await fetch(this.server.output().match(/http\S+\/metrics/)[0])).text();
  }

  /** A page in a browser of its own. */
  async phone(options = {}) {
    const context = await this.browser.newContext({ baseURL: this.origin, viewport: PHONE, ...options });
    return context.newPage();
  }

  async createFirstAdmin(name, email) {
    const page = await this.phone();
    await page.goto((await this.setupLinks())[0]);
    await page.getByLabel("Your name").fill(name);
    await page.getByLabel("Email address").fill(email);
    await page.getByLabel("New password").fill(PASSWORD);
    await press(page, "Create the account");
    return page;
  }
}

/** Clicks a button, and waits for the page that it leads to. */
export async function press(page, name) {
  const loaded = page.waitForEvent("load");
  await page.getByRole("button", { name }).click();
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

/** Invites a member of staff, and gives their page once they have set their password. */
export async function hire(installation, admin, name, role) {
  const address = `${name.toLowerCase()}@example.org`;
  await admin.goto("/admin/staff");
  const form = admin.locator("section", { hasText: "Invite someone" });
  await form.getByLabel("Name", { exact: true }).fill(name);
  await form.getByLabel("Email address").fill(address);
  await form.getByLabel(`${role}:`).check();
  await press(admin, "Send the invitation");
  const page = await installation.phone();
  await page.goto(linkIn((await installation.mailbox.take([address]))[0]));
  await page.getByLabel("New password").fill(PASSWORD);
  await press(page, "Save the password");
  return page;
}

export const test = base.extend({
  installation: async ({ browser }, use) => {
    const parent = await mkdtemp(join(tmpdir(), "poolwise-test-"));
    const installation = new Installation(browser, join(parent, "data"), await new Mailbox().listen());
    await use(installation);
    for (const context of browser.contexts()) await context.close();
    await installation.stop("SIGKILL");
    await installation.mailbox.close();
    await rm(parent, { recursive: true });
  },

  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  postgres: async ({}, use) => {
    const folder = await mkdtemp(join(tmpdir(), "poolwise-postgres-"));
    const control = (action) =>
      promisify(execFile)("bash", [inRepository("scripts/postgres"), action, folder]);
    const url = `${(await control("start")).stdout.trim()}/postgres`;
    await use({ url, folder, start: () => control("start"), stop: () => control("stop") });
    await control("stop");
    await rm(folder, { recursive: true });
  },
});

// The planner page, and the command that it must agree with.

import { readFile } from "node:fs/promises";
import { expect as impatient } from "@playwright/test";
import { inRepository, run } from "./poolwise.js";

// The tools run outside the test runner, whose configuration would allow as long.
const expect = impatient.configure({ timeout: 60_000 });

export const TOPICS = [
  "pool-size",
  "budget",
  "retests",
  "methods",
  "served",
  "outcomes",
  "mistakes",
  "assay",
  "week",
  "season",
];

export class Planner {
  constructor(page) {
    this.page = page;
    this.tests = page.locator("input[name=tests]");
    this.poolSize = page.locator("input[name=pool_size]");
    this.testEveryone = page.locator("input[name=test_everyone]");
    this.retests = page.locator("select[name=retests]");
    this.testErrs = page.locator("input[name=test_errs]");
    this.roster = page.locator("input[name=roster]");
    this.welfare = page.getByTestId("welfare");
    this.people = page.locator("select[name=people]");
    this.report = page.locator(".study");
    this.chart = page.locator(".chart svg").first();
    this.pools = page.locator(".pools > li");
    this.alert = page.locator("#planner").getByRole("alert");
  }

  /** Opens the page and waits until it is hydrated. */
  static async open(page, address = "/planner") {
    const planner = new Planner(page);
    await page.goto(address);
    await planner.solved();
    return planner;
  }

  /** Sets the limits, then chooses the roster, a file of the repository. */
  async ask({ roster, tests, poolSize, retests = "none" }) {
    await this.retests.selectOption(retests);
    await this.tests.fill(String(tests));
    await this.poolSize.fill(String(poolSize));
    await this.roster.setInputFiles(inRepository(roster));
  }

  async solved() {
    await expect(this.welfare).toHaveAttribute("data-final", "true");
  }

  /** Chooses a what-if question by its code, and waits for the report. */
  async whatIf(topic) {
    await this.page.locator(`.topics [value=${topic}]`).click();
    await this.reported();
  }

  async reported() {
    await expect(this.report).toHaveAttribute("aria-busy", "false");
  }

  /** The rows of the report's table at this place, below the header, as it downloads. */
  async figures(place = 0) {
    const { text } = await this.download("Table as CSV", this.report.locator("figure").nth(place));
    const [, ...lines] = text.trim().split("\r\n");
    return lines.map((line) => line.split(","));
  }

  async expectWelfare(welfare) {
    await this.solved();
    await expect(this.welfare).toHaveText(welfare.toFixed(2));
  }

  /** Presses the button, and gives the name and text of the file that it saves. */
  async download(name = "Download CSV", within = this.page) {
    const saving = this.page.waitForEvent("download");
    await within.getByRole("button", { name }).click();
    const file = await saving;
    return { name: file.suggestedFilename(), text: await readFile(await file.path(), "utf8") };
  }
}

/** What `poolwise allocate` prints for the same question. */
export function allocate({ roster, tests, poolSize, retests = "none" }, ...flags) {
  const limits = ["--tests", String(tests), "--pool-size", String(poolSize), "--retests", retests];
  return run(["allocate", roster, ...limits, ...flags]);
}

export async function allocation(question, ...flags) {
  return JSON.parse(await allocate(question, "--format", "json", ...flags));
}

// From a fresh installation to an enrolled participant, on a phone.

import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, importRoster, press, test } from "./support/installation.js";
import { linkIn } from "./support/mailbox.js";
import { expectAccessible, expectNoSidewaysScroll } from "./support/page-checks.js";

const ZENOBIA = "zenobia.quill@example.org";

async function invite(installation, phoneOptions) {
  await installation.start();
  const admin = await installation.createFirstAdmin("Ada Lindqvist", "ada@example.org");
  await expect(admin.getByRole("heading", { name: "From here to the first week" })).toBeVisible();
  await importRoster(admin, `name,email\nZenobia Quill,${ZENOBIA}\n`);
  await expect(admin.getByRole("status")).toContainText("New: 1");

  const [welcome] = await installation.mailbox.take([ZENOBIA]);
  const page = await installation.phone(phoneOptions);
  await page.goto(linkIn(welcome));
  await press(page, "Continue");
  await page.getByRole("link", { name: "Start" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Taking part");
  for (const statement of await page.getByRole("checkbox").all()) await statement.check();
  await press(page, "Yes, I agree");
  await page.getByRole("link", { name: "Start" }).click();
  return { admin, page, welcome };
}

async function finishSurvey(page, onEachPage) {
  while (await page.getByRole("button", { name: "Next" }).isVisible()) {
    await onEachPage?.();
    await press(page, "Next");
  }
  await press(page, "Send my answers");
  await page.getByRole("link", { name: "Start" }).click();
}

test("a participant follows their mail, consents, answers and places tokens", async ({ installation }) => {
  const { admin, page, welcome } = await invite(installation);
  await page.getByLabel("Which department").fill("Xylophones");
  await page.getByLabel("Woman").check();
  await page.getByLabel("How old are you?").fill("41");
  await finishSurvey(page, async () => {
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
  });

  await page.getByRole("spinbutton", { name: /^Monday and Tuesday/ }).fill("9");
  for (const _ of [1, 2])
    await page.getByRole("button", { name: "One token more: Thursday and Friday" }).click();
  await expect(page.getByRole("status")).toHaveText("Tokens left: 0");
  await press(page, "Save my days");
  await expect(page.getByRole("status")).toHaveText("Your days are saved.");

  const data = await (await page.request.post("/me/data/download")).json();
  expect(data.surveys[0].answers).toEqual({ department: "Xylophones", gender: "female", age: "41" });
  expect(data.tokens[0].by_lab_day).toEqual({ sun: 9, wed: 1 });
  await admin.goto("/people?q=quill");
  await expect(admin.getByRole("row", { name: /Zenobia Quill/ })).toContainText("Ready");

  await installation.stop();
  expect(installation.log).toContain('method="POST" route="/me/survey"');
  const names = await readdir(installation.folder);
  const files = await Promise.all(names.map((name) => readFile(join(installation.folder, name), "latin1")));
  const token = linkIn(welcome).split("/").pop();
  for (const text of [installation.log, ...files]) {
    expect(/zenobia|quill|lindqvist|@example\.org|xylophones/i.exec(text)?.[0]).toBeUndefined();
    expect(text.includes(token)).toBe(false);
  }
});

test("every step works without any script", async ({ installation }) => {
  const { page } = await invite(installation, { javaScriptEnabled: false });
  await finishSurvey(page);
  await page.getByLabel("Monday and Tuesday").fill("6");
  await page.getByLabel("Tuesday and Wednesday").fill("6");
  await press(page, "Save my days");
  await expect(page.getByRole("alert")).toContainText("You placed 12 tokens, and you have 10.");
  await page.getByLabel("Tuesday and Wednesday").fill("4");
  await press(page, "Save my days");
  await expect(page.getByRole("status")).toHaveText("Your days are saved.");
});

test("a dropped connection loses no answer", async ({ installation }) => {
  const { page } = await invite(installation);
  const saved = () => page.waitForResponse((reply) => reply.request().method() === "POST");
  await Promise.all([saved(), page.getByLabel("Woman").check()]);

  await page.context().setOffline(true);
  await page.getByLabel("I study").check();
  await page.getByRole("button", { name: "Next" }).click();
  await expect(page.getByRole("status")).toContainText("No connection");
  await page.context().setOffline(false);
  await expect(page.getByRole("status")).toBeHidden();

  const later = await page.context().newPage();
  await later.goto("/me/survey");
  await expect(later.getByLabel("Woman")).toBeChecked();
  await expect(later.getByLabel("I study")).toBeChecked();
});

test("a tab that was left open erases nothing, and an ended session loses nothing", async ({
  installation,
}) => {
  const { page } = await invite(installation);
  const saved = (tab) => tab.waitForResponse((reply) => reply.status() === 204);
  const other = await page.context().newPage();
  await other.goto("/me/survey");
  await other.getByLabel("How old are you?").fill("41");
  await Promise.all([saved(other), other.keyboard.press("Tab")]);

  const cookies = await page.context().cookies();
  await page.context().clearCookies();
  await page.getByLabel("Woman").check();
  await page.getByRole("button", { name: "Next" }).click();
  await expect(page.getByRole("status")).toContainText("signed out");
  await Promise.all([saved(page), page.context().addCookies(cookies)]);

  await other.reload();
  await expect(other.getByLabel("How old are you?")).toHaveValue("41");
  await expect(other.getByLabel("Woman")).toBeChecked();
});

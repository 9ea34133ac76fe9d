// A small trial, from randomisation to the report and the closing.

import { readFile } from "node:fs/promises";
import { expect, hire, importRoster, press, test } from "./support/installation.js";
import { linkIn } from "./support/mailbox.js";
import { run } from "./support/poolwise.js";
import { answer, enrol } from "./support/programme.js";

const PEOPLE = Array.from({ length: 13 }, (_, number) => ({ number, email: `person${number}@example.org` }));
const addresses = (people) => people.map((person) => person.email);
const answers = (number, wave) => ({
  dependants: number % 4,
  learning: 1 + ((number * 3 + wave * (number % 3)) % 10),
});

async function confirm(page, summary, button) {
  await page.locator("summary", { hasText: summary }).click();
  await press(page, button);
}

async function save(page, button) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: button }).click(),
  ]);
  return file.path();
}

test("a trial is drawn, answered, reported, exported and closed", async ({ installation }) => {
  const { mailbox } = installation;
  await installation.start();
  const admin = await installation.createFirstAdmin("Ada", "ada@example.org");
  await admin.goto("/admin/settings");
  await admin.getByLabel("as a randomised trial").check();
  await press(admin, "Save the settings");
  const researcher = await hire(installation, admin, "Ria", "Researcher");
  const rows = PEOPLE.map(({ number, email }) => `Person ${number},${email},Team ${number % 4}\n`);
  await importRoster(admin, `name,email,group\n${rows.join("")}`);
  const welcomes = await mailbox.take(addresses(PEOPLE));
  const phones = [];
  const draw = async (people) => {
    for (const { number } of people) {
      phones[number] = await installation.phone();
      await enrol(phones[number].request, welcomes[number], answers(number, 0));
    }
    await researcher.goto("/trial");
    await confirm(researcher, "Randomise them", "Draw now");
    return mailbox.take(addresses(people));
  };

  const told = await draw(PEOPLE.slice(0, 12));
  const controls = told.flatMap((mail, number) => (mail.text.includes("is not tested") ? [number] : []));
  expect([controls.length, new Set(controls.map((number) => number % 4)).size]).toEqual([6, 2]);
  await draw(PEOPLE.slice(12));
  await expect(researcher.getByText("Its seed gives the same arms")).toHaveCount(2);
  await phones[controls[0]].goto("/me");
  await expect(phones[controls[0]].getByRole("heading", { level: 2 })).toHaveText([
    /You can come in/,
    /not tested/,
  ]);

  await admin.goto("/endline");
  await confirm(admin, "Open the endline", "Open it");
  const [invitation] = await mailbox.take(addresses(PEOPLE));
  const first = await installation.phone();
  await first.goto(linkIn(invitation));
  await press(first, "Continue");
  await first.locator("section", { hasText: "One last survey" }).getByRole("link").click();
  while (await first.getByRole("button", { name: "Next" }).isVisible()) await press(first, "Next");
  await press(first, "Send my answers");
  await expect(first.getByText("One last survey")).toBeHidden();
  for (const { number } of PEOPLE.slice(1, 12))
    await answer(phones[number].request, "/me/endline", answers(number, 1));
  await phones[12].request.post("/me/data/withdraw");
  await admin.reload();
  await confirm(admin, "Close the endline", "Close it for good");

  await researcher.getByRole("link", { name: "Report" }).click();
  await expect(researcher.locator(".report-flow")).toContainText(/Randomised\s*13/);
  expect(await readFile(await save(researcher, "Download the report"), "utf8")).toContain("report-flow");
  const [data, plan] = [await save(researcher, "Data (CSV)"), await save(researcher, "Plan (TOML)")];
  expect(await readFile(data, "utf8")).not.toMatch(/Person|Team|example/);
  expect(await run(["analyze", data, "--plan", plan, "--format", "csv"])).toContain("learning,tost,");

  await admin.goto("/admin/closing");
  await admin.getByLabel("To confirm").fill("Poolwise");
  await press(admin, "End the programme");
  await confirm(admin, "Delete their rows", "Delete them for good");
  await admin.goto("/people");
  await expect(admin.getByText("Nobody is on the roster")).toBeVisible();
  await first.goto("/me");
  await expect(first.getByRole("heading", { level: 1 })).toHaveText("Sign in");
  await researcher.reload();
  await expect(researcher.locator(".report-flow")).toContainText(/Randomised\s*12/);
});

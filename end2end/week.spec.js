// One week through every role, with each mail checked at a real SMTP server.

import { readFile } from "node:fs/promises";
import { expect, hire, importRoster, PASSWORD, press, scan, test } from "./support/installation.js";
import { enrol } from "./support/programme.js";

// Gil needs it least, so the six places go to the others.
const INVITED = ["Ana", "Ben", "Cleo", "Dov", "Eli", "Fay"];
const EVERYONE = [...INVITED, "Gil"];
const address = (name) => `${name.toLowerCase()}@example.org`;

async function signIn(page, name) {
  await page.goto("/staff/sign-in");
  await page.getByLabel("Email address").fill(address(name));
  await page.getByLabel("Password").fill(PASSWORD);
  await press(page, "Sign in");
}

async function configure(admin) {
  await admin.goto("/admin/settings");
  for (const day of ["Sunday", "Tuesday", "Wednesday", "Thursday"])
    await admin.getByRole("checkbox", { name: day }).uncheck();
  // By the paper's rules, which the others build on.
  for (const rule of ["Keep to one budget", "Fill the pools", "Learn the risk"])
    await admin.getByLabel(rule).uncheck();
  await admin.getByLabel("Longest wait").fill("0");
  await admin.getByLabel("Tests in the week").fill("2");
  await admin.getByLabel("Largest pool").fill("3");
  await admin.getByLabel("Place", { exact: true }).fill("Room 12");
  await press(admin, "Save the settings");
}

async function checkIn(lab, person, name) {
  await scan(lab, person);
  await scan(lab, `TUBE-${name}`);
  await expect(lab.getByRole("status")).toContainText(
    `${name} Example: tube TUBE-${name.toUpperCase()} is checked in.`,
  );
}

async function report(lab, resultOf) {
  await lab.goto("/lab/results");
  for (const entry of await lab.getByRole("group").all()) {
    const result = resultOf(await entry.locator("legend").textContent());
    await entry.getByLabel("Result").selectOption(result);
    if (result === "Positive") await entry.getByLabel("Cq E").fill("31,2");
  }
  await press(lab, "Save the results");
  await press(lab, "Release");
}

test("a week with a no-show, a walk-in, a late tube and a positive pool", async ({ installation }) => {
  test.slow();
  const expectMail = async (names, subject, words) => {
    const mails = await installation.mailbox.take(names.map(address));
    for (const [place, mail] of mails.entries()) {
      expect(mail.subject).toBe(subject);
      expect(mail.text).toContain(typeof words === "string" ? words : words(names[place]));
    }
    return mails;
  };

  await installation.start("2027-01-07T10:00:00Z");
  const coordinator = await installation.createFirstAdmin("Ada", address("Ada"));
  await configure(coordinator);
  const lab = await hire(installation, coordinator, "Lee", "Lab");
  const gate = await hire(installation, coordinator, "Gus", "Gate");
  const researcher = await hire(installation, coordinator, "Ria", "Researcher");
  await importRoster(
    coordinator,
    `name,email\n${EVERYONE.map((name) => `${name} Example,${address(name)}\n`).join("")}`,
  );
  const welcomes = await expectMail(
    EVERYONE,
    "You are invited to take part in Poolwise",
    "Taking part is your choice",
  );
  const phones = {};
  for (const [place, name] of EVERYONE.entries()) {
    phones[name] = await installation.phone();
    await enrol(phones[name].request, welcomes[place], { dependants: name === "Gil" ? 1 : 4 });
  }

  await test.step("Saturday: the freeze drafts the week, and the coordinator publishes it", async () => {
    await installation.start("2027-01-09T12:00:00Z");
    await signIn(coordinator, "Ada");
    await expect(async () => {
      await coordinator.goto("/week?date=2027-01-10");
      await coordinator.getByRole("link", { name: "Review the draft" }).click({ timeout: 1000 });
    }).toPass();
    await expect(coordinator.locator("section", { hasText: "Longest without" })).toContainText("Gil Example");
    await press(coordinator, "Publish, and mail 6 people");
    const mails = await expectMail(
      INVITED,
      "Your invitation to a test",
      "Monday 11 January\n\nFrom 08:00 to 12:00 · Room 12",
    );
    expect(String(mails[0].attachments[0].content)).toContain("DTSTART:20270111T080000Z");

    await phones.Fay.goto("/me");
    await phones.Fay.getByText("I cannot come that day").click();
    await press(phones.Fay, "Give up my place");
  });

  await installation.start("2027-01-10T18:00:00Z");
  await expectMail(INVITED.slice(0, 5), "Reminder: your test on Monday 11 January", "Room 12");

  await test.step("Monday: check-in by keyboard alone, with Gil as a walk-in", async () => {
    await installation.start("2027-01-11T09:40:00Z");
    await signIn(lab, "Lee");
    await phones.Ana.goto("/me");
    await checkIn(lab, await phones.Ana.locator(".own-code code").textContent(), "Ana");
    for (const name of ["Ben", "Cleo", "Gil"]) await checkIn(lab, name, name);
  });

  await installation.start("2027-01-11T12:00:00Z");
  await expectMail(["Dov", "Eli"], "We did not get your sample", "Monday 11 January");
  await checkIn(lab, "Dov", "Dov");
  await expect(lab.getByRole("status")).toContainText("Add it to pool");

  await lab.goto("/lab/pools");
  const positivePool = lab.locator(".pool").filter({ has: lab.locator("li:nth-child(3)") });
  const [code, tubes] = [
    await positivePool.getByRole("link").textContent(),
    await positivePool.textContent(),
  ];
  const tested = ["Ana", "Ben", "Cleo", "Dov", "Gil"];
  const pooled = tested.filter((name) => tubes.includes(`TUBE-${name.toUpperCase()}`));
  const [infected, mate] = pooled;
  const clearedUntil = (name) => `You can come in until Thursday ${name === "Dov" ? "12:0" : "09:4"}`;
  const news = "About your sample of Monday 11 January";

  await test.step("one pool is positive, and its retests find one person", async () => {
    await report(lab, (legend) => (legend.includes(code) ? "Positive" : "Negative"));
    await expectMail(tested, news, (name) =>
      pooled.includes(name) ? "Please wait for your retest" : clearedUntil(name),
    );
    await report(lab, (legend) =>
      legend.includes(`TUBE-${infected.toUpperCase()}`) ? "Positive" : "Negative",
    );
    await expectMail(pooled, news, (name) =>
      name === infected ? "Please stay at home until Monday 18 January" : clearedUntil(name),
    );
    await phones[mate].goto("/me");
    await expect(phones[mate].getByRole("heading", { name: clearedUntil(mate) })).toBeVisible();
  });

  const expectAtGate = async (name, word) => {
    await gate.getByRole("searchbox").fill(`${name} Example`);
    await gate.keyboard.press("Enter");
    await gate.getByRole("button", { name: `Check ${name} Example` }).click();
    await expect(gate.locator("#answer")).toContainText(`${word}${name} Example`);
  };
  await signIn(gate, "Gus");
  for (const name of EVERYONE)
    await expectAtGate(name, tested.includes(name) && name !== infected ? "Yes" : "No");
  const [list] = await Promise.all([
    gate.waitForEvent("download"),
    gate.getByRole("button", { name: "Download" }).click(),
  ]);
  expect((await readFile(await list.path(), "utf8")).match(/\w+(?= Example)/g)).toEqual(
    tested.filter((name) => name !== infected),
  );

  await signIn(coordinator, "Ada");
  await expect(coordinator.getByText("Came: 4. Absent: 1. Declined: 1. Walk-ins: 1.")).toBeVisible();
  await signIn(researcher, "Ria");
  await researcher.getByRole("link", { name: "Trends" }).click();
  await expect(researcher.getByRole("row", { name: /10 Jan/ }).locator("td > div")).toHaveText([
    "10 Jan",
    "67%",
    "6",
    "5",
    "4",
    "2",
    "3",
    "1",
  ]);

  await installation.start("2027-01-14T12:10:00Z");
  await signIn(gate, "Gus");
  await expectAtGate(mate, "No");
  await installation.mailbox.take([]);
});

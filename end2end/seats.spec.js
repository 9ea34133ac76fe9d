// The rules that spend the budget, as participants and the coordinator meet them.

import { signInAs } from "./support/demo.js";
import { press, test as withInstallation } from "./support/installation.js";
import { enrol, Programme } from "./support/programme.js";
import { expect, testAlone as test } from "./support/test.js";

withInstallation("a participant gives up their place, and comes on another day", async ({ installation }) => {
  const programme = await Programme.begin(installation);
  const [welcome] = await installation.mailbox.take([await programme.add("pia")]);
  const phone = await installation.phone();
  await enrol(phone.request, welcome, { dependants: 2 });
  await phone.request.post("/me/days", { form: { week: "2027-01-10", mon: 10 } });
  await programme.post(`${await programme.draft(3)}/publish`);

  await phone.goto("/me");
  await expect(phone.locator(".passage h3")).toHaveText("Monday 11 January");
  await phone.getByText("I cannot come that day").click();
  await press(phone, "Give up my place");
  await phone.getByRole("link", { name: "Choose another day" }).click();
  await expect(phone.getByLabel("Monday 11 January, after all")).toBeVisible();
  await phone.getByLabel("Wednesday 13 January").check();
  await press(phone, "Come on this day");
  await expect(phone.locator(".passage h3")).toHaveText("Wednesday 13 January");
});

test("the coordinator reads how the week stands, and overrules the estimate", async ({ page }) => {
  await signInAs(page, "coordinator");
  await expect(page.locator(".figures").first().locator("dt")).toHaveText([
    "People cleared",
    "Reactions used",
    "Seats filled",
    "Longest wait",
  ]);
  await expect(page.getByText(/On Monday evening the server/)).toBeVisible();

  await page.goto("/risk");
  await page.getByLabel("Prevalence to plan with").fill("7,5");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.locator(".figures div", { hasText: "Plans use" })).toContainText("7.5%");
});

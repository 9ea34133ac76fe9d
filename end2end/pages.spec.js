// Every page that each role can reach by links, on a phone.

import { signInAs } from "./support/demo.js";
import { expectAccessible, expectNoSidewaysScroll, PHONE } from "./support/page-checks.js";
import { start } from "./support/poolwise.js";
import { expect, test as shared } from "./support/test.js";
import { prepareTour, ROLES, tour } from "./support/tour.js";

const test = shared.extend({
  demo: [
    async ({ playwright }, use) => {
      const server = await start(["demo"]);
      await prepareTour(await playwright.request.newContext({ baseURL: server.origin }));
      await use(server);
      await server.stop();
    },
    { scope: "worker", timeout: 180_000 },
  ],
});

for (const [language, colorScheme] of [
  ["en", "light"],
  ["es", "dark"],
]) {
  test.describe(`in ${language}, ${colorScheme}`, () => {
    test.use({ viewport: PHONE, colorScheme });

    for (const role of ROLES) {
      test(`every page of the ${role} is accessible and fits the screen`, async ({ page, baseURL }) => {
        await page.context().addCookies([{ name: "poolwise_language", value: language, url: baseURL }]);
        if (role === "stranger") await page.goto("/demo");
        else await signInAs(page, role);
        for await (const path of tour(page, role)) {
          await test.step(path, async () => {
            await expect(page.locator("html")).toHaveAttribute("lang", language);
            await page
              .locator("details")
              .evaluateAll((all) => all.map((one) => one.toggleAttribute("open", true)));
            await expectNoSidewaysScroll(page);
            await expectAccessible(page);
          });
        }
      });
    }
  });
}

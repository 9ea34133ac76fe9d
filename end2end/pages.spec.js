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

test("a participant's first load stays under 150 kB, and its assets are compressed and kept", async ({
  page,
  browser,
  baseURL,
}) => {
  await signInAs(page, "participant");
  const first = await browser.newPage({ baseURL, storageState: await page.context().storageState() });
  const replies = [];
  first.on("response", (reply) => replies.push(reply));
  await first.goto("/me", { waitUntil: "networkidle" });
  const sizes = await Promise.all(replies.map((reply) => reply.request().sizes()));
  expect(sizes.reduce((sum, size) => sum + size.responseBodySize, 0)).toBeLessThan(150_000);

  const assets = replies.filter((reply) => reply.url().includes("/assets/")).map((reply) => reply.headers());
  expect(assets.length).toBeGreaterThan(2);
  for (const headers of assets) {
    expect(headers).toMatchObject({
      "content-encoding": "gzip",
      "cache-control": expect.stringContaining("immutable"),
    });
  }
  await first.close();
});

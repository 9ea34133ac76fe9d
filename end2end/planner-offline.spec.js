// The planner with its server gone: what the browser keeps, and what it must not.

import { signInAs } from "./support/demo.js";
import { allocation, Planner } from "./support/planner.js";
import { start } from "./support/poolwise.js";
import { serveExport } from "./support/static-site.js";
import { expect, test } from "./support/test.js";

const TWELVE = { roster: "app/tables/tests/files/clean.csv", tests: 3, poolSize: 3 };

test.use({ serviceWorkers: "allow" });

const kept = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

/** The path and text of everything in the origin's caches. */
function stored(page) {
  return page.evaluate(async () => {
    const entries = [];
    for (const name of await caches.keys()) {
      const cache = await caches.open(name);
      for (const request of await cache.keys()) {
        const path = new URL(request.url).pathname;
        entries.push([path, path.includes("/assets/") ? "" : await (await cache.match(request)).text()]);
      }
    }
    return Object.fromEntries(entries);
  });
}

async function expectToSolveNewRoster(page) {
  const planner = new Planner(page);
  await planner.solved();
  await planner.ask(TWELVE);
  await planner.expectWelfare((await allocation(TWELVE)).welfare);
  await planner.whatIf("served");
  await expect(planner.report).toContainText("of 12 get no test");
}

test("after one signed-in visit the planner works offline, and no signed-in page does", async ({
  browser,
}) => {
  // A server of its own, as only stopping it shows for certain that no network is used.
  const demo = await start(["demo"]);
  const page = await browser.newPage({ baseURL: demo.origin, serviceWorkers: "allow", locale: "en-US" });
  try {
    await signInAs(page, "coordinator");
    await Planner.open(page, "/planner?tests=4");
    await kept(page);
    await page.goto("/week");
    await Planner.open(page, "/planner?tests=4");
    await expect(page.getByRole("button", { name: "Sign out" })).toBeVisible();
  } finally {
    await demo.stop("SIGKILL");
  }
  const files = await stored(page);
  expect(Object.keys(files).filter((path) => !path.startsWith("/planner/assets/"))).toEqual(
    ["index.html", "en.webmanifest", "es.html", "es.webmanifest"].map((name) => `/planner/${name}`),
  );
  expect(Object.values(files).join()).not.toMatch(/sign-out|staff\/account/);

  await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
  await page.reload();
  await expect(page.locator("input[name=tests]")).toHaveValue("4");
  await expect(page.getByRole("button", { name: "Sign out" })).toHaveCount(0);
  await expectToSolveNewRoster(page);

  await page.goto("/planner?lang=es");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Planea tus grupos");
  await expect(page.goto("/week")).rejects.toThrow("ERR_CONNECTION_REFUSED");
  await page.close();
});

test("the exported site runs under a sub-path, installs, and takes a new release whole", async ({
  page,
  context,
}, { outputDir }) => {
  const site = await serveExport(outputDir, "/tools/pooling/");
  const requests = [];
  context.on("request", (request) => requests.push(request.url()));
  try {
    await Planner.open(page, site.address);
    await kept(page);
    const devtools = await context.newCDPSession(page);
    const { url, errors } = await devtools.send("Page.getAppManifest");
    expect({ url, errors }).toEqual({ url: `${site.address}en.webmanifest`, errors: [] });
    const { installabilityErrors } = await devtools.send("Page.getInstallabilityErrors");
    expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);

    site.release("next");
    await page.evaluate(async () => {
      const replaced = new Promise((resolve) =>
        navigator.serviceWorker.addEventListener("controllerchange", resolve),
      );
      await (await navigator.serviceWorker.ready).update();
      await replaced;
    });
  } finally {
    site.stop();
  }
  // The open page is of the old release, and can still start its workers.
  await expectToSolveNewRoster(page);
  expect(requests.filter((url) => !url.startsWith(site.address))).toEqual([]);

  // A page of its own, as the old one may still be starting a worker.
  const [next, loaded] = [await context.newPage(), []];
  next.on("request", (request) => loaded.push(request.url()));
  await next.goto(site.address);
  await expectToSolveNewRoster(next);
  expect(loaded).toContain(`${site.address}assets/next/worker.js`);
  const releases = loaded.flatMap((url) => url.match(/assets\/\w+/) ?? []);
  expect(new Set(releases)).toEqual(new Set(["assets/next"]));
});

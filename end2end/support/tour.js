// A walk along the links of the demo, which visits one page of each kind.

import { expect } from "@playwright/test";

export const ROLES = [
  "stranger",
  "newcomer",
  "participant",
  "coordinator",
  "lab",
  "gate",
  "researcher",
  "admin",
];
const DOWNLOADS = /\.csv|\.json|\/file$|\/copy$/;

/** Closes the day's intake and uploads its run, so that every page has something to show. */
export async function prepareTour(request) {
  await request.post("/demo/clock", { form: { leap: "step" } });
  await request.post("/demo/sign-in", { form: { role: "lab" } });
  const buffer = await (await request.get("/demo/export.csv")).body();
  await request.post("/lab/runs", {
    multipart: { file: { name: "made-up-run.csv", mimeType: "text/csv", buffer } },
  });
}

/** Opens each page in turn, starting from the open one, and yields its address. */
export async function* tour(page, role) {
  const kindOf = (address) => address.replace(/\/\d+/g, "/N").replace(/=[^&]*/g, "");
  const waiting = [new URL(page.url()).pathname];
  const known = new Set(waiting.map(kindOf));
  for (const address of waiting) {
    expect((await page.goto(address)).status(), address).toBe(200);
    const links = page.locator(
      role === "stranger" ? "a[href^='/']" : ":is(main, nav) a[href^='/'], a[href='/staff/account']",
    );
    for (const link of await links.evaluateAll((all) => all.map((one) => one.getAttribute("href")))) {
      if (known.has(kindOf(link)) || DOWNLOADS.test(link) || link.includes("/link/") || link === "/planner")
        continue;
      known.add(kindOf(link));
      waiting.push(link);
    }
    yield address;
  }
}

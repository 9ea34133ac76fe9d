// Measures a participant's first load on a throttled connection: `npm run slow-phone`.

import { signInAs } from "../support/demo.js";
import { PHONE } from "../support/page-checks.js";
import { withDemo } from "./with-demo.js";

const SLOW_3G = { offline: false, latency: 400, downloadThroughput: 50_000, uploadThroughput: 50_000 };

await withDemo(async (newPage) => {
  const page = await newPage({ viewport: PHONE });
  await signInAs(page, "participant");
  const browser = await page.context().newCDPSession(page);
  await browser.send("Network.enable");
  await browser.send("Network.clearBrowserCache");
  await browser.send("Network.emulateNetworkConditions", SLOW_3G);
  let bytes = 0;
  browser.on("Network.loadingFinished", (request) => {
    bytes += request.encodedDataLength;
  });

  for (const path of ["/me", "/me/pass"]) {
    bytes = 0;
    await page.goto(path, { waitUntil: "networkidle" });
    const paint = await page.evaluate("performance.getEntriesByName('first-contentful-paint')[0].startTime");
    console.log(`${path}: ${Math.round(bytes / 1000)} kB, shown after ${(paint / 1000).toFixed(1)} s`);
  }
});

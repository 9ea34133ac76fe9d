import { chromium } from "@playwright/test";
import { launchOptions } from "../support/chromium.js";
import { start } from "../support/poolwise.js";

/** Calls `work` with a function that opens a fresh page on a running demo. */
export async function withDemo(work) {
  const demo = await start(["demo"]);
  try {
    const browser = await chromium.launch(launchOptions);
    const newPage = (options) => browser.newPage({ baseURL: demo.origin, locale: "en-US", ...options });
    await work(newPage).finally(() => browser.close());
  } finally {
    await demo.stop();
  }
}

import { defineConfig } from "@playwright/test";
import { launchOptions } from "./support/chromium.js";

export default defineConfig({
  outputDir: "test-results",
  reporter: "list",
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  // These only end a test that hangs, so they leave room for a slow and busy machine.
  timeout: 180_000,
  expect: { timeout: 60_000 },
  use: { launchOptions, locale: "en-US", serviceWorkers: "block" },
});

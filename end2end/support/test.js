// Playwright's `test`, with pages that open on a running demo and may log no error.

import { test as base, expect } from "@playwright/test";
import { start } from "./poolwise.js";

export { expect };

export const test = base.extend({
  demo: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await start(["demo"]);
      await use(server);
      await server.stop();
    },
    { scope: "worker", timeout: 180_000 },
  ],

  baseURL: ({ demo }, use) => use(demo.origin),

  /** A test that provokes an error pushes a pattern for it here. */
  expectedErrors: [
    async ({ context }, use) => {
      const [errors, expected] = [[], []];
      context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      context.on("weberror", (thrown) => errors.push(String(thrown.error())));
      await use(expected);
      const unexpected = errors.filter((error) => !expected.some((pattern) => pattern.test(error)));
      expect(unexpected, "errors in the browser's console").toEqual([]);
    },
    { auto: true },
  ],
});

/** For tests that change the demo, so that each has its own. */
export const testAlone = test.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  baseURL: async ({}, use) => {
    const server = await start(["demo"]);
    await use(server.origin);
    await server.stop();
  },
});

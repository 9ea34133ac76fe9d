// Makes the README's picture of the planner: `npm run screenshot`.

import { Planner } from "../support/planner.js";
import { inRepository } from "../support/poolwise.js";
import { withDemo } from "./with-demo.js";

await withDemo(async (newPage) => {
  const page = await newPage({ viewport: { width: 1200, height: 900 }, deviceScaleFactor: 1.5 });
  const planner = await Planner.open(page, "/planner/");
  await planner.chart.waitFor();

  const questions = await page.locator(".what-if").boundingBox();
  const clip = { x: 0, y: 0, width: 1200, height: questions.y + questions.height + 8 };
  await page.screenshot({ path: inRepository("docs/planner.png"), fullPage: true, clip });
});

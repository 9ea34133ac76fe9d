// Times the planner against the command line on one thread: `npm run benchmark [RUNS]`.
// docs/planner.md explains the columns.

import { allocation, Planner } from "../support/planner.js";
import { withDemo } from "./with-demo.js";

const RUNS = Number(process.argv[2] ?? 5);
const QUESTIONS = [
  { roster: "benchmark/pilot.csv", tests: 30, poolSize: 5 },
  { roster: "benchmark/mixed.csv", tests: 40, poolSize: 5 },
  { roster: "benchmark/outbreak.csv", tests: 40, poolSize: 8 },
  { roster: "benchmark/tiers.csv", tests: 120, poolSize: 10 },
  { roster: "benchmark/campus.csv", tests: 300, poolSize: 10 },
  { roster: "benchmark/skewed.csv", tests: 100, poolSize: 5 },
  { roster: "benchmark/pilot.csv", tests: 20, poolSize: 5, retests: "all" },
  { roster: "benchmark/campus.csv", tests: 600, poolSize: 10, retests: "all" },
  { roster: "benchmark/outbreak.csv", tests: 120, poolSize: 8, retests: "split" },
];

/** Runs in the page: types the number of tests, and watches the welfare until it is final. */
function timeChange(tests) {
  const welfare = document.querySelector("[data-testid=welfare]");
  const field = document.querySelector("input[name=tests]");
  const before = welfare.textContent;
  const times = { pause: 0 };
  const started = performance.now();

  let lastTick = started;
  const ticker = setInterval(() => {
    times.pause = Math.max(times.pause, performance.now() - lastTick);
    lastTick = performance.now();
  });
  return new Promise((resolve) => {
    new MutationObserver(() => {
      if (welfare.textContent !== before) times.first ??= performance.now() - started;
      if (!welfare.dataset.final) return;
      clearInterval(ticker);
      resolve({ ...times, final: performance.now() - started });
    }).observe(welfare, { attributes: true, characterData: true, childList: true, subtree: true });
    field.value = tests;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  });
}

async function timeBoth(page, question) {
  const started = performance.now();
  const { welfare } = await allocation(question, "--threads", "1");
  const native = performance.now() - started;

  const planner = await Planner.open(page);
  await planner.ask({ ...question, tests: 0 });
  await planner.expectWelfare(0);
  await planner.reported();
  const times = await page.evaluate(timeChange, question.tests);
  await planner.expectWelfare(welfare);
  await page.close();
  return { ...times, native };
}

/** Drags both sliders on 5,000 people with a question open, and gives the tasks of 50 ms or more. */
async function longTasks(page, topic) {
  const planner = await Planner.open(page, "/planner?people=campus&tests=300&pool_size=10");
  await planner.whatIf(topic);
  await page.evaluate(() => {
    window.longTasks = [];
    const note = (list) => window.longTasks.push(...list.getEntries().map((task) => task.duration));
    new PerformanceObserver(note).observe({ type: "longtask" });
  });
  for (const name of ["Tests", "Largest pool"]) {
    const slider = page.getByRole("slider", { name });
    await slider.hover();
    const { x, y, width, height } = await slider.boundingBox();
    await page.mouse.down();
    await page.mouse.move(x + width * 0.15, y + height / 2, { steps: 20 });
    await page.mouse.up();
  }
  await planner.solved();
  await planner.reported();
  await page.evaluate(() => new Promise((idle) => requestIdleCallback(idle)));
  return page.evaluate(() => window.longTasks).finally(() => page.close());
}

const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const milliseconds = (time) => `${time.toFixed(0)} ms`;
const seconds = (time) => `${(time / 1000).toFixed(2)} s`;

await withDemo(async (newPage) => {
  printRow(
    "Roster",
    "Retests",
    "Tests",
    "Pool size",
    "First answer",
    "Longest pause",
    "Final",
    "Native",
    "Ratio",
  );
  printRow("---", "---", ...Array(7).fill("--:"));
  for (const question of QUESTIONS) {
    const runs = [];
    while (runs.length < RUNS) runs.push(await timeBoth(await newPage(), question));
    const best = (name) => Math.min(...runs.map((times) => times[name]));
    printRow(
      question.roster,
      question.retests ?? "none",
      question.tests,
      question.poolSize,
      ...["first", "pause"].map(best).map(milliseconds),
      ...["final", "native"].map(best).map(seconds),
      (best("final") / best("native")).toFixed(1),
    );
  }

  console.log();
  printRow("Open question", "Tasks of 50 ms or more", "Longest");
  printRow("---", "--:", "--:");
  for (const topic of ["pool-size", "served"]) {
    const tasks = await longTasks(await newPage(), topic);
    printRow(topic, tasks.length, tasks.length > 0 ? milliseconds(Math.max(...tasks)) : "–");
  }
});

import init from "./planner.js";

await init();

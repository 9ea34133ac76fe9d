import init from "./planner.js";

/**
 * Offers the planner as an app, and has the browser keep it for use offline.
 * @param {string} home The folder of the static site.
 * @param {string | undefined} scope
 */
async function keepOffline(home, scope) {
  const href = `${home}${document.documentElement.lang}.webmanifest`;
  document.head.append(Object.assign(document.createElement("link"), { rel: "manifest", href }));
  // Browsers have no service workers on plain HTTP, and may refuse them. The planner works without.
  await navigator.serviceWorker?.register(`${home}service-worker.js`, { scope }).catch(console.warn);
}

await init();
const { home, scope } = document.getElementById("planner")?.dataset ?? {};
if (home) await keepOffline(home, scope);

// Keeps one release of the planner's static site, which holds nothing about anybody. Only its listed
// files are stored, and never the answer to a page's request, so no signed-in page can be.
// The program puts `self.release` above this line.

/**
 * @typedef {{ waitUntil(work: Promise<unknown>): void }} LifeEvent
 * @typedef {{ request: Request, respondWith(answer: Promise<Response>): void }} FetchEvent
 * @typedef {object} ServiceWorkerScope
 * @property {{ assets: string, files: string[] }} release
 * @property {() => Promise<void>} skipWaiting
 * @property {{ claim(): Promise<void> }} clients
 * @property {((event: LifeEvent) => void) | null} oninstall
 * @property {((event: LifeEvent) => void) | null} onactivate
 * @property {((event: FetchEvent) => void) | null} onfetch
 */
const worker = /** @type {ServiceWorkerScope} */ (/** @type {unknown} */ (self));

const HOME = new URL(".", location.href).pathname;
/** Several sites may share an origin, and so their caches. */
const CACHE_PREFIX = `poolwise ${HOME} `;
const CACHE = CACHE_PREFIX + worker.release.assets;
const NETWORK_PATIENCE_MS = 4000;

/** @param {string} file */
async function fetchOfRelease(file) {
  const response = await fetch(HOME + file, { cache: "no-cache" });
  const content = await response.blob();
  const isOfAnother = file.endsWith(".html") && !(await content.text()).includes(worker.release.assets);
  if (!response.ok || isOfAnother) throw new Error(`${file} is missing, or of another release`);
  // A fresh response, as one that was redirected could not answer for a page.
  const headers = { "Content-Type": response.headers.get("Content-Type") ?? "" };
  return { file, response: new Response(content, { headers }) };
}

/** Stores all of the release or none of it. */
async function install() {
  const fetched = await Promise.all(worker.release.files.map(fetchOfRelease));
  const cache = await caches.open(CACHE);
  await Promise.all(fetched.map(({ file, response }) => cache.put(HOME + file, response)));
  await worker.skipWaiting();
}

/** The release before stays, as a page that is still open starts its Web Workers from it. */
async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * The server's page while it answers, and else the stored one.
 * @param {Request} request
 */
async function page(request) {
  /** @type {Promise<undefined>} */
  const tooLate = new Promise((resolve) => setTimeout(() => resolve(undefined), NETWORK_PATIENCE_MS));
  const fresh = fetch(request, { cache: "no-cache" }).catch(() => undefined);
  const answer = await Promise.race([fresh, tooLate]);
  if (answer && answer.status < 500) return answer;
  return (await storedPage(new URL(request.url))) ?? (await fresh) ?? Response.error();
}

/** @param {URL} url */
async function storedPage({ pathname, search, searchParams }) {
  if (`${pathname}/` === HOME) {
    const tag = searchParams.get("lang") ?? navigator.language;
    const pages = [tag, tag.split("-")[0]].map((code) => `${code}.html`);
    const translated = pages.find((name) => worker.release.files.includes(name));
    return Response.redirect(`${HOME}${translated ?? ""}${search}`);
  }
  return caches.match(pathname === HOME ? `${HOME}index.html` : pathname, { cacheName: CACHE });
}

/**
 * An asset's address names its release, so a stored copy is never out of date.
 * @param {Request} request
 */
async function asset(request) {
  return (await caches.match(request.url)) ?? fetch(request);
}

/** @param {Request} request */
async function manifest(request) {
  return (await caches.match(request.url, { cacheName: CACHE })) ?? fetch(request);
}

worker.oninstall = (event) => event.waitUntil(install());
worker.onactivate = (event) => event.waitUntil(activate());
worker.onfetch = (event) => {
  const { request } = event;
  const { pathname } = new URL(request.url);
  if (request.method !== "GET" || !`${pathname}/`.startsWith(HOME)) return;
  if (request.mode === "navigate") event.respondWith(page(request));
  else event.respondWith(request.destination === "manifest" ? manifest(request) : asset(request));
};

// The exported planner on the plainest of web servers.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { run } from "./poolwise.js";

/** Not that of wasm, which many servers do not know. */
const MEDIA_TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/**
 * Exports the planner to `folder`, and serves it under `path`. Gives its `address`, `stop()`, and
 * `release(id)`, which from then on serves the same files as those of another build, and no others.
 * @param {string} folder
 * @param {string} path
 */
export async function serveExport(folder, path) {
  await run(["export-planner", folder]);
  const [built] = (await readFile(join(folder, "index.html"), "utf8")).match(/assets\/\w+/);
  let served = built;

  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const name = pathname.slice(path.length) || "index.html";
    const isKnown = pathname.startsWith(path) && (!name.startsWith("assets/") || name.startsWith(served));
    const content = isKnown && (await readFile(join(folder, name.replace(served, built))).catch(() => false));
    if (!content) return response.writeHead(404).end();
    response.writeHead(200, { "Content-Type": MEDIA_TYPES[extname(name)] ?? "application/octet-stream" });
    response.end(name.includes("/") ? content : String(content).replaceAll(built, served));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    address: `http://127.0.0.1:${server.address().port}${path}`,
    release(id) {
      served = `assets/${id}`;
    },
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}

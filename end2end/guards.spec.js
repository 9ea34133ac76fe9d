// The real program under a memory cap: what is past a limit is refused, and it goes on.

import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { request } from "node:http";
import { Readable } from "node:stream";
import { expect, test } from "./support/installation.js";
import { inRepository } from "./support/poolwise.js";
import { Programme } from "./support/programme.js";

const MB = 1_000_000;

async function capped(installation) {
  const programme = await Programme.begin(installation);
  execFileSync("prlimit", [`--pid=${installation.server.pid}`, `--data=${600 * MB}`]);
  return programme;
}

/** Sends a body without end, and gives the bytes that went out before the server answered or hung up. */
function flood(url, headers) {
  const [spaces, upload] = [Buffer.alloc(MB / 10, " "), request(url, { method: "POST", headers })];
  let sent = 0;
  const body = new Readable({
    read() {
      sent += spaces.length;
      this.push(spaces);
    },
  });
  body.pipe(upload);
  const ended = new Promise((end) => upload.on("response", end).on("error", end));
  return ended.then(() => sent).finally(() => upload.destroy());
}

/** A real workbook whose first part claims another size than it has. */
async function workbookClaiming(bytes) {
  const workbook = await readFile(inRepository("app/tables/tests/files/workbook.xlsx"));
  const directory = workbook.readUInt32LE(workbook.lastIndexOf("PK\x05\x06") + 16);
  workbook.writeUInt32LE(bytes, directory + 24);
  return workbook;
}

test("a body without end is cut off at its limit", async ({ installation }) => {
  const programme = await capped(installation);
  const { cookies } = await programme.admin.storageState();
  const cookie = cookies.map(({ name, value }) => `${name}=${value}`).join("; ");
  const inSocketBuffers = 40 * MB;
  for (const [path, headers, limit] of [
    ["/sign-in", {}, 0.2 * MB],
    ["/people/import", {}, 0],
    ["/people/import", { cookie, "content-type": "multipart/form-data; boundary=b" }, 100 * MB],
    ["/api/v1/people/sync", { "content-type": "application/json" }, 0],
    ["/api/v1/people/sync", { ...programme.headers, "content-type": "application/json" }, 50 * MB],
  ]) {
    const sent = await flood(installation.origin + path, headers);
    expect(sent, path).toBeGreaterThan(limit);
    expect(sent, path).toBeLessThan(limit + inSocketBuffers);
  }
  await installation.mailbox.take([await programme.add("afterwards")]);
});

test("files and weeks past their limits are refused with the cause", async ({ installation }) => {
  const programme = await capped(installation);
  for (const [content, cause] of [
    [Buffer.alloc(50 * MB + 1, "x"), "larger than 50 MB"],
    [`name,email\n${"a,a@example.org\n".repeat(200_001)}`, "more than 200\u202f000 rows"],
    ["a,".repeat(20 * MB), "holds too much to read"],
    [await workbookClaiming(301 * MB), "holds too much to read"],
    [await workbookClaiming(1), "damaged or incomplete"],
  ]) {
    const file = { name: "roster", mimeType: "text/csv", buffer: Buffer.from(content) };
    const reply = await programme.admin.post(`${installation.origin}/people/import`, { multipart: { file } });
    expect(await reply.text()).toContain(cause);
  }

  const week = { week: "2027-01-10", tests: 10, pool_size: 5, daily_min: 0, daily_max: 10 };
  for (const [past, cause] of [
    [{ tests: 10_001 }, "to 10000"],
    [{ pool_size: 65 }, "to 64"],
  ]) {
    const reply = await programme.post("/week", { ...week, ...past });
    expect([reply.status(), await reply.text()]).toEqual([422, expect.stringContaining(cause)]);
  }
  await installation.mailbox.take([await programme.add("afterwards")]);
});

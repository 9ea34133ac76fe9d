// Heavy requests take turns: the program stays under 512 MB, and serves other users meanwhile.

import { readFile } from "node:fs/promises";
import { expect, test } from "./support/installation.js";
import { Programme } from "./support/programme.js";

const CAP_KB = 512_000;

async function expectToStayUnderTheCap(installation, programme, requests) {
  const statuses = Promise.all(requests);
  await programme.add("ana");
  const distinct = [...new Set(await statuses)];
  const status = await readFile(`/proc/${installation.server.pid}/status`, "utf8");
  const peak = Number(status.match(/VmHWM:\s*(\d+)/)[1]);
  test.info().annotations.push({ type: "peak", description: `${peak} kB` });
  expect(peak).toBeLessThan(CAP_KB);
  return distinct;
}

test("sixteen uploads of 50 MB at once", async ({ installation }) => {
  const programme = await Programme.begin(installation);
  const file = new Blob([Buffer.alloc(49_900_000, "made,up\n")]);
  const [session] = (await programme.admin.storageState()).cookies;
  const form = new FormData();
  form.append("file", file, "roster.csv");
  const send = (number) => {
    const [path, headers, body] =
      number % 2
        ? ["/api/v1/runs", programme.headers, file]
        : ["/people/import", { cookie: `${session.name}=${session.value}` }, form];
    return fetch(installation.origin + path, { method: "POST", headers, body }).then((reply) => reply.status);
  };
  const statuses = await expectToStayUnderTheCap(installation, programme, [...Array(16).keys()].map(send));
  expect([422, 429]).toEqual(expect.arrayContaining(statuses));
  expect(statuses, "at least one was read").toContain(422);
});

test("a hundred wrong passwords at once", async ({ installation }) => {
  const programme = await Programme.begin(installation);
  const send = (number) => {
    const body = new URLSearchParams({ email: `guess${number}@example.org`, password: "wrong" });
    return fetch(`${installation.origin}/staff/sign-in`, { method: "POST", body }).then(
      (reply) => reply.status,
    );
  };
  const statuses = await expectToStayUnderTheCap(installation, programme, [...Array(100).keys()].map(send));
  expect([409, 429]).toEqual(expect.arrayContaining(statuses));
  expect(statuses, "at least one was checked").toContain(409);
});

// The databases and the proxy that the manual names, set up as their own manuals allow.

import { appendFile, chown, mkdtemp, readFile, rm, stat, writeFile } from "node:fs/promises";
import { get } from "node:https";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { selfSigned } from "./support/certificate.js";
import { freePort, startDaemon } from "./support/daemon.js";
import { expect, test } from "./support/installation.js";
import { inRepository, run } from "./support/poolwise.js";
import { Programme } from "./support/programme.js";

async function reconfigure(postgres, setting) {
  await appendFile(join(postgres.folder, "data/postgresql.conf"), `${setting}\n`);
  await postgres.stop();
  await postgres.start();
}

async function expectManyWritesAtOnceToWork(installation) {
  installation.instances = 2;
  const programme = await Programme.begin(installation);
  const addresses = Array.from({ length: 60 }, (_, number) => `person${number}@example.org`);
  const add = (email, number) =>
    programme.api("/people/sync", { people: [{ name: email, email }] }, number % 2);
  await Promise.all(addresses.map(add));
  expect((await programme.api("/people")).people).toHaveLength(60);
  await installation.mailbox.take(addresses);
}

test("PostgreSQL with repeatable read as its default", async ({ installation, postgres }) => {
  await reconfigure(postgres, "default_transaction_isolation = 'repeatable read'");
  installation.flags = ["--database-url", postgres.url];
  await expectManyWritesAtOnceToWork(installation);
});

test("PgBouncer in transaction mode", async ({ installation, postgres }) => {
  const [port, settings, users] = [
    await freePort(),
    join(postgres.folder, "bouncer.ini"),
    join(postgres.folder, "users"),
  ];
  await writeFile(users, '"postgres" ""\n');
  const lines = [
    ...["[databases]", `postgres = host=127.0.0.1 port=${new URL(postgres.url).port}`],
    ...["[pgbouncer]", "listen_addr = 127.0.0.1", `listen_port = ${port}`, "unix_socket_dir ="],
    ...["auth_type = trust", `auth_file = ${users}`, "pool_mode = transaction", "default_pool_size = 5"],
  ];
  await writeFile(settings, lines.join("\n"));
  const asUser = process.getuid() === 0 ? ["-u", "postgres"] : [];
  const bouncer = await startDaemon("pgbouncer", [...asUser, settings], port);
  try {
    installation.flags = ["--database-url", `postgres://postgres@127.0.0.1:${port}/postgres`];
    await expectManyWritesAtOnceToWork(installation);
  } finally {
    await installation.stop();
    await bouncer.stop();
  }
});

test("a self-signed certificate of PostgreSQL gets advice that works", async ({ installation, postgres }) => {
  const data = join(postgres.folder, "data");
  const serveWith = async (options) => {
    const { keyFile, certFile } = selfSigned(data, options);
    const { uid, gid } = await stat(data);
    await chown(keyFile, uid, gid);
    await reconfigure(postgres, "ssl = on");
    return certFile;
  };
  const check = (query) =>
    run(["check", "--data-dir", installation.folder, "--database-url", `${postgres.url}?${query}`]).catch(
      (failure) => failure.stdout,
    );

  let certificate = await serveWith({ isAuthority: true });
  expect(await check(`sslmode=verify-full&sslrootcert=${certificate}`)).toContain(
    "basicConstraints=CA:FALSE",
  );
  expect(await check("sslmode=require")).toContain("ok     database");
  certificate = await serveWith({ isAuthority: false });
  expect(await check("sslmode=verify-full")).toContain("add &sslrootcert=FILE");
  expect(await check(`sslmode=verify-full&sslrootcert=${certificate}`)).toContain("ok     database");
});

test("with the manual's settings, nginx logs no link while Poolwise is down", async () => {
  const folder = await mkdtemp(join(tmpdir(), "poolwise-nginx-"));
  const [port, { keyFile, certFile, cert }] = [await freePort(), selfSigned(folder)];
  const manual = await readFile(inRepository("docs/serving.md"), "utf8");
  const server = manual
    .match(/```nginx\n([^`]+)/)[1]
    .replace("443", `127.0.0.1:${port}`)
    .replace("/etc/ssl/testing.pem", certFile)
    .replace("/etc/ssl/testing.key", keyFile)
    .replace("8080", String(await freePort()));
  const buffers = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (kind) => `${kind}_temp_path ${kind};`,
  );
  const settings = `daemon off; pid nginx.pid; error_log stderr; events {} http { ${buffers.join(" ")} ${server} }`;
  await writeFile(join(folder, "nginx.conf"), settings);

  const nginx = await startDaemon("nginx", ["-e", "stderr", "-p", folder, "-c", "nginx.conf"], port);
  const address = `https://127.0.0.1:${port}/sign-in/link/secret`;
  const reply = await new Promise((answered) => get(address, { ca: cert, agent: false }, answered));
  reply.resume();
  await nginx.stop();
  await rm(folder, { recursive: true });
  expect(reply.statusCode).toBe(502);
  expect(nginx.errors()).not.toContain("secret");
});

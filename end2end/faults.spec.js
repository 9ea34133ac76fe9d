// The real program under faults: nothing acknowledged is lost, and nothing is half done.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdir, readdir, readlink, stat } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, PASSWORD, test } from "./support/installation.js";
import { program, run } from "./support/poolwise.js";
import { Programme } from "./support/programme.js";

const PEOPLE = 12;
const later = (instant, minutes) => new Date(Date.parse(instant) + minutes * 60_000).toISOString();

test("killed at random moments of publishing, check-in and release", async ({ installation }) => {
  const programme = await Programme.begin(installation);
  await programme.enrolForMonday(PEOPLE);
  let seed = 9;

  /** Kills the server ever later into the action, until the action has been acknowledged. */
  async function underFire(now, action, check) {
    await installation.start(now);
    for (let round = 1, isAcknowledged = false; !isAcknowledged; round++) {
      seed = (seed * 48_271) % 2_147_483_647;
      const acting = action().then(
        () => true,
        () => false,
      );
      await sleep((0.5 + seed / 2_147_483_647) * 5 * 1.8 ** round);
      await installation.stop("SIGKILL");
      isAcknowledged = await acting;
      // Past the two minutes for which a dead process keeps the mail that it had claimed.
      await installation.start(later(now, 2 * round));
      await check(isAcknowledged);
    }
  }
  const expectAllOrNone = (count, isAcknowledged) =>
    expect(isAcknowledged ? [PEOPLE] : [0, PEOPLE]).toContain(count);
  async function expectOneMessageEach(subject) {
    const received = () => installation.mailbox.unread.filter((mail) => mail.subject.startsWith(subject));
    await expect.poll(() => new Set(received().map((mail) => mail.recipient)).size).toBe(PEOPLE);
    expect(new Set(received().map((mail) => mail.messageId)).size).toBe(PEOPLE);
  }

  const draft = await programme.draft(4);
  const publish = async () => expect((await programme.post(`${draft}/publish`)).status()).toBe(200);
  await underFire("2027-01-07T11:00:00Z", publish, async (done) =>
    expectAllOrNone((await programme.monday()).length, done),
  );
  await expectOneMessageEach("Your invitation");

  const [invitees, acknowledged] = [await programme.monday(), new Set()];
  const checkIn = async () => {
    for (const { person } of invitees) {
      await programme.api("/check-ins", { person: person.id, tube: `T${person.id}` });
      acknowledged.add(person.id);
    }
  };
  await underFire("2027-01-11T09:00:00Z", checkIn, async () => {
    const came = (await programme.monday()).filter((one) => one.state === "attended");
    expect(came.map((one) => one.person.id)).toEqual(expect.arrayContaining([...acknowledged]));
  });

  await installation.start("2027-01-11T12:00:00Z");
  await expect
    .poll(async () => (await programme.api("/pools")).pools.flatMap((pool) => pool.tubes).length)
    .toBe(PEOPLE);
  const pools = await programme.enterNegatives();
  const release = () => programme.api("/releases", { pools });
  await underFire("2027-01-11T15:00:00Z", release, async (done) =>
    expectAllOrNone((await programme.api("/entry")).people.length, done),
  );
  await expectOneMessageEach("About your sample");
});

test("the mail server is down, defers, rejects, and is slow while SIGTERM arrives", async ({
  installation,
}) => {
  const { mailbox } = installation;
  const programme = await Programme.begin(installation);
  const metrics = () => installation.metrics();
  const check = () => run(["check", "--data-dir", installation.folder, "--smtp-url", mailbox.url]);
  expect(await check()).toContain("ok     mail");

  await mailbox.close();
  await expect(check()).rejects.toMatchObject({ stdout: expect.stringContaining("wrong  mail") });
  const ana = await programme.add("ana");
  await expect
    .poll(() => installation.server.output())
    .toContain("was not sent: it failed at the connection");
  await mailbox.listen();
  mailbox.reply = (to) =>
    Promise.reject(
      Object.assign(new Error(to === ana ? "Later" : "5.1.1 No such user"), {
        responseCode: to === ana ? 451 : 550,
      }),
    );
  await installation.start("2027-01-07T10:02:00Z");
  await programme.add("ben");
  await expect.poll(metrics).toMatch(/mail_retrying 1\n[\s\S]*mail_failed 1\n/);
  expect(await (await programme.admin.get(`${installation.origin}/mail`)).text()).toContain("550 5.1.1");
  expect((await fetch(`${installation.origin}/metrics`)).status).toBe(404);

  const isSending = new Promise((sending) => {
    mailbox.reply = () => sleep(2000, sending());
  });
  await installation.start("2027-01-07T10:10:00Z");
  await isSending;
  expect(await installation.server.stop("SIGTERM")).toBe(0);
  await mailbox.take([ana]);
  mailbox.reply = null;
  await installation.start("2027-01-07T11:00:00Z");
  await mailbox.take([await programme.add("cy")]);
  expect(await metrics()).toContain("poolwise_mail_waiting");
});

async function expectExactlyTheAcknowledged(programme) {
  expect((await programme.api("/people")).people.map((person) => person.email)).toEqual(programme.addresses);
  await programme.installation.mailbox.take(programme.addresses);
}

test("PostgreSQL is stopped abruptly, and comes back", async ({ installation, postgres }) => {
  installation.flags = ["--database-url", postgres.url];
  const programme = await Programme.begin(installation);
  const health = async () => (await fetch(`${installation.origin}/healthz`)).status;
  // Between the sending of a mail and its recording, which must not make it go twice.
  const stopped = new Promise((done) => {
    installation.mailbox.reply = () => postgres.stop().then(done);
  });
  await programme.add("ana");
  await stopped;
  installation.mailbox.reply = null;
  const [status, refusal] = await Promise.all([health(), programme.add("ben").catch(String)]);
  expect([status, refusal]).toEqual([503, expect.stringContaining("500")]);

  await postgres.start();
  await expect.poll(health).toBe(200);
  await programme.add("cy");
  await expectExactlyTheAcknowledged(programme);
  await installation.start("2027-01-07T11:00:00Z");
  await installation.mailbox.take([await programme.add("dee")]);
});

test("a mail that was sent as PostgreSQL went away is not taken over by another instance", async ({
  installation,
  postgres,
}) => {
  installation.flags = ["--database-url", postgres.url];
  const programme = await Programme.begin(installation);
  await installation.start("2027-01-07T10:00:00Z");
  let other;
  const stopped = new Promise((done) => {
    installation.mailbox.reply = async () => {
      installation.mailbox.reply = null;
      // By its clock, the claim on the mail runs out while the database is away.
      other = await installation.launch("2027-01-07T10:01:45Z");
      await postgres.stop().then(done);
    };
  });
  await programme.add("ana");
  await stopped;
  installation.servers.push(other);
  await expect.poll(other.output, { timeout: 60_000 }).toContain("mail delivery failed");

  await postgres.start();
  await expect.poll(async () => (await fetch(`${installation.origin}/healthz`)).status).toBe(200);
  await programme.add("ben");
  await expectExactlyTheAcknowledged(programme);
});

test("the disk fills, and is freed", async ({ installation }) => {
  const programme = await Programme.begin(installation);
  // A limit on the size of files fails writes as a full disk does, and takes no privilege.
  const limit = (bytes) => execFileSync("prlimit", [`--pid=${installation.server.pid}`, `--fsize=${bytes}:`]);
  limit((await stat(join(installation.folder, "poolwise.db-wal"))).size + 300_000);
  const fill = async () => {
    for (let number = 0; number < 200; number++) await programme.add(`person${number}`);
  };
  await expect(fill()).rejects.toThrow("500");
  expect((await programme.api("/people")).people).toHaveLength(programme.addresses.length);

  limit("unlimited");
  await programme.add("afterwards");
  await expectExactlyTheAcknowledged(programme);
});

test("two instances on one PostgreSQL run a week, and double no step or mail", async ({
  installation,
  postgres,
}) => {
  Object.assign(installation, { instances: 2, flags: ["--database-url", postgres.url] });
  const programme = await Programme.begin(installation);
  const { mailbox } = installation;
  const onBoth = (action) => Promise.all([0, 1].map(action));
  await programme.enrolForMonday(6);

  await installation.start("2027-01-09T12:00:00Z");
  await programme.post("/staff/sign-in", { email: "ada@example.org", password: PASSWORD });
  const drafts = async () =>
    (await (await programme.admin.get(`${installation.origin}/week?date=2027-01-10`)).text()).match(
      /\/week\/plans\/\d+/g,
    );
  await expect.poll(drafts).toHaveLength(1);
  const [draft] = await drafts();
  await onBoth((instance) => programme.post(`${draft}/publish`, {}, instance));
  await mailbox.take(programme.addresses);

  await installation.start("2027-01-10T18:00:00Z");
  await mailbox.take(programme.addresses);
  await installation.start("2027-01-11T09:00:00Z");
  for (const { person } of (await programme.monday()).slice(1)) {
    await onBoth((instance) =>
      programme.api("/check-ins", { person: person.id, tube: `T${person.id}` }, instance),
    );
  }
  await installation.start("2027-01-11T12:00:00Z");
  await mailbox.take(programme.addresses.slice(0, 1));
  const pools = await programme.enterNegatives();
  expect(pools.flatMap((pool) => pool.tubes)).toHaveLength(5);
  const releases = await onBoth((instance) => programme.api("/releases", { pools }, instance));
  expect(releases.map((reply) => reply.released).sort()).toEqual([0, pools.length]);
  await mailbox.take(programme.addresses.slice(1));

  await installation.start("2027-01-12T09:00:00Z");
  expect((await programme.api("/entry", null, 1)).people).toHaveLength(5);
  await mailbox.take([await programme.add("last")]);
});

test("a backup that is killed leaves no file", async ({ installation, postgres }) => {
  installation.flags = ["--database-url", postgres.url];
  await installation.start();
  const folder = test.info().outputPath("backups");
  await mkdir(folder);
  // It opens its file first, and then keeps trying to reach the database.
  await postgres.stop();
  const args = ["backup", `${folder}/monday`, "--data-dir", installation.folder, ...installation.flags];
  const backup = spawn(program, args);
  const openFiles = async () => {
    const descriptors = `/proc/${backup.pid}/fd`;
    const targets = (await readdir(descriptors)).map((one) =>
      readlink(`${descriptors}/${one}`).catch(String),
    );
    return (await Promise.all(targets)).join();
  };
  await expect.poll(openFiles).toContain(folder);
  backup.kill("SIGKILL");
  await once(backup, "close");
  await postgres.start();
  expect(await readdir(folder)).toEqual([]);
});

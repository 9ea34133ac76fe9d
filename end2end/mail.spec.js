// A mail provider that needs STARTTLS and a password, and each way in which it can let us down.

import { setTimeout as sleep } from "node:timers/promises";
import { selfSigned } from "./support/certificate.js";
import { expect, test } from "./support/installation.js";
import { run } from "./support/poolwise.js";
import { Programme } from "./support/programme.js";

const refusal = (responseCode, text) => Object.assign(new Error(text), { responseCode });

/** `faults` has a refusal for each step at which the provider gives one just now. */
async function withProvider(installation) {
  const { mailbox } = installation;
  const { key, cert, certFile } = selfSigned(test.info().outputPath());
  const [faults, greetings] = [{}, new Set()];
  await mailbox.close();
  await mailbox.listen({
    key,
    cert,
    authOptional: false,
    disabledCommands: [],
    onConnect: (_, done) => done(faults.greeting),
    onAuth: ({ username, password }, session, done) => {
      greetings.add(session.hostNameAppearsAs);
      const isOurs = session.secure && username === "us@example.edu" && password === "p:ss/word";
      done(faults.signIn ?? (isOurs ? null : refusal(535, "5.7.8 Wrong password")), { user: username });
    },
    onMailFrom: (_, __, done) => done(faults.sender),
    onRcptTo: (_, __, done) => done(faults.recipient),
  });
  mailbox.reply = () => faults.content && Promise.reject(faults.content);
  mailbox.url = `smtp://us%40example.edu:p%3Ass%2Fword@localhost:${mailbox.port}?tls=required&timeout=3`;
  installation.env = { SSL_CERT_FILE: certFile };
  const check = (env = installation.env) =>
    run(
      [
        "check",
        ...["--data-dir", installation.folder, "--smtp-url", mailbox.url],
        ...["--public-url", "https://testing.example.edu"],
      ],
      { env },
    ).catch((failure) => failure.stdout);
  return { programme: await Programme.begin(installation), faults, greetings, check };
}

test("mail goes over STARTTLS with a password, and only to a server that we trust", async ({
  installation,
}) => {
  const { programme, greetings, check } = await withProvider(installation);
  expect(await check({})).toMatch(/wrong {2}mail.*certificate/);
  expect(await check()).toContain("ok     mail");
  expect([...greetings]).toEqual(["testing.example.edu"]);

  const people = ["ana@bücher.example", "josé@example.org"].map((email) => ({ name: email[0], email }));
  await programme.api("/people/sync", { people });
  await installation.mailbox.take(people.map((person) => person.email));
});

for (const [step, code, words] of [
  ["greeting", 554, "5.7.1 No service for you"],
  ["signIn", 550, "5.7.30 Basic authentication is not supported"],
  ["sender", 553, "5.7.1 Not your address"],
  ["recipient", 550, "5.4.5 Daily sending quota exceeded"],
  ["content", 550, "5.4.5 Daily sending quota exceeded"],
]) {
  test(`${code} at the ${step} pauses the queue, is shown, and loses nothing`, async ({ installation }) => {
    const { programme, faults, check } = await withProvider(installation);
    faults[step] = refusal(code, words);
    for (let number = 0; number < 20; number++) await programme.add(`person${number}`);
    await expect.poll(() => installation.metrics()).toContain("poolwise_mail_paused 1");
    const reply = `${code} ${words.split(" ")[0]}`;
    expect(await (await programme.admin.get(`${installation.origin}/admin`)).text()).toContain(reply);
    expect(await check()).toMatch(new RegExp(`wrong {2}mail.*${reply}`));

    faults[step] = undefined;
    // The few that were refused themselves wait out their own minutes.
    await installation.start("2027-01-07T11:10:00Z");
    await installation.mailbox.take(programme.addresses);
    expect(await installation.metrics()).toMatch(/mail_paused 0\n[\s\S]*mail_failed 0\n/);
  });
}

test("after a timeout, no reply is taken for that of a later mail", async ({ installation }) => {
  const { programme } = await withProvider(installation);
  const { mailbox } = installation;
  const offered = [];
  mailbox.reply = (to) => {
    offered.push(to);
    return offered.length === 1 ? sleep(4000) : Promise.reject(refusal(451, "4.3.0 Later"));
  };
  await programme.add("ana");
  await expect.poll(() => installation.server.output()).toContain("was not sent");
  const ben = await programme.add("ben");
  await programme.post("/mail/probe");
  await expect.poll(() => offered).toContain(ben);

  await expect.poll(() => installation.metrics()).toContain("mail_retrying 2\n");
  mailbox.reply = null;
  await installation.start("2027-01-07T11:10:00Z");
  await expect.poll(() => mailbox.unread.filter((mail) => mail.recipient === ben)).toHaveLength(1);
});

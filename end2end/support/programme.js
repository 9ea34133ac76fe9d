// A programme driven through its forms and its API, with no browser.

import { expect, request } from "@playwright/test";
import { PASSWORD } from "./installation.js";
import { linkIn } from "./mailbox.js";

const ROLES = ["coordinator", "lab", "gate"];

/** A form in which a name can have several values. */
function form(fields) {
  const data = new FormData();
  for (const [name, values] of Object.entries(fields))
    for (const value of [values].flat()) data.append(name, value);
  return { form: data };
}

/** Signs in by the link of a welcome mail, consents and answers every page of the survey alike. */
export async function enrol(client, welcome, answers) {
  await client.post(linkIn(welcome));
  await client.post(
    "/me/consent/yes",
    form({ version: 1, language: "en", statement: [...Array(20).keys()] }),
  );
  await answer(client, "/me/survey", answers);
}

export async function answer(client, path, answers) {
  for (let _page = 0, url = path; url.includes(path); _page++) {
    const reply = await client.post(path, form({ _version: 1, _page, _then: "on", ...answers }));
    expect(reply.status()).toBe(200);
    url = reply.url();
  }
}

export class Programme {
  addresses = [];

  /** On the Thursday before the week of 10 January 2027, with an admin and an API token. */
  static async begin(installation) {
    await installation.start("2027-01-07T10:00:00Z");
    const programme = Object.assign(new Programme(), { installation, admin: await request.newContext() });
    for (const link of await installation.setupLinks()) {
      await programme.admin.post(link, form({ name: "Ada", email: "ada@example.org", password: PASSWORD }));
    }
    const created = await programme.post("/admin/tokens", { name: "tests", roles: ROLES });
    programme.headers = { authorization: `Bearer ${(await created.text()).match(/pw_[\w-]+/)[0]}` };
    return programme;
  }

  post(path, fields = {}, instance = 0) {
    return this.admin.post(this.installation.origins[instance] + path, form(fields));
  }

  /** A GET, or a POST if there is a body. Throws unless it succeeds. */
  async api(path, body, instance = 0) {
    const sent = body && { method: "POST", body: JSON.stringify(body) };
    const headers = { ...this.headers, "content-type": "application/json", connection: "close" };
    const reply = await fetch(`${this.installation.origins[instance]}/api/v1${path}`, { headers, ...sent });
    if (!reply.ok) throw new Error(`${path}: ${reply.status} ${await reply.text()}`);
    return reply.status === 204 ? null : reply.json();
  }

  /** Gives the address once the server has acknowledged it. */
  async add(name) {
    const email = `${name}@example.org`;
    await this.api("/people/sync", { people: [{ name, email }] });
    this.addresses.push(email);
    return email;
  }

  /** People who all want to be tested on Monday. */
  async enrolForMonday(size) {
    for (let number = 0; number < size; number++) await this.add(`person${number}`);
    for (const welcome of await this.installation.mailbox.take(this.addresses)) {
      const client = await request.newContext({ baseURL: this.installation.origins[0] });
      await enrol(client, welcome, { dependants: 2 });
      await client.post("/me/days", form({ week: "2027-01-10", mon: 10 }));
    }
  }

  /** Gives the draft's path. */
  async draft(tests) {
    const reply = await this.post("/week", {
      week: "2027-01-10",
      tests,
      pool_size: 3,
      daily_min: 0,
      daily_max: tests,
    });
    return new URL(reply.url()).pathname;
  }

  async monday() {
    return (await this.api("/schedule?date=2027-01-11")).days.find((day) => day.date === "2027-01-11").people;
  }

  async enterNegatives() {
    const results = (await this.api("/pools")).pools.map((pool) => ({ ...pool, call: "negative" }));
    await this.api("/results", { results });
    return (await this.api("/pools")).pools;
  }
}

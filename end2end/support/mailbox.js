// A real SMTP server on loopback.

import { once } from "node:events";
import { expect } from "@playwright/test";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";

export class Mailbox {
  unread = [];
  port = 0;
  /** If set, each mail waits for this function of its address, and is refused if that fails. */
  reply = null;

  /** Also listens again, on the same port. `options` are those of the library's server. */
  async listen(options = {}) {
    const receive = async (stream, recipient) => {
      const mail = await simpleParser(stream);
      await this.reply?.(recipient);
      this.unread.push({ ...mail, recipient });
    };
    this.server = new SMTPServer({
      authOptional: true,
      disabledCommands: ["STARTTLS"],
      disableReverseLookup: true,
      closeTimeout: 100,
      onData: (stream, session, done) =>
        receive(stream, session.envelope.rcptTo[0].address).then(() => done(), done),
      ...options,
    });
    // A client that is stopped resets its connection.
    this.server.on("error", () => {});
    await once(this.server.listen(this.port, "127.0.0.1"), "listening");
    this.port = this.server.server.address().port;
    this.url = `smtp://127.0.0.1:${this.port}`;
    return this;
  }

  /** Waits until the unread mails are exactly one to each address, and gives them in that order. */
  async take(addresses) {
    await expect.poll(() => this.unread.map((mail) => mail.recipient).sort()).toEqual(addresses.toSorted());
    const mails = addresses.map((address) => this.unread.find((mail) => mail.recipient === address));
    this.unread = [];
    for (const mail of mails) expect(mail.html, "an HTML part beside the text").toContain("</html>");
    return mails;
  }

  close() {
    return new Promise((closed) => this.server.close(closed));
  }
}

export const linkIn = (mail) => mail.text.match(/^http\S+$/m)[0];

// A real SMTP server on loopback.

import { once } from "node:events";
import { expect } from "@playwright/test";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";

export class Mailbox {
  unread = [];

  static async open() {
    const mailbox = new Mailbox();
    mailbox.server = new SMTPServer({
      authOptional: true,
      disabledCommands: ["STARTTLS"],
      disableReverseLookup: true,
      closeTimeout: 100,
      onData: (stream, session, done) =>
        simpleParser(stream).then((mail) => {
          mailbox.unread.push({ ...mail, recipient: session.envelope.rcptTo[0].address });
          done();
        }, done),
    });
    // A client that is stopped resets its connection.
    mailbox.server.on("error", () => {});
    await once(mailbox.server.listen(0, "127.0.0.1"), "listening");
    mailbox.url = `smtp://127.0.0.1:${mailbox.server.server.address().port}`;
    return mailbox;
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

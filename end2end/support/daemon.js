// A program of the system, run in the foreground on loopback.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { expect } from "@playwright/test";

export async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Waits until it listens on the port. Gives its standard error so far, and a way to stop it. */
export async function startDaemon(program, args, port) {
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
  const daemon = spawn(program, args, { env, stdio: ["ignore", "ignore", "pipe"] });
  await once(daemon, "spawn");
  const closed = once(daemon, "close");
  let errors = "";
  daemon.stderr.on("data", (text) => {
    errors += text;
  });
  const isListening = () => {
    const socket = connect(port, "127.0.0.1");
    return once(socket, "connect").then(
      () => socket.end() && "listening",
      () => errors,
    );
  };
  await expect.poll(isListening).toBe("listening");
  return { errors: () => errors, stop: () => daemon.kill() && closed };
}

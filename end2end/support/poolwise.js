// The real program: the debug build, or the one that POOLWISE names.

import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const root = fileURLToPath(new URL("../..", import.meta.url));

/** The full path of a file of the repository. */
export const inRepository = (...parts) => resolve(root, ...parts);

export const program = inRepository(
  process.env.POOLWISE ?? `${process.env.CARGO_TARGET_DIR ?? "target"}/debug/poolwise`,
);

/** Runs a command to its end, and gives its standard output. Throws if it fails. */
export async function run(args, { env } = {}) {
  const options = { cwd: root, env: { ...process.env, ...env }, maxBuffer: Number.POSITIVE_INFINITY };
  return (await promisify(execFile)(program, args, options)).stdout;
}

/**
 * Starts a server, such as `start(["demo"])`, on a free port unless `addr` names one.
 * Gives its `origin`, the `output()` of both its streams so far, its `pid`, and `stop(signal)`, which gives the exit code.
 */
export async function start(args, { env, addr } = {}) {
  const options = { cwd: root, env: { ...process.env, ...env }, stdio: ["ignore", "pipe", "pipe"] };
  // With this signal ignored, a write past a limit on the size of files fails, as on a full disk.
  const command = ["-c", 'trap "" XFSZ; exec "$0" "$@"', program, ...args, "--addr", addr ?? "127.0.0.1:0"];
  const server = spawn("sh", command, options);
  const closed = once(server, "close");
  let output = "";
  server.stderr.setEncoding("utf8").on("data", (text) => {
    output += text;
  });

  const origin = await new Promise((listening, failed) => {
    createInterface(server.stdout).on("line", (line) => {
      output += `${line}\n`;
      const address = line.match(/http:\/\/[\w.-]+:\d+/);
      if (address) listening(address[0]);
    });
    closed.then(() => failed(new Error(`poolwise ended before it listened:\n${output}`)), failed);
  });
  const stop = async (signal = "SIGTERM") => {
    server.kill(signal);
    return (await closed)[0];
  };
  return { origin, pid: server.pid, output: () => output, stop };
}

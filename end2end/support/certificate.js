// A self-signed certificate for localhost.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Gives the paths of its two files, and their contents as `key` and `cert`. */
export function selfSigned(folder, { isAuthority = false } = {}) {
  const [keyFile, certFile] = ["key", "crt"].map((ending) => join(folder, `server.${ending}`));
  const request = `req -x509 -nodes -days 2 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=localhost
    -addext subjectAltName=DNS:localhost,IP:127.0.0.1 -addext basicConstraints=critical,CA:${isAuthority}`;
  execFileSync("openssl", [...request.split(/\s+/), "-keyout", keyFile, "-out", certFile], { stdio: "pipe" });
  return { keyFile, certFile, key: readFileSync(keyFile), cert: readFileSync(certFile) };
}

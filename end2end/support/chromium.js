// The system's Chromium: the one that CHROMIUM names, or else the first on PATH.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

function findOnPath() {
  const folders = process.env.PATH.split(delimiter);
  const found = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error("Chromium is not on PATH. Install it, or set CHROMIUM to its program.");
  return found;
}

export const launchOptions = {
  executablePath: process.env.CHROMIUM || findOnPath(),
  args: ["--disable-gpu", "--disable-quic"],
};

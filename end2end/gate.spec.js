// A pass, shown to the gate through Chromium's fake camera.

import { writeFile } from "node:fs/promises";
import { chromium, expect, test } from "@playwright/test";
import { launchOptions } from "./support/chromium.js";
import { signInAs } from "./support/demo.js";
import { press } from "./support/installation.js";
import { start } from "./support/poolwise.js";

let [demo, browser, phone, gate, film] = [];

test.beforeEach(async () => {
  demo = await start(["demo"]);
  film = test.info().outputPath("camera.mjpeg");
  const camera = ["--use-fake-device-for-media-stream", `--use-file-for-fake-video-capture=${film}`];
  await writeFile(film, "");
  browser = await chromium.launch({ ...launchOptions, args: [...launchOptions.args, ...camera] });
  const options = {
    baseURL: demo.origin,
    locale: "en-US",
    viewport: { width: 480, height: 800 },
    permissions: ["camera"],
  };
  [phone, gate] = [await browser.newPage(options), await browser.newPage(options)];
  await gate.addInitScript("delete window.BarcodeDetector");

  await signInAs(phone, "participant");
  await phone.goto("/me/pass");
  await writeFile(film, await phone.screenshot({ type: "jpeg", quality: 60 }));
  await signInAs(gate, "gate");
});

test.afterEach(async () => {
  await browser.close();
  await demo.stop();
});

/** Holds the pass before the camera, and gives the text that was read. */
async function show(expected) {
  const asked = gate.waitForRequest((request) => request.method() === "POST");
  await gate.getByRole("button", { name: "Scan with the camera" }).click();
  const text = (await asked).postDataJSON().text;
  await expect(gate.locator("#answer")).toContainText(expected);
  await gate.getByRole("button", { name: "Stop the camera" }).click();
  return text;
}

async function type(text, expected) {
  await gate.getByRole("searchbox").fill(text);
  await gate.keyboard.press("Enter");
  await expect(gate.locator("#answer")).toContainText(expected);
}

const prolonged = (pass) => pass.replace(/\.(\d{10})\./, (_, until) => `.${Number(until) + 86_400}.`);

test("a pass opens the gate until it is altered or revoked", async () => {
  const name = await phone.locator(".verdict strong").textContent();
  const pass = await show(`Yes${name}`);
  await type(prolonged(pass), "NoThis is not a genuine pass.");
  await gate.getByRole("heading", { level: 1 }).click();
  await gate.keyboard.type(`${pass}\n`);
  await expect(gate.locator("#answer")).toContainText(`Yes${name}`);

  await phone.goto("/me/history?report=open");
  await press(phone, "Report my positive test");
  await show(`No${name}`);
  await gate.reload();
  await expect(gate.getByRole("button", { name: "Scan with the camera" })).toBeVisible();
  await gate.context().setOffline(true);
  await type(pass, "NoNo connection. This pass was refused here");
});

test("a part of a name lists people, and only a choice is answered", async () => {
  const name = await phone.locator(".verdict strong").textContent();
  await type(name.slice(1), "Who is at the door?");
  await expect(gate.locator("#answer .verdict")).toHaveCount(0);
  await gate.getByRole("button", { name: `Check ${name}` }).click();
  await expect(gate.locator("#answer")).toContainText(`Yes${name}`);
});

test("with no connection the open page checks the signature and the time, and says so", async () => {
  await expect(gate.getByRole("button", { name: "Scan with the camera" })).toBeVisible();
  await gate.context().setOffline(true);
  const pass = await show(/Yes.*could not be checked for revocation/);
  await type(prolonged(pass), "NoThis is not a genuine pass.");
  await type("Ana", "Only a pass can be checked");

  await gate.context().setOffline(false);
  for (let day = 0; day < 3; day++) await press(gate, "+1 day");
  await show(/No.*This pass has run out/);
  await gate.context().setOffline(true);
  await type(pass, "NoThis pass has run out");
});

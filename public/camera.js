// Reads QR codes from the camera, with our own decoder, since many browsers have none.

import { readCode } from "./scanner.js";

const LOOK_EVERY_MS = 150;
/** A pass that stays in view is not checked again until it has been away this long. */
const SAME_PASS_MS = 2000;
const LONGEST_SIDE = 800;

/**
 * @param {HTMLVideoElement} video
 * @param {(text: string) => void} onCode
 * @returns {Promise<() => void>} What stops the camera.
 */
export async function watch(video, onCode) {
  const stream = await navigator.mediaDevices.getUserMedia({ video: { facingMode: "environment" } });
  Object.assign(video, { srcObject: stream, muted: true, hidden: false });
  await video.play();

  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d", { willReadFrequently: true });
  let last = { text: "", at: 0 };
  const timer = setInterval(() => {
    if (!context || video.videoWidth === 0) return;
    const scale = Math.min(1, LONGEST_SIDE / Math.max(video.videoWidth, video.videoHeight));
    canvas.width = video.videoWidth * scale;
    canvas.height = video.videoHeight * scale;
    context.drawImage(video, 0, 0, canvas.width, canvas.height);
    const { data, width, height } = context.getImageData(0, 0, canvas.width, canvas.height);
    const text = readCode(new Uint8Array(data.buffer), width, height);
    if (text === undefined) return;
    if (text !== last.text || performance.now() - last.at > SAME_PASS_MS) onCode(text);
    last = { text, at: performance.now() };
  }, LOOK_EVERY_MS);

  return () => {
    clearInterval(timer);
    for (const track of stream.getTracks()) track.stop();
    video.hidden = true;
  };
}

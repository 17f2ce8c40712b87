import type { Output } from "../report/context.js";

const CHUNK_LENGTH = 64 * 1024;

/** Writes to standard output as fast as it is read. A reader that leaves early, as `head` does, is no failure. */
export async function print(output: Output): Promise<void> {
  // Each write's callback receives its error; without a listener the stream would throw it as well.
  if (process.stdout.listenerCount("error") === 0) process.stdout.on("error", () => {});
  try {
    let chunk = "";
    for (const piece of typeof output === "string" ? [output] : output) {
      chunk += piece;
      if (chunk.length < CHUNK_LENGTH) continue;
      await write(chunk);
      chunk = "";
    }
    await write(chunk);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPIPE") throw error;
  }
}

function write(chunk: string): Promise<void> {
  return new Promise((done, fail) => process.stdout.write(chunk, (error) => (error ? fail(error) : done())));
}

/** Colour is used only on a terminal, and only if `NO_COLOR` and `TERM` allow it. */
export function wantsColour(): boolean {
  return process.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

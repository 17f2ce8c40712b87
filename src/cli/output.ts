import type { Output } from "../report/context.js";
import { visible } from "../text/quote.js";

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

/** `COLUMNS` wins, as it does for other tools. A pipe has no width, so that a finding stays one line for `grep`. */
export function terminalWidth(): number | undefined {
  const columns = Number(process.env.COLUMNS);
  return Number.isInteger(columns) && columns > 0 ? columns : process.stdout.columns || undefined;
}

/** Writes a report to the file that `--output` names, or else to standard output. */
export async function deliver(output: Output, file: string | undefined): Promise<void> {
  if (file === undefined) return print(output);
  await (await import("./write-file.js")).writeOutput(file, output);
  if (process.stderr.isTTY) console.error(`Wrote ${visible(file)}`);
}

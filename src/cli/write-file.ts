import { createWriteStream, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { Output } from "../report/context.js";
import { quote } from "../text/quote.js";
import { UsageError } from "./usage-error.js";

/** Writes a file that the user asked for, and makes its folder if need be. */
export async function writeOutput(path: string, output: Output): Promise<void> {
  try {
    mkdirSync(dirname(path), { recursive: true });
    await pipeline(Readable.from(output), createWriteStream(path));
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    throw new UsageError(`Cannot write ${quote(path)} (${code}). Name a file in a folder that you can write to.`);
  }
}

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
    throw cannotWrite(path, error);
  }
}

export function cannotWrite(path: string, error: unknown): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  return syscall
    ? new UsageError(`Cannot write ${quote(path)} (${code}). Check the path, and that you may write there.`)
    : error;
}

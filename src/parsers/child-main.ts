/** The program of the child process. `child-process.ts` starts it, and says why there is one. */

import { serialize } from "node:v8";
import type { ParseAnswer, ParseRequest } from "./child-process.js";

async function answer({ module, input }: ParseRequest): Promise<ParseAnswer> {
  const parser: { parse(input: unknown): unknown } | undefined = await import(module).catch(() => undefined);
  if (!parser) return "unavailable";
  try {
    return serialize(await parser.parse(input));
  } catch (error) {
    if (error instanceof RangeError) return "too-deep";
    throw error;
  }
}

process.on("message", async (request: ParseRequest) => process.send?.(await answer(request)));
process.send?.("ready" satisfies ParseAnswer);

/** The program of a child process. `child-process.ts` starts it, and says why there is one. */

import { serialize } from "node:v8";
import type { ParseAnswer, ParseRequest } from "./child-process.js";
import { compileLess } from "./compile-less.js";

interface ParserModule {
  parse(input: unknown): unknown;
}

function serve(): void {
  const parsers = new Map<string, ParserModule | undefined>();

  async function answer({ module, input }: ParseRequest): Promise<ParseAnswer> {
    if (!parsers.has(module)) parsers.set(module, await import(module).catch(() => undefined));
    const parser = parsers.get(module);
    if (!parser) return "unavailable";
    try {
      return serialize(await parser.parse(input));
    } catch (error) {
      if (error instanceof RangeError) return "too-deep";
      throw error;
    }
  }

  // Requests arrive ahead of their turn, and answers are told apart by their order alone.
  let last = Promise.resolve();
  process.on("message", (request: ParseRequest) => {
    last = last.then(async () => void process.send?.(await answer(request)));
  });
  process.send?.("ready" satisfies ParseAnswer);
}

compileLess();
serve();

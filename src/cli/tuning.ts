import { setFlagsFromString } from "node:v8";
import { compileLess } from "../parsers/compile-less.js";

/** A run that takes longer than this gains more from a large young generation than it pays for the memory. */
const SHORT_RUN_MS = 700;

/** V8 would double its young generation up to 32 MB, and to touch that much new memory takes a tenth of a short run. */
function keepYoungGenerationSmall(): void {
  setFlagsFromString("--semi-space-growth-factor=1");
  setTimeout(() => setFlagsFromString("--semi-space-growth-factor=2"), SHORT_RUN_MS).unref();
}

export function tuneForShortRun(): void {
  // Under other flags Node cannot use the bytecode of its own modules, so those for the output are loaded first.
  void process.stdout;
  if (compileLess()) keepYoungGenerationSmall();
}

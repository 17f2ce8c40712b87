import { compileLess } from "../parsers/compile-less.js";

export function tuneForShortRun(): void {
  // Under other flags Node cannot use the bytecode of its own modules, so those for the output are loaded first.
  void process.stdout;
  compileLess();
}

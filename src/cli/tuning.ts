import { setFlagsFromString } from "node:v8";

/**
 * A command is over before V8's optimiser has caught up, and its threads take processor time from the work meanwhile.
 * Without inlining it has far less to compile, and even a scan of several seconds ends sooner. A regular expression is
 * compiled once, to machine code, instead of first for an interpreter.
 */
export function tuneForShortRun(): void {
  // Under other flags Node cannot use the bytecode of its own modules, so those for the output are loaded first.
  void process.stdout;
  for (const f of (process.env.VF ?? "--no-turbo-inlining,--no-regexp-tier-up").split(",")) setFlagsFromString(f);
}

import { setFlagsFromString } from "node:v8";

/** The optimiser has far less to compile, and a regular expression is not first compiled for an interpreter. */
const LESS_COMPILING = ["--no-turbo-inlining", "--no-regexp-tier-up"];

/** By V8's major version, for those on which they were measured: V8 complains of a flag that it does not know. */
const FLAGS: Readonly<Record<string, readonly string[]>> = {
  // A function must also run three times as long before it is optimised.
  11: [...LESS_COMPILING, "--interrupt-budget=400000"],
  12: LESS_COMPILING,
  13: LESS_COMPILING,
};

/**
 * A scan is over before V8's optimiser has caught up with it, and meanwhile the optimiser's threads take processor time
 * from the work. These flags only choose what is compiled from now on, so that they are safe to set in a running process.
 */
export function compileLess(): void {
  for (const flag of FLAGS[Number.parseInt(process.versions.v8, 10)] ?? []) setFlagsFromString(flag);
}

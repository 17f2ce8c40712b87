import { appendFileSync, statSync } from "node:fs";

/** Ends its process on the first `crashes` calls, which it counts in the file `tally`. */
export function parse({ tally, crashes }) {
  appendFileSync(tally, ".");
  if (statSync(tally).size <= crashes) process.kill(process.pid, "SIGKILL");
  return "parsed";
}

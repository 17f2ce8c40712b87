import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export interface Cost {
  readonly seconds: number;
  /** Peak resident memory. */
  readonly megabytes: number;
}

const REPORT_MEMORY = fileURLToPath(new URL("./report-memory.cjs", import.meta.url));

function runOnce(args: readonly string[]): Cost {
  const start = performance.now();
  const { output, status } = spawnSync(process.execPath, ["--require", REPORT_MEMORY, ...args], {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
  });
  // Exit code 1 is a checker's way to say that it found something.
  if (status !== 0 && (status !== 1 || output[2].length > 0)) throw new Error(`${args.join(" ")} failed: ${output[2]}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(output[3]) / 1024 };
}

function median(values: number[]): number {
  return values.sort((one, other) => one - other)[Math.floor(values.length / 2)];
}

/** The median cost of each whole Node process. The commands take turns, so that a busy moment slows all of them. */
export function measure(commands: readonly (readonly string[])[], runs: number): Cost[] {
  const rounds = Array.from({ length: runs }, () => commands.map(runOnce));
  return commands.map((_, index) => ({
    seconds: median(rounds.map((round) => round[index].seconds)),
    megabytes: median(rounds.map((round) => round[index].megabytes)),
  }));
}

/** A local program that translates its standard input to its standard output, such as `apertium -u eng-spa`. */

import { spawn } from "node:child_process";
import { quote } from "../../text/quote.js";
import { type Batch, type Engine, EngineError } from "../engine.js";

export interface CommandSettings {
  /** A command line of the user's own, which a shell runs. No text of the repository is put into it. */
  readonly command: string;
  readonly env: NodeJS.ProcessEnv;
  readonly timeoutSeconds: number;
}

const MOST_OUTPUT = 4 * 1024 * 1024;

/**
 * Node connects a child by sockets, which a script that opens `/dev/stdin` cannot use, and Apertium is one. So the
 * command stands between two real pipes, and its exit code comes back by a descriptor of its own.
 */
function betweenPipes(command: string): string {
  return `exec 4>&1; exit "$( { cat | { (\n${command}\n) 3>&- 4>&-; echo $? >&3; } | cat >&4; } 3>&1 )"`;
}

function run(input: string, batch: Batch, { command, env, timeoutSeconds }: CommandSettings, signal: AbortSignal) {
  return new Promise<string>((resolve, reject) => {
    const { TRANSLATE_API_KEY: _, ...inherited } = env;
    // In a process group of its own, a whole pipeline can be ended at once.
    const isPosix = process.platform !== "win32";
    const child = spawn(isPosix ? betweenPipes(command) : command, {
      shell: true,
      detached: isPosix,
      env: { ...inherited, TRANSLATE_FROM: batch.sourceLocale, TRANSLATE_TO: batch.locale },
    });
    const output = { stdout: "", stderr: "" };
    const failure = (problem: string): EngineError => new EngineError(`The engine ${quote(command)} ${problem}`);
    const stop = (error: unknown): void => {
      reject(error);
      try {
        if (child.pid) process.kill(isPosix ? -child.pid : child.pid, "SIGKILL");
      } catch {
        // It has ended by itself.
      }
    };
    const onAbort = (): void => stop(signal.reason);
    const tooSlow = `gave no answer in ${timeoutSeconds} s. Set \`TRANSLATE_TIMEOUT\` to wait longer.`;
    const timer = setTimeout(() => stop(failure(tooSlow)), timeoutSeconds * 1000);
    signal.addEventListener("abort", onAbort);
    for (const name of ["stdout", "stderr"] as const) {
      child[name].setEncoding("utf8").on("data", (chunk) => {
        output[name] += chunk;
        if (output[name].length > MOST_OUTPUT) stop(failure("prints far more than it was given. Check the command."));
      });
    }
    // A program that fails does not read its input, and its exit code says more than the broken pipe.
    child.stdin.on("error", () => {}).end(input);
    child.on("error", (error) => reject(failure(`could not be started: ${error.message}.`)));
    child.on("close", (code, endedBy) => {
      clearTimeout(timer);
      signal.removeEventListener("abort", onAbort);
      const said = (output.stderr || output.stdout).trim();
      if (code === 0) resolve(output.stdout);
      else reject(failure(`ended with ${code ?? endedBy}${said && `: ${quote(said, 200)}`}. Check the command.`));
    });
  });
}

export function commandEngine(settings: CommandSettings): Engine {
  async function translate(batch: Batch, signal: AbortSignal): Promise<(string | undefined)[]> {
    signal.throwIfAborted();
    const { items } = batch;
    // An empty line keeps a program from taking two texts for one sentence.
    const output = await run(`${items.map(({ text }) => text).join("\n\n")}\n`, batch, settings, signal);
    const lines = output.split("\n").filter((line) => line.trim() !== "");
    if (lines.length === items.length) return lines;
    if (items.length === 1) return [undefined];
    // Nothing tells which line answers which text, so each half is sent by itself.
    const half = Math.ceil(items.length / 2);
    const first = await translate({ ...batch, items: items.slice(0, half) }, signal);
    return [...first, ...(await translate({ ...batch, items: items.slice(half) }, signal))];
  }
  return { takesFeedback: false, translate };
}

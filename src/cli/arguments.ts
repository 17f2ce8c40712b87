import { parseArgs } from "node:util";
import { nearest } from "../text/nearest.js";
import { quote } from "../text/quote.js";
import { UsageError } from "./usage-error.js";

export const FLAGS = {
  dir: { type: "string", short: "d" },
  format: { type: "string", short: "f" },
  output: { type: "string", short: "o" },
  locale: { type: "string", multiple: true },
  rule: { type: "string", multiple: true },
  quiet: { type: "boolean", short: "q" },
  config: { type: "string" },
  ci: { type: "boolean" },
  verbose: { type: "boolean" },
  "skip-code": { type: "boolean" },
  "skip-health": { type: "boolean" },
  "skip-sync": { type: "boolean" },
  history: { type: "string" },
  base: { type: "string" },
  head: { type: "string" },
  staged: { type: "boolean" },
  action: { type: "boolean" },
  check: { type: "boolean" },
  library: { type: "string" },
  prune: { type: "boolean" },
  "add-missing": { type: "boolean" },
  "engine-command": { type: "string" },
  "dry-run": { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

export type FlagName = keyof typeof FLAGS;
type Value<Flag> = Flag extends { multiple: true } ? string[] : Flag extends { type: "string" } ? string : boolean;
export type Flags = { readonly [Name in FlagName]?: Value<(typeof FLAGS)[Name]> };

export interface Invocation {
  /** The command's argument. A folder may also be given with `--dir`. */
  readonly target: string | undefined;
  readonly flags: Flags;
}

export interface Command {
  /** The flags that it takes besides `--help` and `--version`. A command that takes `--dir` also takes the folder as an argument. */
  readonly flags: readonly FlagName[];
  /** What its one argument is, if it takes one that is no folder. */
  readonly argument?: string;
  /** Its output is all written when `run` ends, so that Node need not wind down, which is slow with a full heap. */
  readonly exitsAtOnce?: boolean;
  /** Resolves to the exit code. */
  run(invocation: Invocation): Promise<number>;
}

/** `scan` is the command where none is named. `named` is the one that was. */
export function parseInvocation(
  args: string[],
  commands: { readonly scan: Command } & Readonly<Record<string, Command>>,
): { command: Command; named: string | undefined; invocation: Invocation } {
  // Parsing is not strict, because Node's own errors name no remedy that fits this program.
  const { values, positionals, tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  const named = Object.hasOwn(commands, positionals[0] ?? "") ? positionals.shift() : undefined;
  const name = named ?? "scan";
  const command = commands[name] as Command;
  const flags = values as Flags;
  if (flags.help || flags.version) return { command, named, invocation: { target: undefined, flags } };

  const usage = (problem: string) =>
    new UsageError(`${problem} See \`i18n-doctor ${named ? `${named} ` : ""}--help\`.`);
  const [problem] = tokens.flatMap((token) => (token.kind === "option" && flagProblem(token, name, command)) || []);
  if (problem) throw usage(problem);
  const targets = flags.dir === undefined ? positionals : [flags.dir, ...positionals];
  const most = command.argument || command.flags.includes("dir") ? 1 : 0;
  if (targets.length > most) {
    const given = targets.map((target) => quote(target)).join(" and ");
    throw usage(`\`${name}\` takes ${most ? "one" : "no"} ${command.argument ?? "folder"}, but was given ${given}.`);
  }
  return { command, named, invocation: { target: targets[0], flags } };
}

function flagProblem(
  { name, rawName, value, inlineValue }: { name: string; rawName: string; value?: string; inlineValue?: boolean },
  commandName: string,
  command: Command,
): string | undefined {
  if (!command.flags.includes(name as FlagName)) {
    const meant = nearest(name, command.flags, Math.min(2, name.length / 3));
    return `\`${commandName}\` has no option ${quote(rawName)}.${meant ? ` Did you mean \`--${meant}\`?` : ""}`;
  }
  if (FLAGS[name as FlagName].type === "boolean") {
    return value === undefined ? undefined : `${quote(rawName)} takes no value.`;
  }
  return !value || (!inlineValue && value.startsWith("-")) ? `${quote(rawName)} needs a value.` : undefined;
}

import { parseArgs } from "node:util";
import { quote } from "../text/quote.js";
import { UsageError } from "./usage-error.js";

const FLAGS = {
  dir: { type: "string", short: "d" },
  format: { type: "string", short: "f" },
  config: { type: "string" },
  ci: { type: "boolean" },
  verbose: { type: "boolean" },
  "skip-code": { type: "boolean" },
  "skip-health": { type: "boolean" },
  "skip-sync": { type: "boolean" },
  history: { type: "string" },
  base: { type: "string" },
  head: { type: "string" },
  prune: { type: "boolean" },
  "add-missing": { type: "boolean" },
  "dry-run": { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

export type FlagName = keyof typeof FLAGS;
export type Flags = { readonly [Name in FlagName]?: (typeof FLAGS)[Name]["type"] extends "string" ? string : boolean };

export interface Invocation {
  /** The folder or address that was given, as an argument or with `--dir`. */
  readonly target: string | undefined;
  readonly flags: Flags;
}

export interface Command {
  /** The flags that it takes besides `--help` and `--version`. A command that takes `--dir` also takes the folder as an argument. */
  readonly flags: readonly FlagName[];
  /** Its output is all written when `run` ends, so that Node need not wind down, which is slow with a full heap. */
  readonly exitsAtOnce?: boolean;
  /** Resolves to the exit code. */
  run(invocation: Invocation): Promise<number>;
}

/** `scan` is the command where none is named. */
export function parseInvocation(
  args: string[],
  commands: { readonly scan: Command } & Readonly<Record<string, Command>>,
): { command: Command; invocation: Invocation } {
  // Parsing is not strict, because Node's own errors name no remedy that fits this program.
  const { values, positionals, tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  const name = Object.hasOwn(commands, positionals[0] ?? "") ? (positionals.shift() as string) : "scan";
  const command = commands[name] as Command;
  const flags = values as Flags;
  if (flags.help || flags.version) return { command, invocation: { target: undefined, flags } };

  for (const token of tokens) if (token.kind === "option") checkFlag(token, name, command);
  const targets = flags.dir === undefined ? positionals : [flags.dir, ...positionals];
  const most = command.flags.includes("dir") ? 1 : 0;
  if (targets.length > most) {
    const given = targets.map((target) => quote(target)).join(" and ");
    throw usage(`\`${name}\` takes ${most ? "one" : "no"} folder, but was given ${given}.`);
  }
  return { command, invocation: { target: targets[0], flags } };
}

function checkFlag(
  { name, rawName, value, inlineValue }: { name: string; rawName: string; value?: string; inlineValue?: boolean },
  commandName: string,
  command: Command,
): void {
  if (!command.flags.includes(name as FlagName)) throw usage(`\`${commandName}\` has no option ${quote(rawName)}.`);
  if (FLAGS[name as FlagName].type === "boolean") {
    if (value !== undefined) throw usage(`${quote(rawName)} takes no value.`);
  } else if (!value || (!inlineValue && value.startsWith("-"))) {
    throw usage(`${quote(rawName)} needs a value.`);
  }
}

function usage(problem: string): UsageError {
  return new UsageError(`${problem} See \`i18n-doctor --help\`.`);
}

import { quote } from "../text/quote.js";
import { FLAGS, type FlagName } from "./arguments.js";
import { COMMANDS } from "./commands.js";
import { print } from "./output.js";
import { UsageError } from "./usage-error.js";

/** An option's value as the help shows it, if it takes one, and what it does. */
type OptionHelp = readonly [value: string, meaning: string];

interface CommandHelp {
  /** Its arguments. */
  readonly usage: string;
  readonly summary: string;
  readonly details?: string;
  /** Its own options, and those that mean something else here. */
  readonly options?: Readonly<Partial<Record<FlagName, OptionHelp>>>;
  readonly examples?: readonly string[];
}

const SHARED_OPTIONS: Readonly<Partial<Record<FlagName, OptionHelp>>> = {
  dir: ["<dir>", "The project's folder"],
  config: ["<file>", "Use this file in place of .i18n-doctor.yml"],
  "skip-code": ["", "Leave out source files: key use and hardcoded text"],
  "skip-health": ["", "Leave out translations"],
  "skip-sync": ["", "Leave out published keys"],
  output: ["<file>", "Write the report to a file"],
  locale: ["<codes>", "Show only these locales, such as de,fr"],
  rule: ["<ids>", "Show only these rules"],
  quiet: ["", "Show only errors"],
  verbose: ["", "Cut no list short"],
  help: ["", "Show this help"],
};

const FILTERS_NOTE = "--locale, --rule and --quiet change neither the score nor the exit code.";

const PAGES: Readonly<Record<Exclude<keyof typeof COMMANDS, "doctor">, CommandHelp>> = {
  scan: {
    usage: "[dir | GitHub URL]",
    summary: "Report on a whole project (default; alias: doctor)",
    details: `It exits with 0 whatever it finds, unless --ci is given.\n${FILTERS_NOTE}`,
    options: {
      format: ["<name>", "eslint (default), json, markdown, sarif, github,\nhtml or badge"],
      ci: ["", "Exit with 1 under the threshold, or with no catalog"],
      history: ["<n>", "With --format html, plot the last n relevant commits"],
    },
    examples: ["scan --quiet", "scan --locale de --rule missing-translations --verbose", "scan -o report.html"],
  },
  review: {
    usage: "[dir]",
    summary: "Report what a change broke or fixed",
    details: `It exits with 1 when the check fails.\n${FILTERS_NOTE}`,
    options: {
      format: ["<name>", "eslint (default), json, markdown, sarif or github"],
      ci: ["", "Accepted, and changes nothing"],
      base: ["<ref>", "The branch to merge into (default: the default branch)"],
      staged: ["", "Judge what is about to be committed, against HEAD"],
      head: ["<ref>", "The change (default: the working tree)"],
    },
    examples: ["review", "review --staged --quiet", "review --base origin/main --head feature"],
  },
  fix: {
    usage: "[dir]",
    summary: "Repair translations in place",
    details: "It makes only the edits that are certain, and says what it left and why.",
    options: {
      prune: ["", "Remove the keys that the source lacks"],
      "add-missing": ["", "Add missing keys, without changing what users see"],
      base: ["<ref>", "Carry keys renamed since <ref> into every locale"],
      "dry-run": ["", "Print a diff and write nothing"],
    },
    examples: ["fix --dry-run", "fix --prune --base origin/main"],
  },
  translate: {
    usage: "[dir]",
    summary: "Fill missing, empty and copied entries by machine",
    details:
      "It writes nothing that a rule would report. For an OpenAI-compatible endpoint,\nset TRANSLATE_URL, TRANSLATE_MODEL and TRANSLATE_API_KEY.",
    options: {
      locale: ["<codes>", "Translate only into these locales, such as de,fr"],
      base: ["<ref>", "Translate only the keys added since <ref>"],
      "engine-command": ["<cmd>", "A program that translates its standard input"],
      "dry-run": ["", "Count what would be sent, and send nothing"],
    },
    examples: ["translate --dry-run", 'translate --locale es --engine-command "apertium -u eng-spa"'],
  },
  init: {
    usage: "[dir]",
    summary: "Write .i18n-doctor.yml from what is detected",
    details: "It overwrites nothing, and takes over Better i18n's i18n.config.ts.",
    options: { action: ["", "Also write a workflow for the GitHub Action"] },
  },
  types: {
    usage: "[dir]",
    summary: "Write TypeScript types for the keys",
    details: "For i18next, next-intl, vue-i18n and react-intl, from the source locale.",
    options: {
      output: ["<file>", "Default: i18n-doctor.d.ts, in src if there is one"],
      library: ["<name>", "The library's package, where it is not detected"],
      check: ["", "Write nothing, and exit with 1 if it is out of date"],
    },
    examples: ["types", "types --check"],
  },
  explain: {
    usage: "[rule]",
    summary: "Say what a rule reports, or list the rules",
    examples: ["explain placeholder-mismatch"],
  },
  serve: {
    usage: "",
    summary: "Run the GitHub App",
    details: "It reads its settings from the environment and .env. See docs/install.md.",
  },
  action: {
    usage: "",
    summary: "Give the App's review in a GitHub workflow",
    details: "The GitHub Action runs it. See docs/github-actions.md.",
  },
  help: { usage: "[command]", summary: "Show a command's options, as --help does" },
};

const MEANING_COLUMN = 25;

function row(term: string, meaning: string): string {
  return `  ${term}  `.padEnd(MEANING_COLUMN) + meaning.replaceAll("\n", `\n${" ".repeat(MEANING_COLUMN)}`);
}

function section(heading: string, lines: readonly string[]): string | false {
  return lines.length > 0 && [heading, ...lines].join("\n");
}

function overview(): (string | false)[] {
  return [
    "Finds missing, orphaned and broken translations.",
    section("Usage", ["  i18n-doctor [command] [options]"]),
    section(
      "Commands",
      Object.entries(PAGES).map(([name, { summary }]) => row(name, summary)),
    ),
    section("Options", [row("-h, --help", "Show this help, or a command's"), row("-v, --version", "Show the version")]),
    section("Options of scan", optionRows("scan").slice(0, -1)),
    "Exit codes: 0 done, 1 the check fails, 2 bad usage or config, or unreadable.",
  ];
}

function optionRows(name: keyof typeof PAGES): string[] {
  return [...COMMANDS[name].flags, "help" as const].map((flag) => {
    const [value, meaning] = PAGES[name].options?.[flag] ?? SHARED_OPTIONS[flag] ?? ["", ""];
    const option = FLAGS[flag];
    return row(`${"short" in option ? `-${option.short},` : "   "} --${flag} ${value}`.trimEnd(), meaning);
  });
}

function commandPage(name: keyof typeof PAGES): (string | false)[] {
  const { usage, summary, details, examples = [] } = PAGES[name];
  const line = ["i18n-doctor", name, usage, COMMANDS[name].flags.length > 0 && "[options]"].filter(Boolean).join(" ");
  return [
    [`${summary}.`, details].filter(Boolean).join("\n"),
    section("Usage", [`  ${line}`]),
    section("Options", optionRows(name)),
    section(
      "Examples",
      examples.map((example) => `  i18n-doctor ${example}`),
    ),
  ];
}

/** The help of one command, or else the list of them all. */
export function helpText(command?: string): string {
  const name = command === "doctor" ? "scan" : command;
  if (name !== undefined && !Object.hasOwn(PAGES, name)) {
    throw new UsageError(`There is no command named ${quote(name)}. See \`i18n-doctor --help\`.`);
  }
  const parts = name === undefined ? overview() : commandPage(name as keyof typeof PAGES);
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

export async function printHelp(command?: string): Promise<number> {
  await print(helpText(command));
  return 0;
}

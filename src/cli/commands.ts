import type { Command, FlagName } from "./arguments.js";

const ENGINE_FLAGS: readonly FlagName[] = ["dir", "config", "skip-code", "skip-health", "skip-sync"];
const REPORT_FLAGS: readonly FlagName[] = [
  ...ENGINE_FLAGS,
  "format",
  "output",
  "locale",
  "rule",
  "quiet",
  "verbose",
  "ci",
];

const scan: Command = {
  flags: [...REPORT_FLAGS, "history"],
  exitsAtOnce: true,
  run: async (invocation) => (await import("./scan.js")).runScan(invocation),
};

/** Each command imports its code when it runs, so that none pays for another's. */
export const COMMANDS = {
  scan,
  doctor: scan,
  review: {
    flags: [...REPORT_FLAGS, "base", "head", "staged"],
    run: async (invocation) => (await import("./review.js")).runReview(invocation),
  },
  fix: {
    flags: ["dir", "config", "skip-code", "verbose", "prune", "add-missing", "dry-run", "base"],
    run: async (invocation) => (await import("./fix.js")).runFix(invocation),
  },
  translate: {
    flags: ["dir", "config", "locale", "base", "engine-command", "dry-run", "verbose"],
    run: async (invocation) => (await import("./translate.js")).runTranslate(invocation),
  },
  init: {
    flags: ["dir", "action"],
    run: async (invocation) => (await import("./init.js")).runInit(invocation),
  },
  types: {
    flags: ["dir", "config", "output", "library", "check"],
    run: async (invocation) => (await import("./types.js")).runTypes(invocation),
  },
  explain: {
    flags: [],
    argument: "rule",
    run: async (invocation) => (await import("./explain.js")).runExplain(invocation),
  },
  help: {
    flags: [],
    argument: "command",
    run: async ({ target }) => (await import("./help.js")).printHelp(target),
  },
  action: {
    flags: [],
    run: async () => (await import("./action.js")).runActionCommand(),
  },
  serve: {
    flags: [],
    async run() {
      await (await import("../app/serve.js")).serve();
      return 0;
    },
  },
} satisfies Record<string, Command>;

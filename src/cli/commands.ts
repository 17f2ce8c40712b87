import type { Command, FlagName } from "./arguments.js";
import { UsageError } from "./usage-error.js";

const ENGINE_FLAGS: readonly FlagName[] = ["dir", "config", "skip-code", "skip-health", "skip-sync"];
const REPORT_FLAGS: readonly FlagName[] = [...ENGINE_FLAGS, "format", "verbose", "ci"];

const scan: Command = {
  flags: [...REPORT_FLAGS, "history"],
  run: async (invocation) => (await import("./scan.js")).runScan(invocation),
};

/** Each command imports its code when it runs, so that none pays for another's. */
export const COMMANDS = {
  scan,
  doctor: scan,
  review: {
    flags: [...REPORT_FLAGS, "base", "head"],
    run: async (invocation) => (await import("./review.js")).runReview(invocation),
  },
  serve: {
    flags: [],
    async run() {
      const { serve } = await import("../app/serve.js");
      // What stops the App from starting is a setting or a port, and its message says which.
      await serve().catch((error: Error) => Promise.reject(new UsageError(error.message)));
      return 0;
    },
  },
} satisfies Record<string, Command>;

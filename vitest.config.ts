import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Vitest would leave one core idle, which on a two-core machine doubles the time.
    maxWorkers: availableParallelism(),
  },
});

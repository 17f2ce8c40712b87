import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** Signs of a test that replaces a module or changes what the whole process shares, as the App's tests do the clock. */
const CHANGES_PROCESS = /\bvi\.|"nock"|process\.chdir|support\/github|src\/app\//;

const files = readdirSync("test", { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".test.ts"))
  .map((path) => `test/${path.replaceAll("\\", "/")}`);
const isolated = files.filter((path) => CHANGES_PROCESS.test(readFileSync(path, "utf8")));

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Vitest would leave one core idle, which on a two-core machine doubles the time.
    maxWorkers: availableParallelism(),
    // The engine keeps no state in modules, so the other files share a process and load the source once between them.
    projects: [
      { extends: true, test: { name: "shared", include: ["test/**/*.test.ts"], exclude: isolated, isolate: false } },
      { extends: true, test: { name: "isolated", include: isolated } },
    ],
  },
});

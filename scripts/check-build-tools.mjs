/** Runs before a build, to explain a missing compiler: npm leaves it out under NODE_ENV=production. */

import { createRequire } from "node:module";

try {
  createRequire(import.meta.url).resolve("typescript/package.json");
} catch {
  console.error(
    "i18n-doctor is built from its source, which takes its development dependencies. " +
      "NODE_ENV=production and --omit=dev leave them out.\n" +
      "Run `npm ci --include=dev`, and then, to save space, `npm prune --omit=dev --ignore-scripts`.",
  );
  process.exit(1);
}

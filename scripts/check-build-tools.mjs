/** Runs before a build, to see to a missing compiler: npm leaves it out of a global install, and under NODE_ENV=production. */

import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";

function hasCompiler() {
  try {
    return createRequire(import.meta.url).resolve("typescript/package.json") !== undefined;
  } catch {
    return false;
  }
}

const { npm_config_global: isGlobal, npm_config_install_links: installsLinks, npm_execpath: npm } = process.env;

/**
 * To install from a git URL, npm builds in a temporary clone. With `--global`, as pre-commit runs it, npm passes that
 * flag on to the install of the clone's dependencies, which then installs none there. Without `--install-links` it also
 * leaves only a link to the clone, which it deletes, so that such an install had better fail.
 */
function installInClone() {
  if (isGlobal !== "true" || installsLinks !== "true" || !npm) return false;
  const args = [
    npm,
    "ci",
    "--global=false",
    "--prefix=.",
    "--include=dev",
    "--ignore-scripts",
    "--no-audit",
    "--no-fund",
  ];
  return spawnSync(process.execPath, args, { stdio: ["ignore", "ignore", "inherit"] }).status === 0;
}

if (!hasCompiler() && !installInClone()) {
  if (isGlobal === "true") console.error("To install i18n-doctor globally from git, add `--install-links`.");
  else
    console.error(
      "i18n-doctor is built from its source, which takes its development dependencies. " +
        "NODE_ENV=production and --omit=dev leave them out.\n" +
        "Run `npm ci --include=dev`, and then, to save space, `npm prune --omit=dev --ignore-scripts`.",
    );
  process.exit(1);
}

/**
 * Bundles the compiled CLI into `dist/bin`. Loading its hundred-odd modules one by one takes longer than scanning a
 * typical project, so those that every scan needs become one file. The rest still load only when they are needed.
 */

import { readFileSync, rmSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";

const dist = resolve(dirname(fileURLToPath(import.meta.url)), "../dist");
const bin = resolve(dist, "bin");
const dependencies = Object.keys(JSON.parse(readFileSync(resolve(dist, "../package.json"), "utf8")).dependencies);
/** With all that they import statically. */
const EVERY_SCAN =
  /[\\/]dist[\\/](?:cli[\\/]scan|report[\\/]terminal[\\/]documents|formats[\\/]json|syntax[\\/]i18next)\.js$/;

/** A module finds assets and child processes beside its own file, so it keeps that file's address. */
const keepModuleUrls = {
  name: "keep-module-urls",
  transform(code, id) {
    const original = JSON.stringify(relative(bin, id).split(sep).join("/"));
    return code.replaceAll("import.meta.url", `new URL(${original}, import.meta.url).href`);
  },
};

/** To `import` one of Node's own modules is to load all its lazy parts, such as Web Crypto. */
const lazyBuiltins = {
  name: "lazy-builtins",
  renderChunk: (code) =>
    code.replace(
      /^import (\{[^}]*\}) from ("node:[\w/]+");$/gm,
      (_, names, id) => `const ${names.replaceAll(" as ", ": ")} = process.getBuiltinModule(${id});`,
    ),
};

rmSync(bin, { recursive: true, force: true });
await build({
  input: { "i18n-doctor": resolve(dist, "cli/main.js") },
  platform: "node",
  external: (id) => id.startsWith("node:") || dependencies.some((name) => `${id}/`.startsWith(`${name}/`)),
  plugins: [keepModuleUrls, lazyBuiltins],
  checks: { ineffectiveDynamicImport: false },
  output: { dir: bin, comments: false, codeSplitting: { groups: [{ name: "scan", test: EVERY_SCAN }] } },
});

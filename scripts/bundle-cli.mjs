/**
 * Bundles the compiled CLI into `dist/bin`. Loading its hundred-odd modules one by one takes longer than scanning a
 * typical project, so they become a few files. What the code imports on demand is still loaded only when it is needed.
 * All are CommonJS, which spares Node starting its loader for ES modules, and each gets its bytecode.
 */

import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";
import { IMPORT, writeBytecode } from "../dist/cli/bytecode.js";
import { compileLess } from "../dist/parsers/compile-less.js";

const dist = resolve(dirname(fileURLToPath(import.meta.url)), "../dist");
const bin = resolve(dist, "bin");
const dependencies = Object.keys(JSON.parse(readFileSync(resolve(dist, "../package.json"), "utf8")).dependencies);
/** The App is not bundled. This path leads to it from `dist/cli` and from `dist/bin` alike. */
const APP = "../app/serve.js";

function isExternal(id) {
  return id === APP || id.startsWith("node:") || dependencies.some((it) => `${id}/`.startsWith(`${it}/`));
}

/** A module finds assets and child processes beside its own file, so it keeps that file's address. */
const keepModuleUrls = {
  name: "keep-module-urls",
  transform(code, id) {
    const original = JSON.stringify(relative(bin, id).split(sep).join("/"));
    return code.replaceAll("import.meta.url", `new URL(${original}, import.meta.url).href`);
  },
};

/** What `require` gives for an ES module holds its default export; rolldown would take the whole for it. */
const defaultExports = {
  name: "default-exports",
  renderChunk: (code) => code.replace(/(__toESM\([\w$]+), 1\)/g, "$1)"),
};

/** The launcher runs each file as the body of a function, which can have no `#!` line and no `import()`. */
const asFunctionBodies = {
  name: "as-function-bodies",
  renderChunk: (code) =>
    code
      .replace(/^#!.*/, "")
      .replace(/\bimport\("([^"]+)"\)/g, (call, id) => (isExternal(id) ? `${IMPORT}("${id}")` : call)),
};

/** These modules, and all that they import at once. */
function withImports(...paths) {
  const found = new Set(paths.map((path) => resolve(dist, path)));
  for (const id of found) {
    for (const [, path] of readFileSync(id, "utf8").matchAll(/^(?:import|export) [^;]*?"(\.[^"]+)";$/gm)) {
      found.add(resolve(dirname(id), path));
    }
  }
  return found;
}

/** Other commands share parts of a default scan, which would cut it into a dozen files. */
const start = withImports("cli/main.js");
const scan = withImports("cli/scan.js", "report/terminal/documents.js");
const groups = [{ name: "scan", test: (id) => scan.has(id) && !start.has(id), includeDependenciesRecursively: false }];

const common = { platform: "node", preserveEntrySignatures: false, checks: { ineffectiveDynamicImport: false } };
const output = { dir: bin, format: "cjs", strict: true, comments: false };

rmSync(bin, { recursive: true, force: true });
const bundle = await build({
  ...common,
  input: { main: resolve(dist, "cli/main.js") },
  external: isExternal,
  makeAbsoluteExternalsRelative: false,
  plugins: [keepModuleUrls, defaultExports, asFunctionBodies],
  output: { ...output, codeSplitting: { groups } },
});
await build({ ...common, input: { "i18n-doctor": resolve(dist, "cli/launch.js") }, output });
writeFileSync(resolve(bin, "package.json"), '{ "type": "commonjs" }\n');

// The bytecode must be made under the flags that the launcher sets.
compileLess();
for (const { fileName } of bundle.output) writeBytecode(resolve(bin, fileName));

/**
 * Bundles the compiled CLI into `dist/bin`. Loading and compiling its hundred-odd modules takes longer than scanning a
 * typical project, so those that every scan needs become one file with its bytecode beside it. The rest still load
 * only when they are needed. All are CommonJS, which spares Node starting its loader for ES modules.
 */

import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";
import { writeCodeCache } from "../dist/cli/code-cache.js";

const dist = resolve(dirname(fileURLToPath(import.meta.url)), "../dist");
const bin = resolve(dist, "bin");
const dependencies = Object.keys(JSON.parse(readFileSync(resolve(dist, "../package.json"), "utf8")).dependencies);
/** With all that they import statically. */
const EVERY_SCAN =
  /[\\/]dist[\\/](?:cli[\\/](?:scan|arguments)|report[\\/]terminal[\\/]documents|formats[\\/]json[\\/]reader|runtimes[\\/]i18next[\\/]runtime)\.js$/;
/** From `dist/cli` and from `dist/bin` alike. The App runs as it was compiled. */
const APP = "../app/serve.js";

/** A module finds assets and child processes beside its own file, so it keeps that file's address. */
const keepModuleUrls = {
  name: "keep-module-urls",
  transform(code, id) {
    const original = JSON.stringify(relative(bin, id).split(sep).join("/"));
    return code.replaceAll("import.meta.url", `new URL(${original}, import.meta.url).href`);
  },
};

/** Code that runs from its bytecode cannot `import()`. */
const requireInCore = {
  name: "require-in-core",
  renderChunk(code, { name }) {
    if (name !== "core") return null;
    const required = code.replace(/\bimport\(("node:[\w/]+")\)/g, "require($1)");
    if (/\bimport\(/.test(required)) this.error("The core imports a package on demand. Use `createRequire` there.");
    return required;
  },
};

/** What `require` gives for an ES module holds its default export; rolldown would take the whole for it. */
const defaultExports = {
  name: "default-exports",
  renderChunk: (code) => code.replace(/(__toESM\([\w$]+), 1\)/g, "$1)"),
};

const common = { platform: "node", checks: { ineffectiveDynamicImport: false } };
const output = { dir: bin, format: "cjs", strict: true, comments: false };

rmSync(bin, { recursive: true, force: true });
await build({
  ...common,
  input: resolve(dist, "cli/main.js"),
  external: (id) => id === APP || id.startsWith("node:") || dependencies.some((it) => `${id}/`.startsWith(`${it}/`)),
  makeAbsoluteExternalsRelative: false,
  plugins: [keepModuleUrls, requireInCore, defaultExports],
  output: {
    ...output,
    chunkFileNames: ({ name }) => (name === "core" ? "core.js" : "[name]-[hash].js"),
    codeSplitting: { groups: [{ name: "core", test: EVERY_SCAN }] },
  },
});
await build({ ...common, input: { "i18n-doctor": resolve(dist, "cli/launch.js") }, output });
writeFileSync(resolve(bin, "package.json"), '{ "type": "commonjs" }\n');
await writeCodeCache(resolve(bin, "core.js"));

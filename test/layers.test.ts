import { readdirSync, readFileSync } from "node:fs";
import { posix, sep } from "node:path";
import { expect, test } from "vitest";
import { RUNTIME_IDS } from "../src/runtimes/index.js";

/** Each folder of `src` imports only from those before it. */
const LAYERS = [
  ...["text", "model", "snapshot", "loader", "config", "layouts", "parsers", "formats", "languages", "runtimes"],
  ...[
    "catalog",
    "pairing",
    "usage",
    "remote",
    "rules",
    "scan",
    "compare",
    "fix",
    "translate",
    "review",
    "init",
    "typings",
    "report",
    "app",
    "cli",
  ],
  "index.ts",
];
const PLUG_INS = ["formats", "languages", "runtimes"];

const root = new URL("../", import.meta.url);
const sources = readdirSync(new URL("src", root), { recursive: true })
  .filter((path) => path.endsWith(".ts"))
  .map((path) => ({ path: path.replaceAll(sep, "/"), text: readFileSync(new URL(`src/${path}`, root), "utf8") }));
/** Static, dynamic and type imports alike. */
const imports = sources.flatMap(({ path, text }) =>
  [...text.matchAll(/(?:from |import\(|import )"(\.[^"]*)\.js"/g)].map(([, target]) => ({
    from: path,
    to: `${posix.join(posix.dirname(path), target)}.ts`,
  })),
);
const layerOf = (path) => path.split("/")[0];
const shown = (list) => list.map(({ from, to }) => `${from} imports ${to}`);

test("every folder is a layer, and the manual lists them in their order", () => {
  expect([...new Set(sources.map(({ path }) => layerOf(path)))].sort()).toEqual(LAYERS.toSorted());
  const rows = readFileSync(new URL("docs/architecture.md", root), "utf8").matchAll(/^\| `(\w+)\/` \|/gm);
  expect([...rows].map(([, folder]) => folder)).toEqual(LAYERS.slice(0, -1));
});

test("no layer imports a later one", () => {
  expect(imports.length).toBeGreaterThan(sources.length);
  const upwards = imports.filter(({ from, to }) => LAYERS.indexOf(layerOf(to)) > LAYERS.indexOf(layerOf(from)));
  expect(shown(upwards)).toEqual([]);
});

test("the engine reaches a plug-in only through its list", () => {
  const isPlugIn = (path) =>
    PLUG_INS.includes(layerOf(path)) && sources.some((it) => it.path === `${path.split("/", 2).join("/")}/index.ts`);
  const direct = imports.filter(({ from, to }) => isPlugIn(to) && !PLUG_INS.includes(layerOf(from)));
  // Published keys are always JSON, and the config is always YAML.
  expect(shown(direct)).toEqual([
    "remote/published.ts imports formats/json/index.ts",
    "scan/config-text.ts imports formats/yaml/full.ts",
  ]);
});

test("outside the plug-ins, no code compares with a runtime's id", () => {
  const names = new RegExp(`["'](?:${RUNTIME_IDS.join("|")})["']`);
  const naming = sources.filter(({ path, text }) => !PLUG_INS.includes(layerOf(path)) && names.test(text));
  expect(naming.map(({ path }) => path)).toEqual([]);
});

test("no module keeps state of its own", () => {
  const state = /^(?:export )?(?:let |const \w+(?:: [^=]+)? = new (?:Weak)?(?:Map|Set)(?:<.*>)?\(\))/m;
  expect(sources.filter(({ text }) => state.test(text)).map(({ path }) => path)).toEqual([]);
});

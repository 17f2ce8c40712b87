import { expect, test } from "vitest";
import { keysOf, manifest, messages, PIER_FINDINGS, pierProject } from "../../../support/code.js";
import { brief, scanFiles } from "../../../support/engine.js";

const TEXTS =
  'import Strings from "react-localization"; import en from "../locales/en.json"; export const words = new Strings({ en });';

test.each([
  "words.setLanguage(a); words.pier.open.toUpperCase(); words.pier?.shut.length; words.pier.gone; words.pier.maybe ?? a;",
  "words.getString(`pier.op${rest}`); words.getString(`pi${rest}shut`, language); words.pier.gone;",
  "const { pier } = words; pier[state]; pier.gone;",
  "words.pier.open; words.pier.gone; const Row = ({ all }) => all.shut;",
])("texts that are read as properties: %s", async (code) => {
  const files = pierProject("react-localization", "a.js", `import { words } from "./words"; ${code}`);
  expect(await keysOf({ ...files, "src/words.js": TEXTS })).toEqual(PIER_FINDINGS);
});

const paraglide = (code: string, source: object = messages("pier_open", "pier.shut", "spare")) => ({
  "package.json": manifest("@inlang/paraglide-js"),
  "messages/en.json": source,
  "src/a.js": code,
});

test.each([
  'import { m } from "$lib/paraglide/messages.js"; m.pier_open(); m["pier.shut"](); m.gone();',
  'import * as all from "./paraglide/messages"; [all.pier_open, all["pier." + a](), all.gone()];',
  'import { m } from "$words"; m.pier_open(); m["pier.shut"](); m.gone();',
  'import * as m from "$lib/words/messages"; m.pier_open(); m["pier.shut"](); m.gone();',
  'import { pier_open, gone, m } from "@/paraglide/messages"; m["pier.shut"]();',
])("messages that are functions: %s", async (code) => {
  expect(await keysOf(paraglide(code))).toEqual(["orphan spare", "undefined gone"]);
});

test("a message function is held to its values", async () => {
  const code =
    'import { m } from "./paraglide/messages";\nm.hail({ pilot }); m.hail(crew); [m.hail];\nm.hail({}, { locale });';
  expect(brief((await scanFiles(paraglide(code, { hail: "Hi {pilot}" }))).diagnostics)).toEqual([
    "error missing-values src/a.js:3:1",
  ]);
});

test("texts on a CommonJS module are found, and held to what `formatString` gives them", async () => {
  const { diagnostics } = await scanFiles({
    "package.json": manifest("react-localization"),
    "locales/en.json": { hail: "Hi {pilot}" },
    "src/words.js":
      'import Strings from "react-localization"; let words; words = new Strings(all); module.exports = words;',
    "src/a.js":
      'const w = require("./words"); w.formatString(w.hail, { pilot }); w.formatString(w.hail, a);\nw.formatString(w.hail, { captain }); w.gone;',
  });
  expect(brief(diagnostics)).toEqual(["error undefined-keys src/a.js:2:38", "warning missing-values src/a.js:2:16"]);
});

test("texts are found in a folder named `loc`", async () => {
  const files = {
    "package.json": manifest("react-localization"),
    "src/loc/content/en.json": messages("open", "spare"),
    "src/a.js": `import Texts from "react-localization"; import en from "./loc/content/en.json"; const words = new Texts({ en }); words.open;`,
  };
  expect(await keysOf(files)).toEqual(["orphan spare"]);
});

test("texts are followed through a React context", async () => {
  const code = `import { Words } from "./words"; const { words } = useContext(Words); const { pier } = words; pier.open; pier.shut; pier.gone;`;
  const context = `import Texts from "react-localization"; import en from "../locales/en.json";
    export const Words = createContext({ words: new Texts({ en }) });`;
  expect(await keysOf({ ...pierProject("react-localization", "a.js", code), "src/words.js": context })).toEqual(
    PIER_FINDINGS,
  );
});

test("`formatString` with no value lacks each variable, but no reference to another text", async () => {
  const { diagnostics } = await scanFiles({
    "package.json": manifest("react-localization"),
    "locales/en.json": { hail: "Hi {0}", again: "$ref{hail}!" },
    "src/a.js": `import Texts from "react-localization"; const w = new Texts(all);
w.formatString(w.hail);
w.formatString(w.again); show(w.hail);`,
  });
  expect(brief(diagnostics)).toEqual(["warning missing-values src/a.js:2:16"]);
});

test.each(["reactive(new Texts({ en }))", 'new Texts({ en, pirate: { spare: "Arr" } })'])(
  "texts are followed through %s",
  async (made) => {
    const code = `import Texts from "localized-strings"; import en from "../locales/en.json";
      const words = ${made}; words.pier.open; words.pier.shut; words.pier.gone;`;
    expect(await keysOf(pierProject("localized-strings", "a.js", code))).toContain("undefined pier.gone");
  },
);

test("no set-up in the code can define a Paraglide message", async () => {
  const files = {
    "package.json": manifest("@inlang/paraglide-js"),
    "messages/en.json": { open: "Open" },
    "src/a.js": `import * as m from "$lib/paraglide/messages"; createI18n(runtime);
      export const names = { open: m.open(), gone: m.gone() };`,
  };
  expect(await keysOf(files)).toEqual(["undefined gone"]);
});

const BERTHS = ["a", "b", "c", "d", "e", "f", "g", "h"].map((letter) => `berth_${letter}`);
const handedOn = (code: string) => ({
  "package.json": manifest("react-localization"),
  "locales/en.json": { ...Object.fromEntries(BERTHS.map((key) => [key, "Berth"])), tideHigh: "High", hail: "Hi {0}" },
  "src/a.js": code,
});

test.each(["i18n", "props.strings", "this.props.i18n"])(
  "texts that are handed on as %s count by name",
  async (name) => {
    const reads = BERTHS.map((key) => `${name}.${key};`).join(" ");
    const code = `function show({ i18n }, props) { ${reads} ${name}[\`tide\${level}\`];
${name}.gone;
formatString(${name}.hail); }`;
    expect(brief((await scanFiles(handedOn(code))).diagnostics)).toEqual([
      "warning undefined-keys src/a.js:2:1",
      "warning missing-values src/a.js:3:14",
    ]);
  },
);

test("an object that only has such a name is not held to the catalog", async () => {
  const code = "function show({ loc }) { loc.hail; loc.latitude; loc.longitude; }";
  expect((await keysOf(handedOn(code))).filter((each) => each.startsWith("undefined"))).toEqual([]);
});

test("a module named `messages` that the repository has is not Paraglide's", async () => {
  const code =
    'import { m } from "./paraglide/messages"; import * as chat from "./chat/messages"; m.open(); chat.send();';
  const files = { ...paraglide(code, messages("open")), "src/chat/messages.js": "export function send() {}" };
  expect(await keysOf(files)).toEqual([]);
});

test.each([
  ["Hi {0} of {1}", "w.hail, pilot", 1],
  ["Hi {0} of {1}", 'w.hail, "you"', 1],
  ["Hi {pilot}", "isLate ? w.hail : other, { captain }", 1],
  ["Hi {0} of {1}", "w.hail, pilot, port", 0],
  ["Hi {0} of {1}", "w.hail, [pilot, port]", 0],
  ["Hi {0} of {1}", "w.hail, ...all", 0],
  ["Hi {0} {1} {2} {3} {4}", "w.hail, a, b, c, d, e", 0],
  ["Hi {pilot}", "w.hail, crew", 0],
])("%s in `formatString(%s)` gives %i findings", async (hail, args, count) => {
  const { diagnostics } = await scanFiles({
    "package.json": manifest("react-localization"),
    "locales/en.json": { hail },
    "src/a.js": `import Texts from "react-localization"; const w = new Texts(all); w.formatString(${args});`,
  });
  expect(brief(diagnostics, "missing-values")).toHaveLength(count);
});

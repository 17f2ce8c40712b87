import fc from "fast-check";
import { expect, test } from "vitest";
import { link } from "../../../../src/languages/javascript/link/link.js";
import { readProgram } from "../../../../src/languages/javascript/read/read-program.js";
import { Packages } from "../../../../src/model/packages.js";
import { parseCode } from "../../../../src/parsers/oxc/parse.js";
import { loadLibraries } from "../../../../src/runtimes/index.js";

const libraries = await loadLibraries();

function keysIn(modules: Record<string, string>, path: string) {
  const files = Object.entries(modules).map(([name, text]) => ({
    path: `src/${name}.js`,
    facts: readProgram({ text, extension: ".js", functions: [] }, () => parseCode(text, "js")),
    isReported: true,
  }));
  const links = link({ files, otherPaths: [], packages: new Packages(new Map()), libraries, functions: [] });
  links.settings(() => true);
  return links.found.get(`src/${path}.js`).lookups.flatMap(({ keys }) => keys);
}

const NAMES = ["rope", "knot", "sail", "keel"];
const source = fc.tuple(fc.constantFrom("./", "", "@/"), fc.constantFrom(...NAMES, "i18next")).map((it) => it.join(""));
const name = fc.constantFrom("t", "say", "default");
const statement = fc
  .tuple(source, source, name, name)
  .chain(([one, other, own, theirs]) =>
    fc.constantFrom(
      `export * from "${one}";`,
      `export * as ${own} from "${one}";`,
      `export { ${theirs} as ${own} } from "${one}";`,
      `module.exports = require("${one}");`,
      `module.exports = require("${one}").${theirs};`,
      `module.exports = { ...require("${one}"), ...require("${other}") };`,
      `module.exports = flag ? require("${one}") : require("${other}");`,
      `exports.${own} = (key) => require("${one}").${theirs}(key + key, { ...require("${other}") });`,
      `exports.${own} = require("${one}").${theirs}(require("${other}").${own});`,
      `i18next.init({ lng, ...require("${one}"), defaultNS: require("${other}").${own}, defaultVariables: require("${one}") });`,
    ),
  );

test("following any graph of modules ends, and loses no lookup that stands beside it", () => {
  const calls = NAMES.map(
    (each) => `require("./${each}").say("a"); require("./${each}").t("b"); require("./${each}")("c");`,
  );
  const page = `${calls.join("")} require("i18next").t("plain");`;
  const module = fc.array(statement, { maxLength: 4 }).map((lines) => lines.join("\n"));
  fc.assert(
    fc.property(fc.record(Object.fromEntries(NAMES.map((each) => [each, module]))), (modules) => {
      expect(keysIn({ ...modules, page }, "page")).toContain("plain");
    }),
    { seed: 12, numRuns: 200 },
  );
});

test("a module that passes on a package of its own name leads to that package", () => {
  const modules = { "use-intl": 'export * from "use-intl";', rope: 'module.exports = require("rope");' };
  const page =
    'import { useTranslations as use } from "./use-intl"; const x = use(); require("./rope").tie("a"); x("b");';
  expect(keysIn({ ...modules, page }, "page")).toEqual(["b"]);
});

test("a chain of thousands of modules is given up", () => {
  const chain = Array.from({ length: 3000 }, (_, at) => [`m${at}`, `export * from "./m${at + 1}";`]);
  expect(keysIn({ ...Object.fromEntries(chain), page: 'import { t } from "./m0"; t("a");' }, "page")).toEqual(["a"]);
});

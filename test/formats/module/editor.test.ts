import { expect, it } from "vitest";
import { fixPair, lines } from "../../support/fix.js";

const PATHS = ["src/locales/en.ts", "src/locales/de.ts"];
const module = (...fields) =>
  lines(
    "import type { T } from './t';",
    "const all: T = {",
    ...fields.map((field) => `  ${field},`),
    "};",
    "export { all };",
  );
const SOURCE = module("a: 'Hi {{name}}'", "b: 'B b'", "c: 'C c'");

it("with a plain literal is edited like JSON5", async () => {
  expect(await fixPair(PATHS, SOURCE, module("a: 'Du {{Name}}'", "x: 'X'", "c: 'C'"))).toBe(
    module("a: 'Du {{name}}'", "b: 'B b'", "c: 'C'"),
  );
});

it("with more than that is only repaired", async () => {
  const german = (name) => module(`a: \`Du \` +\n    \`{{${name}}}\``, "x: 'X'", "c: 'C'");
  expect(await fixPair(PATHS, SOURCE, german("Name"))).toBe(german("name"));
});

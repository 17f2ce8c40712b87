import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { RULES } from "../../src/rules/index.js";
import { RUNTIME_IDS } from "../../src/runtimes/index.js";

const page = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), "utf8");

test.each(RULES)("$id has its row and its section in the manual", ({ id, category, severity }) => {
  expect(page("rules")).toContain(`| [\`${id}\`](#${id}) | ${category} | ${severity} |`);
  expect(page("rules")).toContain(`\n## ${id}\n`);
});

test.each(RUNTIME_IDS)("the syntax %s is in the manual", (id) => {
  expect(page("syntaxes")).toMatch(new RegExp(`^\\| \\[?\`${id}\``, "m"));
});

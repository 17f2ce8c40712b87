import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { ruleAsText, rulesAsText } from "../../../src/report/terminal/manual.js";
import { RULES } from "../../../src/rules/index.js";
import { joined } from "../../support/reports.js";

const MANUAL = readFileSync(new URL("../../../docs/rules.md", import.meta.url), "utf8");
const words = (text) =>
  text
    .replace(/\]\([^)]*\)|^```\w*/gm, "")
    .match(/\p{L}+/gu)
    .join(" ");

it.each(RULES)("prints all that the manual says of $id, and no other rule's section", (rule) => {
  const text = joined(ruleAsText(rule, MANUAL, { colour: false, width: 80 }));
  const section = MANUAL.split(`\n## ${rule.id}\n`)[1].split("\n## ")[0];
  expect(words(text)).toContain(words(section));
  expect(text).not.toMatch(/^(?:#|\||```)|\]\(\S+\.md/m);
});

it("lists every rule with what it reports", () => {
  const text = joined(rulesAsText(RULES, MANUAL, { colour: false }));
  for (const { id } of RULES) expect(text).toMatch(new RegExp(`^  ${id} +[A-Z]`, "m"));
});

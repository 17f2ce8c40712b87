import { expect, it } from "vitest";
import { parseInvocation } from "../../src/cli/arguments.js";
import { COMMANDS } from "../../src/cli/commands.js";
import { helpText } from "../../src/cli/help.js";

const parse = (line) => parseInvocation(line.split(" ").filter(Boolean), COMMANDS);

it.each([
  ["", "scan", undefined, {}],
  ["web", "scan", "web", {}],
  ["constructor", "scan", "constructor", {}],
  ["doctor -d web -f json --ci", "scan", "web", { format: "json", ci: true }],
  ["--format=json scan review", "scan", "review", { format: "json" }],
  ["scan -- -odd", "scan", "-odd", {}],
  ["review --base main --skip-code", "review", undefined, { base: "main", "skip-code": true }],
])("reads `%s`", (line, name, target, flags) => {
  const { command, invocation } = parse(line);
  expect(command).toBe(COMMANDS[name]);
  expect(invocation).toMatchObject({ target, flags });
});

it.each([
  ["--frmat json", "`scan` has no option `--frmat`."],
  ["review --bse main", "Did you mean `--base`? See `i18n-doctor review --help`."],
  ["explain a b", "`explain` takes one rule"],
  ["scan --base main", "`scan` has no option `--base`."],
  ["review --base", "`--base` needs a value."],
  ["review --base --verbose", "`--base` needs a value."],
  ["--ci=false", "`--ci` takes no value."],
  ["scan a -d b", "`scan` takes one folder, but was given `b` and `a`."],
  ["serve a", "`serve` takes no folder"],
])("refuses `%s`", (line, problem) => {
  expect(() => parse(line)).toThrow(problem);
});

it.each(Object.entries(COMMANDS))("gives %s a help of its own, with its options and no others", (name, { flags }) => {
  expect(helpText()).toContain(name);
  const described = [...helpText(name).matchAll(/^ {2}(?:-\w,| {3}) --([\w-]+)(?: <\w+>)? {2,}\S/gm)];
  expect(described.map(([, flag]) => flag)).toEqual([...flags, "help"]);
  expect(helpText(name) + helpText()).not.toMatch(/^.{81}/m);
});

import { expect, test } from "vitest";
import { dependingOn, reviewChange, scanFiles } from "../support/engine.js";

const project = (variable: string, german: string[]) => ({
  ...dependingOn("@jsverse/transloco"),
  "i18n/en.json": { a: `Delete {{ ${variable} }}`, b: `Edit {{ ${variable} }}`, c: `Copy {{ ${variable} }}` },
  "i18n/de.json": { a: german[0], b: german[1], c: german[2] ?? `{{ ${variable} }} kopieren` },
});
const REWORDED = ["Eintrag löschen", "Eintrag bearbeiten"];

test.each([
  ["type", REWORDED, ["warning", "warning"]],
  ["appName", REWORDED, ["warning", "warning"]],
  ["name", REWORDED, ["error", "error"]],
  ["type", ["Eintrag löschen", "{{ type }} bearbeiten"], ["error"]],
  ["type", [...REWORDED, "{type} kopieren"], ["error", "warning", "warning"]],
  ["type", [...REWORDED, "{{ Typ }} kopieren"], ["error", "warning", "warning"]],
])("`%s` in %j", async (variable, german, expected) => {
  const { diagnostics } = await scanFiles(project(variable, german));
  expect(diagnostics.map(({ severity }) => severity).sort()).toEqual(expected);
});

test("a change that loses the noun still fails", async () => {
  const change = project("type", [...REWORDED, "Eintrag kopieren"]);
  expect((await reviewChange(project("type", REWORDED), change)).conclusion).toBe("failure");
});

test.each([
  ["thing", { a: "Smazat položku", b: "Upravit položku", c: "Kopírovat položku" }, "warning"],
  ["thing", { a: "Smazat položku", b: "Upravit položku", c: "Kopírovat {{ thing }}" }, "error"],
  ["count", { a: "Smazat položku", b: "Upravit položku", c: "Kopírovat položku" }, "error"],
])("`%s`, which German always does without, and Czech in %j", async (variable, czech, severity) => {
  const files = { ...project(variable, [...REWORDED, "Eintrag kopieren"]), "i18n/cs.json": czech };
  const { diagnostics } = await scanFiles(files);
  expect(new Set(diagnostics.map((it) => it.severity))).toEqual(new Set([severity]));
});

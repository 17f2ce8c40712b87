/** Holds the reading of Fluent to `@fluent/bundle`, which has a parser of its own. */

import { FluentBundle, FluentResource } from "@fluent/bundle";
import fc from "fast-check";
import { expect, test } from "vitest";
import { tryNumbers } from "../../../src/pairing/form-usage.js";
import { loadPluralRules } from "../../../src/pairing/plurals.js";
import { runtime } from "../../../src/runtimes/fluent/runtime.js";
import { readFile } from "../../support/documents.js";

const SAMPLES = { seed: Number(process.env.SEED ?? 7), numRuns: Number(process.env.RUNS ?? 500) };

/** Returns a function that gives what users see of the message `m`, if it loads. */
function load(file: string, locale = "en") {
  const bundle = new FluentBundle(locale, { useIsolating: false });
  bundle.addResource(new FluentResource(file));
  const value = bundle.getMessage("m")?.value;
  return (values) => value && bundle.formatPattern(value, values, []);
}

test("the same messages are skipped, and the rest show the same variables", async () => {
  const piece = fc.constantFrom(
    "a",
    " ",
    "{",
    "}",
    "$",
    "{ $x }",
    "{$y}",
    '{ "{" }',
    "{ $ x }",
    "{ $é }",
    "{{ $x }}",
    "\n  b",
  );
  for (const pieces of fc.sample(fc.array(piece, { maxLength: 5 }), SAMPLES)) {
    const file = `m = a${pieces.join("")}\n`;
    const [entry] = (await readFile("a.ftl", file)).entries;
    const shown = load(file)({ x: "<x>", y: "<y>" });
    const ours = entry.fault ? undefined : runtime.parse(entry).variables.map(({ name }) => `<${name}>`);
    expect(ours, file).toEqual(shown && (shown.match(/<\w>/g) ?? []));
  }
});

test("each number gets the same variant", () => {
  const keys = fc.shuffledSubarray(["0", "1", "zero", "one", "two", "few", "many", "other"], { minLength: 1 });
  const locales = fc.constantFrom("ar", "cy", "de", "fr", "ja", "lt", "pl", "ru", "sl");
  for (const [locale, all, star] of fc.sample(fc.tuple(locales, keys, fc.nat()), { ...SAMPLES, numRuns: 100 })) {
    const text = `{ $n ->\n${all.map((key, at) => ` ${at === star % all.length ? "*" : ""}[${key}] ${at}\n`).join("")}}`;
    const [{ scheme, branches }] = runtime.parse({ key: "m", text }).choices;
    const setting = { labels: branches.map(({ label }) => label), offset: 0, rules: loadPluralRules(locale) };
    const forms = [...tryNumbers(scheme.selector(setting), setting).formByNumber];
    const show = load(`m = ${text}`, locale);
    expect(forms, text).toEqual(forms.map(([n]) => [n, Number(show({ n }))]));
  }
});

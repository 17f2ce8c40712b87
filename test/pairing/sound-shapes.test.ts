import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { scanFiles } from "../support/engine.js";

const shortcuts = vi.hoisted(() => ({ areOn: true }));

vi.mock("../../src/pairing/shape.js", async (original) => {
  const real = await original();
  const shapeOf = (parsed) => (shortcuts.areOn ? real.shapeOf(parsed) : undefined);
  return { ...real, shapeOf, isShapeless: (parsed) => shortcuts.areOn && real.isShapeless(parsed) };
});

vi.mock("../../src/rules/rule.js", async (original) => {
  const real = await original();
  return { ...real, wantsEveryTranslation: (rule) => !shortcuts.areOn || real.wantsEveryTranslation(rule) };
});

const PLAIN = ["Text", "This is not in the list.", "See www.example.com", "SchlieÃŸen"];
const COMMON = [...PLAIN, "", " ", "a_b", "<b>x</b>", "<b>x", "<br>"];
const plural = (forms: string) => `{count, plural, ${forms}}`;
const SYNTAXES = {
  i18next: {
    keys: ["a", "a_b", "c", "n", "n_one", "n_few", "n_other", "m_one", "m_other"],
    texts: [
      "{{a}}",
      "{{b}} {{a}}",
      "{{a}} {{b}}",
      "{{count}}",
      "x {{count}}",
      "{count}",
      "{{cnt}",
      "{{count",
      "{{n",
      "<1>x</1>",
      "$t(c)",
    ],
  },
  rails: {
    keys: ["a", "a_html", "c", "c_html", "n.one", "n.few", "n.other", "m.one", "m.other"],
    texts: ["%{a}", "%{b} %{a}", "%{count}", "{count}", "{n}", "%<a>d", "%{a} <br>"],
  },
  "go-i18n": {
    keys: ["a", "c", "n", "n.one", "n.few", "n.other"],
    texts: ["{{.A}}", "{{.PluralCount}}", "{{.Count}} {{.A}}", "{.PluralCount}"],
  },
  icu: {
    keys: ["a", "a_b", "c", "d"],
    texts: [
      ...["{a}", "{a, number}", "{a, number, percent}", "{count}", "{a", "{a, select, x {x} other {y}}"],
      ...["one {#} other {#}", "one {x} other {#}", "other {#}", "one {#} few {x} other {#}"].map(plural),
    ],
  },
};

test.each(Object.entries(SYNTAXES))("in %s, passing over sound shapes changes no report", async (syntax, samples) => {
  const text = fc.oneof(fc.constantFrom(...COMMON), { arbitrary: fc.constantFrom(...samples.texts), weight: 3 });
  const file = fc.dictionary(fc.constantFrom(...samples.keys), text, { minKeys: 3, maxKeys: samples.keys.length });
  const locales = ["en", "de", "fr", "ja", "ru"];
  const catalogs = [{ pattern: "locales/{locale}.json", syntax }];
  await fc.assert(
    fc.asyncProperty(fc.tuple(...locales.map(() => file)), fc.subarray(["c"]), async (files, keys) => {
      const project = {
        ".i18n-doctor.yml": { catalogs, ignore: { keys } },
        ...Object.fromEntries(locales.map((locale, index) => [`locales/${locale}.json`, files[index]])),
      };
      shortcuts.areOn = true;
      const quick = await scanFiles(project);
      shortcuts.areOn = false;
      expect(quick).toEqual(await scanFiles(project));
    }),
    { seed: Number(process.env.SEED ?? 23), numRuns: Number(process.env.RUNS ?? 150) },
  );
});

test.each([
  ["only one is shown as HTML", "rails", { a_html: "Say %{x}", b: "Say %{x}" }, { a_html: "%{x}<br>", b: "%{x}<br>" }],
  ["only one is its own key", "i18next", { a_b: "a_b", b: "Text" }, { a_b: "{{x}}", b: "{{x}}" }],
])("two sources of one shape are told apart where %s", async (_, syntax, en, de) => {
  shortcuts.areOn = true;
  const { diagnostics } = await scanFiles({
    ".i18n-doctor.yml": { catalogs: [{ pattern: "locales/{locale}.json", syntax }] },
    "locales/en.json": en,
    "locales/de.json": de,
  });
  expect(diagnostics.map(({ key }) => key)).toEqual(["b"]);
});

test("a form that mangles its count is not taken for one with other words at its braces", async () => {
  shortcuts.areOn = true;
  const forms = (one) => ({ one, other: "%{count} x" });
  const { diagnostics } = await scanFiles({
    ".i18n-doctor.yml": { catalogs: [{ pattern: "locales/{locale}.json", syntax: "rails" }] },
    "locales/en.json": { a: forms("%{count} y"), b: forms("%{count} y") },
    "locales/de.json": { a: forms("{eine} y"), b: forms("{count} y") },
  });
  expect(diagnostics).toMatchObject([{ key: "b", rule: "placeholder-mismatch", severity: "error" }]);
});

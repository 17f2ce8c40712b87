import i18next from "i18next";
import { describe, expect, it } from "vitest";
import { fixFiles, fixGerman, lines, PO_HEADER } from "../support/fix.js";

const parsed = (texts) =>
  Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, JSON.parse(text as string)]));

describe("--prune keeps a key", () => {
  const EN = { a: "Hi {{name}}", list: ["A"] };
  const withGerman = (extra, others = {}) => ({
    "locales/en.json": EN,
    "locales/de.json": { ...EN, ...extra },
    ...others,
  });

  it.each([
    ["x: guessedSource", { "locales/de.json": { a: "A" }, "locales/fr.json": { a: "A", x: "X" } }],
    ["a_few: variant", withGerman({ a_few: "{{name}}" })],
    ["a_polite_plain: variant", withGerman({ a_polite_plain: "X" })],
    ["s: variant", { "locales/en.json": { ...EN, s_big: "S" }, "locales/de.json": { ...EN, s: "X" } }],
    ["s_tiny: variant", { "locales/en.json": { ...EN, s_big: "S" }, "locales/de.json": { ...EN, s_tiny: "X" } }],
    [
      "$vuetify.x: dependency",
      withGerman({ $vuetify: { x: "X" } }, { "package.json": { dependencies: { vuetify: "3" } } }),
    ],
    [
      "kaminari.x: framework",
      { "locales/en.yml": "en:\n  a: A\n", "locales/de.yml": "de:\n  a: A\n  kaminari:\n    x: X\n" },
    ],
    ["x: unsearched", withGerman({ x: "X" }, { "data.sql": "-".repeat(21 * 1024 * 1024) })],
    ["list.1: listItem", withGerman({ list: ["A", "B"] })],
    ["x: unsafe", withGerman({ a: "$t(x) {{name}}", x: "X" })],
    ["x: unsafe", withGerman({ x: "X" }, { "locales/de-CH.json": { a: "$t(x) {{name}}" } })],
    [
      "x: usedInCode",
      withGerman({ x: "X" }, { "src/a.js": 'import i18next from "i18next"; i18next.t("a"); i18next.t("x");' }),
    ],
    ["Open it: keyIsText", { "en.lproj/L.strings": '"a"="A";', "de.lproj/L.strings": '"a"="A";"Open it"="Auf";' }],
    ["t.a: nothingShared", { "locales/en.json": { a: "A" }, "locales/de.json": { t: { a: "A" } } }],
    [
      "x: unreadableSource",
      { "locales/en/a.json": EN, "locales/en/b.json": "{", "locales/de/a.json": { ...EN, x: "X" } },
    ],
    ["date.x: framework", { "locales/en.yml": "en:\n  a: A\n", "locales/de.yml": "de:\n  a: A\n  date:\n    x: X\n" }],
    [
      "b: otherCatalog",
      {
        "a/res/values/strings.xml": '<resources><string name="a">A</string></resources>',
        "a/res/values-de/strings.xml": '<resources><string name="a">A</string><string name="b">B</string></resources>',
        "b/res/values/strings.xml": '<resources><string name="b">B</string></resources>',
        "b/res/values-de/strings.xml": '<resources><string name="b">B</string></resources>',
      },
    ],
  ])("%s", async (left, files) => {
    expect(await fixFiles(files, { prunes: true })).toEqual({ texts: {}, bytes: {}, left: [left] });
  });

  it("and removes the others all the same", async () => {
    const kept = { a: "$t(x) {{name}}", x: "X" };
    const { texts } = await fixFiles(withGerman({ p: "P", ...kept, q: "$t(r)", r: "R" }), { prunes: true });
    expect(parsed(texts)).toEqual({ "locales/de.json": { ...EN, ...kept } });
  });
});

describe("--prune looks for a key in all the repository's text", () => {
  const isKept = async (key, path, text) => {
    const files = {
      "locales/en.json": { a: "A" },
      "locales/de.json": { a: "A", [key]: "X" },
      "locales/fr.json": { a: "A", [key]: "Y" },
    };
    return (await fixFiles({ ...files, [path]: text }, { prunes: true })).left.includes(`${key}: reachable`);
  };

  it.each([
    ["ship.fee", "a.twig", "{{ 'ship.fee'|trans }}"],
    ["ship.fee", "A.kt", "getString(R.string.ship_fee)"],
    ["ship.fee", "A.swift", "L10n.shipFee"],
    ["ship.fee", "a.rb", 'label("ship.#{kind}")'],
    ["ship.fee", "A.java", 'bundle.getString("ship." + kind)'],
    ["ship.fee", "A.swift", 'String(localized: "ship.\\(kind)")'],
    ["ship.fee", "a.rb", "I18n.t(kind, scope: :ship)"],
    ["ship.fee", "a.py", 'section("ship").get("fee")'],
    ["ship.show.fee", "views/ship/show.erb", '<%= t(".fee") %>'],
    ["fee", "manifest.json", '{ "name": "__MSG_fee__" }'],
    ["fee_other", "a.html", '<b data-i18n="fee">'],
    ["It's free for %(name)s and all their friends", "a.html", "It's free for {{ name }} and all\n    their friends"],
    ["It's free", "a.php", "__('It\\'s free')"],
    ["fee", "A.cs", Buffer.from('\ufeffT("fee")', "utf16le")],
  ])("and keeps %s for %s: %s", async (key, path, text) => {
    expect(await isKept(key, path, text)).toBe(true);
  });

  it.each([
    ["fee", "README.md", "There is no fee at all."],
    ["fee", "a.rb", 't("coffee") + t("fee_paid")'],
    ["ship.fee", "a.rb", 't("ship.date") + t("fee")'],
    ["ship.fee", "views/cart/show.erb", 't(".fee")'],
    ["fee", "a.dat", '\0"fee"'],
  ])("but removes %s despite %s: %s", async (key, path, text) => {
    expect(await isKept(key, path, text)).toBe(false);
  });
});

describe("a name is left where it may be meant", () => {
  const RATE = "{plan, select, free {Free} paid {Paid} other {Some}}";
  const script = (call) => ({ "src/a.js": `import i18next from "i18next"; i18next.${call};` });

  it.each([
    ["the call passes it", "{{km}}", "{{mi}}", script('t("a", { km, mi })')],
    ["the call may pass it", "{{km}}", "{{Km}}", script('t("a", values)')],
    ["a template passes it", "%{km}", "%{mi}", { "a.erb": '<%= t("a", km: 1, mi: 2) %>' }],
    ["another message has it", "{{km}}", "{{yards}}", {}],
    ["it is made of the source's words", "{{km}}", "{{longWay}}", {}],
    ["the code has the keyword", RATE, RATE.replace("paid", "trial"), { "plan.rb": "enum plan: %i[free paid trial]" }],
    ["the source has the keyword", RATE, RATE.replace("paid", "long"), {}],
  ])("%s", async (_, source, german, others) => {
    const b = source.replace("km", "yards");
    const files = {
      "locales/en.json": { a: source, b, c: "A long way" },
      "locales/de.json": { a: german, b },
      ...others,
    };
    expect(await fixFiles(files)).toMatchObject({ bytes: {}, left: ["a: mayBeMeant"] });
  });
});

it("honours the config's ignores and rules", async () => {
  const broken = { a: "{{Name}}", debug: { b: "{{Name}}", x: "X" }, y: "Y" };
  const { texts } = await fixFiles(
    {
      ".i18n-doctor.yml": {
        ignore: { keys: ["debug.*"], locales: ["fr"], paths: ["locales/it.json"] },
        overrides: [{ locales: ["de"], rules: { "extra-keys": "off" } }],
      },
      "locales/en.json": { a: "{{name}}", debug: { b: "{{name}}", c: "C" } },
      ...Object.fromEntries(["de", "fr", "it"].map((locale) => [`locales/${locale}.json`, broken])),
    },
    { prunes: true, addsMissing: true },
  );
  expect(parsed(texts)).toEqual({ "locales/de.json": { ...broken, a: "{{name}}" } });
});

it("leaves an unreadable file, and fixes the others", async () => {
  const files = {
    "locales/en.json": { a: "{{name}}" },
    "locales/de.json": '{"a": "{{Name}}"',
    "locales/fr.json": { a: "{{Nom}}" },
  };
  expect(Object.keys((await fixFiles(files, { prunes: true, addsMissing: true })).texts)).toEqual(["locales/fr.json"]);
});

describe("--add-missing", () => {
  const ADD = { addsMissing: true };

  it.each([
    ["ru", ["n_one", "n_other"], ["n_one", "n_few", "n_many", "n_other"]],
    ["ja", ["n_one", "n_other"], ["n_other"]],
    ["fr", ["n_one", "n_other"], ["n_one", "n_many", "n_other"]],
    ["de", ["n_ordinal_one", "n_ordinal_two", "n_ordinal_few", "n_ordinal_other"], ["n_ordinal_other"]],
    ["de", ["n", "n_plural"], ["n", "n_plural"]],
    ["pl", ["n", "n_plural"], ["n_0", "n_1", "n_2"]],
  ])("gives %s its own forms of %j", async (locale, forms, expected) => {
    const source = { a: "A", ...Object.fromEntries(forms.map((key) => [key, "{{count}}"])), z: "Z" };
    const { texts } = await fixFiles(
      { "locales/en.json": source, [`locales/${locale}.json`]: { a: "A", z: "Z" } },
      ADD,
    );
    expect(Object.keys(JSON.parse(texts[`locales/${locale}.json`]))).toEqual(["a", ...expected, "z"]);
  });

  const EGGS = { a: "A", n_zero: "No eggs", n_one: "{{count}} egg", n_other: "{{count}} eggs" };

  it.each(["de", "pl", "cs", "ru", "fr", "ja", "ar"])("changes nothing that i18next shows in %s", async (lng) => {
    const path = `locales/${lng}.json`;
    const { texts, left } = await fixFiles({ "locales/en.json": EGGS, [path]: { a: "Ä" } }, ADD);
    const shown = async (translation) => {
      const resources = { en: { translation: EGGS }, [lng]: { translation } };
      const t = await i18next.createInstance().init({ lng, fallbackLng: "en", resources });
      return [0, 1, 2, 5, 11, 21, 101].map((count) => t("n", { count }));
    };
    expect(await shown(JSON.parse(texts[path] ?? "{}"))).toEqual(await shown({}));
    expect(left).toEqual(["ru", "ja"].includes(lng) ? ["n: pluralText"] : []);
  });

  it("copies no ICU plural into a language that would choose its branches differently", async () => {
    const source = { a: "A", n: "{n, plural, one {# egg} other {# eggs}}" };
    const files = { "locales/en.json": source, "locales/de.json": { a: "A" }, "locales/fr.json": { a: "A" } };
    const { texts, left } = await fixFiles(files, ADD);
    expect([parsed(texts), left]).toEqual([{ "locales/de.json": source }, ["n: pluralText"]]);
  });

  it("puts a key after all the forms of the plural before it", async () => {
    const forms = { n_one: "{{count}}", n_other: "{{count}}", n_few: "{{count}}", n_many: "{{count}}" };
    const files = { "locales/en.json": { n_one: "{{count}}", n_other: "{{count}}", z: "Z" }, "locales/ru.json": forms };
    expect(Object.keys(parsed((await fixFiles(files, ADD)).texts)["locales/ru.json"]).at(-1)).toBe("z");
  });

  it("makes a namespace file under the locale's own spelling", async () => {
    const { texts } = await fixFiles(
      {
        "locales/app.en.yml": "en:\n  a: A\n",
        "locales/app.pt-PT.yml": "pt-PT:\n  a: A\n",
        "locales/mail.en.yml": lines("---", "en:", "  n:", "    one: One", "    other: '%{count}'"),
      },
      ADD,
    );
    expect(texts).toEqual({
      "locales/mail.pt-PT.yml": lines("---", "pt-PT:", "  n:", "    one: 'One'", "    other: '%{count}'"),
    });
  });

  it("makes no file where something that the scan does not see stands", async () => {
    const files = { "locales/en/a.json": { a: "A" }, "locales/en/b.json": { b: "B" }, "locales/de/a.json": { a: "A" } };
    expect(await fixFiles(files, { ...ADD, canCreate: () => false })).toMatchObject({ texts: {}, left: ["b: noFile"] });
  });

  it("adds to the language and not to its regional file", async () => {
    const files = {
      "locales/en.json": { a: "A", b: "B" },
      "locales/de.json": { a: "A" },
      "locales/de-CH.json": { a: "A" },
    };
    expect(parsed((await fixFiles(files, ADD)).texts)).toEqual({ "locales/de.json": { a: "A", b: "B" } });
  });

  it("makes no empty text of a number", async () => {
    expect(await fixGerman("json", { a: "A", precision: 2 }, { a: "A" }, ADD)).toBeUndefined();
  });
});

describe("--base", () => {
  function rename(extension, before, after, german, flags = {}) {
    const base = { [`locales/en.${extension}`]: before, [`locales/de.${extension}`]: german };
    return fixGerman(extension, after, german, { base, ...flags });
  }

  it("renames a key or a group where it stands", async () => {
    const file = (key, group) => lines("# Note", `${group}: # Group`, "  p: P", "  q: Q", `${key}: 'A' # Key`);
    expect(await rename("yml", file("a", "g"), lines("b: A", "h:", "  p: P", "  q: Q"), file("a", "g"))).toBe(
      file("b", "h"),
    );
  });

  it("moves a value to another depth as it is written", async () => {
    const german = lines("a: |-", "  Eins", "", "  Zwei", "z: Z");
    expect(await rename("yml", "a: A\nz: Z\n", "z: Z\na:\n  title: A\n", german)).toBe(
      lines("z: Z", "a:", "  title: |-", "    Eins", "", "    Zwei"),
    );
  });

  it("moves one key out of a group, before pruning or adding could lose it", async () => {
    const [before, after] = [{ g: { a: "A", b: "B" } }, { g: { b: "B" }, h: { a: "A" } }];
    const moved = await rename("json", before, after, { g: { a: "Ä", b: "B" } }, { prunes: true, addsMissing: true });
    expect(JSON.parse(moved)).toEqual({ g: { b: "B" }, h: { a: "Ä" } });
  });

  it("carries every form of a plural, and a fault with it", async () => {
    const forms = (key, ...labels) =>
      Object.fromEntries(
        labels.map((label) => [`${key}_${label}`, label === "zero" ? "{{x}} {{y}}" : `{{count}} ${label}`]),
      );
    const moved = await rename(
      "json",
      forms("a", "one", "other"),
      forms("b", "one", "other"),
      forms("a", "zero", "one", "other"),
    );
    expect(JSON.parse(moved)).toEqual(forms("b", "zero", "one", "other"));
  });

  it("fills an empty new key, and never overwrites a translated one", async () => {
    expect(JSON.parse(await rename("json", { a: "A" }, { b: "A" }, { a: "Alt", b: "" }))).toEqual({ b: "Alt" });
    expect(await rename("json", { a: "A" }, { b: "A" }, { a: "Alt", b: "Neu" })).toBeUndefined();
  });

  it("moves a key to a namespace file that it makes", async () => {
    const base = { "locales/en/app.json": { a: "A", z: "Z" }, "locales/de/app.json": { a: "Ä", z: "Z" } };
    const { texts } = await fixFiles(
      { ...base, "locales/en/app.json": { z: "Z" }, "locales/en/cart.json": { a: "A" } },
      { base },
    );
    expect(parsed(texts)).toEqual({ "locales/de/app.json": { z: "Z" }, "locales/de/cart.json": { a: "Ä" } });
  });

  it("gives a PO entry its new context, and keeps its comments", async () => {
    const po = (context, text) => `${PO_HEADER}\n# Note\n${context}msgid "Open it"\nmsgstr "${text}"\n`;
    const context = 'msgctxt "menu"\n';
    expect(await rename("po", po("", ""), po(context, ""), po("", "Öffnen"))).toBe(po(context, "Öffnen"));
  });
});

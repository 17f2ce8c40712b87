import { describe, expect, test } from "vitest";
import { keysIntroduced, keysOf, manifest, messages, notesOf } from "../support/code.js";

const using = (code: string) => `import { t } from "i18next";\n${code}`;
const project = (code: string, more = {}) => ({
  "package.json": manifest("i18next"),
  "locales/en.json": messages("home", "wind.calm", "wind.gale", "spare"),
  "src/a.ts": using(`t("home"); ${code}`),
  ...more,
});

test.each([
  ["a template", "t(`wind.${force}`);", {}],
  ["a placeholder that a helper fills in", 'options("wind.{force}");', {}],
  ["properties of all the messages", "show(store.allTranslations.wind);", {}],
  ["a concatenation", `t("wind" + "." + force);`, {}],
  ["a key built elsewhere", "export const key = (force) => `wind.${force}`;", {}],
  ["a table", `const all = [{ key: "wind.calm" }, { key: "wind.gale" }]; all.map((item) => t(item.key));`, {}],
  ["a scope given to an unknown helper", `const say = scoped("wind"); say("calm"); say("gale");`, {}],
  ["a declaration", "// i18n-keys: wind.calm, wind.g*", {}],
  ["a read of the messages", `import en from "../locales/en.json"; Object.keys(en.wind);`, {}],
  [
    "a build step that opens the file",
    "const { wind } = readJson(`../locales/${code}.json`); use(wind.calm, wind.gale);",
    {},
  ],
  ["a read of the chosen locale", "show(this.locale.wind.calm); show(lang.wind.gale);", {}],
  ["imported data", `import menu from "./menu.json";`, { "src/menu.json": { items: ["wind.calm", "wind.gale"] } }],
  [
    "a page that is not parsed",
    "",
    { "index.html": `<p data-i18n="wind.calm"></p><p data-i18n="[title]wind.gale"></p>` },
  ],
  ["a test", "", { "src/a.test.ts": using(`t("wind.calm"); t("wind.gale"); t("made.up");`) }],
  ["an ignored path", "", { "old/b.ts": using("t(`wind.${x}`)"), ".i18n-doctor.yml": "ignore: { paths: [old] }" }],
  [
    "code beside an ignored bundle",
    "t(`wind.${x}`)",
    { "old/big.js": " ".repeat(2_200_000), ".i18n-doctor.yml": "ignore: { paths: [old] }" },
  ],
  ["a file with a syntax error", "", { "src/b.ts": "const = t(`wind.${x}`" }],
])("%s uses its keys and no others", async (_, code, more) => {
  expect(await keysOf(project(code, more))).toEqual(["orphan spare"]);
});

test("types, comments, dependencies and build output use no key", async () => {
  const more = { "node_modules/x/i.js": `"spare"`, "dist/a.js": `"spare"`, "src/k.d.ts": `const k = "spare"` };
  expect(await keysOf(project('t(`wind.${x}`); type K = "spare"; // t("spare")', more))).toEqual(["orphan spare"]);
});

describe("users that cannot be seen are a stated skip", () => {
  test.each([
    ["no lookup at all", { "src/a.ts": "export const home = 'home';" }, /looks up few or none/],
    ["keys from a server", { "src/a.ts": using(`t("home"); t(response.code);`) }, /compute those keys/],
    ["code in another language", { "app/a.php": "", "app/b.php": "" }, /another language/],
    ["a file over the limit", { "src/big.ts": " ".repeat(2_200_000) }, /`src\/big.ts` is too large/],
    [
      "error codes",
      { "locales/en.json": messages("home", "errors.NO_USER", "errors.BAD_CODE") },
      /`errors.\*`.*error codes/,
    ],
    ["a library's group", { "locales/en.json": messages("home", "auth.signIn") }, /`auth.\*`.*a library/],
    [
      "a library's group from which the project borrows",
      { "locales/en.json": messages("ra.action.save", "ra.action.undo"), "src/a.ts": using(`t("ra.action.save");`) },
      /`ra.\*`.*named for a library/,
    ],
    [
      "a library's namespace",
      { "locales/en.json": null, "locales/en/app.json": messages("home"), "locales/en/zod.json": messages("a") },
      /`zod:\*`/,
    ],
    [
      "app-store metadata",
      {
        "locales/en.json": messages("home"),
        "languages/en.json": { CFBundleDisplayName: "Tides" },
        "languages/de.json": { CFBundleDisplayName: "Tiden" },
      },
      /app stores/,
    ],
    [
      "Rails",
      { "locales/en.json": messages("home"), "config/locales/en.yml": "en:\n  hi: Hi %{name}\n" },
      /config\/locales.*not JavaScript/,
    ],
  ])("%s", async (_, more, note) => {
    expect(await keysOf(project("", more))).toEqual([]);
    expect(await notesOf(project("", more))).toMatch(note);
  });
});

describe("in a monorepo", () => {
  test("each app has its own catalog", async () => {
    const files = {
      "apps/web/locales/en.json": messages("a", "b"),
      "apps/web/src/a.ts": using(`t("a"); t("c");`),
      "apps/admin/locales/en.json": messages("b", "c"),
      "apps/admin/src/a.ts": using(`t("b"); t("c");`),
    };
    expect(await keysOf(files)).toEqual(["orphan b", "undefined c"]);
  });

  test("a shared catalog serves the packages that depend on it, and theirs", async () => {
    const files = {
      "text/package.json": { name: "@x/text" },
      "text/locales/en.json": messages("a", "b", "c"),
      "ui/package.json": { name: "@x/ui" },
      "ui/button.ts": using(`t("b");`),
      "web/package.json": manifest("@x/text", "@x/ui"),
      "web/a.ts": using(`t("a"); t("d");`),
    };
    expect(await keysOf(files)).toEqual(["orphan c", "undefined d"]);
  });

  test("a package whose messages are elsewhere is not held to another's", async () => {
    const more = { "site/package.json": manifest("i18next"), "site/a.ts": using(`t("x"); t("y");`) };
    expect(await keysOf(project("t(`wind.${x}`); t('spare');", more))).toEqual([]);
  });
});

describe("a review", () => {
  const files = project(`t("wind.calm"); t("wind.gale"); t("spare"); t("old.debt");`);

  test("catches a deleted key that untouched code uses", async () => {
    expect(await keysIntroduced(files, { "locales/en.json": messages("home", "wind.calm", "spare") })).toEqual([
      "undefined wind.gale",
    ]);
  });

  test("catches the deletion of a key's last use", async () => {
    const changed = using(`t("home"); t("wind.calm"); t("wind.gale"); t("old.debt");`);
    expect(await keysIntroduced(files, { "src/a.ts": changed })).toEqual(["orphan spare"]);
  });

  test("catches the deletion of so many keys that the catalog no longer seems to fit", async () => {
    const keys = Array.from({ length: 30 }, (_, n) => `n${n}`);
    const many = project(keys.map((key) => `t("${key}");`).join(""), { "locales/en.json": messages("home", ...keys) });
    expect(await keysIntroduced(many, { "locales/en.json": messages("home") })).toEqual(
      keys.map((key) => `undefined ${key}`).sort(),
    );
  });

  test("finds nothing new in moved code", async () => {
    expect(await keysIntroduced(files, { "src/a.ts": null, "lib/b.ts": `\n\n${files["src/a.ts"]}` })).toEqual([]);
  });

  test("does not blame the repair of a catalog for what it brings to light", async () => {
    const broken = { ...files, "locales/de.json": messages("home"), "locales/en.json": '{ "home": ' };
    expect(await keysIntroduced(broken, { "locales/en.json": files["locales/en.json"] })).toEqual([]);
  });

  test("does not blame the end of a skip for old orphans", async () => {
    expect(await keysIntroduced(project("t(response.code);"), { "src/a.ts": using(`t("home");`) })).toEqual([]);
  });
});

test("a key is used by another app that names it and has no such key of its own", async () => {
  const app = (name: string, keys: string[], code: string) => ({
    [`apps/${name}/package.json`]: manifest("i18next"),
    [`apps/${name}/locales/en.json`]: messages(...keys),
    [`apps/${name}/src/a.js`]: `import { t } from "i18next"; ${code}`,
  });
  const files = {
    ...app("ferry", ["pier.open", "pier.shut", "pier.toll", "spare"], 't("pier.open")'),
    ...app("kiosk", ["pier.shut"], 't("pier.shut"); show("pier.toll", "spare")'),
  };
  expect(await keysOf(files)).toEqual(["orphan pier.shut", "orphan spare"]);
});

test("a prefix that is handed on may have a computed part", async () => {
  const source = { "locales/en.json": messages("home", "wind.north.calm", "wind.south.gale", "wind.spare") };
  expect(await keysOf(project("pick({ prefix: `wind.${quarter}.` });", source))).toEqual(["orphan wind.spare"]);
});

test("beside an extractor, a comment that is only a call declares its key, and one that is old code does not", async () => {
  const code = '\n// t("wind.calm", "Calm")\n/*\n * t(\'wind.gale\');\n */\n// show(t("spare"));';
  const more = { "package.json": manifest("i18next", "i18next-parser") };
  expect(await keysOf(project(code, more))).toEqual(["orphan spare"]);
});

test("a key that a lookup misses by its start alone is no orphan", async () => {
  const more = { "locales/en.json": messages("home", "sea.wind.calm", "wind.gale", "spare") };
  expect(await keysOf(project('t("wind.calm"); t("sky.wind.gale");', more))).toEqual([
    "orphan spare",
    "undefined sky.wind.gale",
    "undefined wind.calm",
  ]);
});

test("a key is used in both a server's catalog and its export, where either's code asks for it", async () => {
  const files = {
    Gemfile: 'gem "rails"\n',
    "config/locales/en.yml": "en:\n  wind:\n    calm: Calm\n    gale: Gale\n    spare: Spare\n",
    "app/models/pier.rb": 'I18n.t("wind.calm")',
    "web/package.json": manifest("i18next"),
    "web/locales/en.json": messages("wind.calm", "wind.gale", "wind.spare"),
    "web/a.js": using('t("wind.gale")'),
  };
  expect(await keysOf(files)).toEqual(["orphan wind.spare", "orphan wind.spare"]);
});

test("a key that is computed but for an unusual separator reaches the keys that have it", async () => {
  const more = { "locales/en.json": messages("home", "a", "b", "WIND__calm", "spare_part") };
  expect(await keysOf(project('t("a"); t("b"); t(`${kind}__${option}`);', more))).toEqual(["orphan spare_part"]);
});

test("no key is an orphan where most lookups find none", async () => {
  const files = project(Array.from({ length: 25 }, (_, n) => `t("sea/${n}/name");`).join(""));
  expect(await keysOf(files)).toEqual([]);
  expect(await notesOf(files)).toContain("most lookups find no key");
});

test.each([
  ['const FIELDS = ["PORT_NAME"]; fields.map((field) => t(camel(field)));', "portName"],
  ['this.say("BOAT_MOORED"); t(`${key}_${form}`);', "BOAT_MOORED_one1"],
])("a computed key may be made from a string: %s", async (code, key) => {
  const more = { "locales/en.json": messages("home", "a", "b", key, "spare") };
  expect(await keysOf(project(`t("a"); t("b"); ${code}`, more))).toEqual(["orphan spare"]);
});

test("an entity among the children of Trans is a character of its key", async () => {
  const more = {
    "locales/en.json": { home: "Home", "Press <1>Go</1> & wait…": "Press <1>Go</1> & wait…" },
    "src/b.jsx": 'import { Trans } from "react-i18next"; <Trans>Press <b>Go</b> &amp; wait&hellip;</Trans>',
  };
  expect(await keysOf(project("", more))).toEqual([]);
});

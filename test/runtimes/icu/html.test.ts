import { expect, test } from "vitest";
import { verdicts, verdictsIn } from "../../support/catalogs.js";
import { dependingOn } from "../../support/engine.js";

const LOST = ["error placeholder-mismatch"];

test.each([
  ["@lingui/core", "Page de l'{name}", []],
  ["@lingui/core", "Page d'{name} d'ici", LOST],
  ["@messageformat/core", "Page de l'{name}", []],
  ["i18next-icu", "Page de l'{name}", LOST],
])("with %s, an apostrophe before a variable in %s", async (library, translation, expected) => {
  expect(await verdictsIn(dependingOn(library), "Page of {name}", "fr", translation)).toEqual(expected);
});

test("only FormatJS takes an apostrophe before a tag for a quote", async () => {
  const [source, translation] = ["The <b>page</b> of {name}", "L'<b>article</b> de {name}"];
  expect(await verdicts("icu-html", source, "fr", translation)).toEqual([]);
  expect(await verdictsIn(dependingOn("i18next-icu"), source, "fr", translation)).toEqual(LOST);
});

test("Lingui needs an `other` branch only where the source has one in each choice", async () => {
  const check = (source, translation) => verdictsIn(dependingOn("@lingui/core"), source, "de", translation);
  const partial = "{order, select, up {Up} down {Down}} {kind, select, post {posts} other {all}}";
  expect(await check(partial, partial.replace("Up", "Auf"))).toEqual([]);
  expect(await check("{kind, select, post {posts} other {all}}", "{kind, select, post {Beiträge}}")).toEqual([
    "error invalid-message",
  ]);
});

test("a tag in any branch of nested choices is one that the source has", async () => {
  const source = "{n, plural, =1 {One} other {{kind, select, reply {<b>#</b> replies} other {# posts}}}}";
  const translation =
    "{n, plural, =1 {Eins} other {{kind, select, reply {<b>#</b> Antworten} other {<b>#</b> Texte}}}}";
  expect(await verdicts("icu-html", source, "de", translation)).toEqual([]);
});

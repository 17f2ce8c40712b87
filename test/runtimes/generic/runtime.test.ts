import { expect, test } from "vitest";
import { verdicts } from "../../support/catalogs.js";

test.each([
  ["Embed: {{{https://a.test}}}", "Einbetten: {{{http://a.test}}}", []],
  ["n != 1", "n <12 || n >14", []],
  ['See <a href="/map" />the map</a>', 'Zur <a href="/map">Karte</a>', []],
  ['See <a href="/map" />the map</a>', 'Zur <a href="/map">Karte', ["error markup-mismatch"]],
])("%s as %s", async (source, translation, expected) => {
  expect(await verdicts("generic", source, "de", translation)).toEqual(expected);
});

import { expect, test } from "vitest";
import { verdictsIn } from "../../support/catalogs.js";
import { dependingOn } from "../../support/engine.js";

test.each([
  ["<empty>", "<leer>", []],
  ["<empty>", "<kein Wert>", []],
  ["Empty", "<kein Wert>", []],
  ["Pay now", "<b>Jetzt</b> zahlen", ["warning markup-mismatch"]],
  ["<b>Pay</b> now", "<b>Jetzt zahlen", ["error invalid-message"]],
  ["<b>Pay</b> now", "<i>Jetzt</i> zahlen", ["error markup-mismatch"]],
  ["<empty> for {name}", "<leer> für {name", ["error invalid-message"]],
])("with Tolgee, %s translated as %s", async (source, translation, expected) => {
  const file = (text: string) => ({ hi: "{name}", text });
  expect(await verdictsIn(dependingOn("@tolgee/format-icu"), file(source), "de", file(translation))).toEqual(expected);
});

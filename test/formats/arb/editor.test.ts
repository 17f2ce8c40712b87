import { expect, it } from "vitest";
import { fixPair, fixRenamed } from "../../support/fix.js";

it("ARB: a key's description goes where the key goes", async () => {
  const paths = ["lib/l10n/app_en.arb", "lib/l10n/app_de.arb"];
  const note = { description: "Note" };
  const german = { "@@locale": "de", a: "Hallo {Name}", "@a": note, x: "X", "@x": note };
  const entriesOf = (text) => Object.entries(JSON.parse(text));
  expect(entriesOf(await fixPair(paths, { a: "Hi {name}", b: "B" }, german))).toEqual(
    Object.entries({ "@@locale": "de", a: "Hallo {name}", "@a": note, b: "B" }),
  );
  expect(JSON.parse(await fixRenamed(paths, { a: "A" }, { b: "A" }, { a: "Ä", "@a": note }))).toEqual({
    b: "Ä",
    "@b": note,
  });
});

import { expect, it } from "vitest";
import { fixPair, lines } from "../../support/fix.js";

const PATHS = ["src/locale/messages.xlf", "src/locale/messages.de.xlf"];
const xliff = (...units) =>
  lines(
    '<xliff version="1.2"><file source-language="en" original="ng2.template"><body>',
    ...units,
    "</body></file></xliff>",
  );
const PLACEHOLDER = '<x id="INTERPOLATION" equiv-text="{{ a > b }}"/>';
const unit = (id, target = "") =>
  `  <trans-unit id="${id}">\n    <source>Hi ${PLACEHOLDER}</source>${target && `<target>${target}</target>`}\n  </trans-unit>`;

it("mends the id of a placeholder, and prunes", async () => {
  const german = xliff(unit("x", PLACEHOLDER), unit("a", `&lt;3 ${PLACEHOLDER.replace("ATION", "IERUNG")}`));
  expect(await fixPair(PATHS, xliff(unit("a"), unit("b")), german)).toBe(xliff(unit("a", `&lt;3 ${PLACEHOLDER}`)));
});

it("never writes a placeholder as text", async () => {
  expect(await fixPair(PATHS, xliff(unit("a")), xliff(unit("a", "Hallo {Name}")))).toBeUndefined();
});

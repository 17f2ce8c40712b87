import { expect, it } from "vitest";
import { fixPair, fixRenamed, lines } from "../../support/fix.js";

const PATHS = ["en.lproj/Localizable.strings", "de.lproj/Localizable.strings"];
const table = (...pairs) => pairs.map(([key, text]) => lines(`/* About ${key} */`, `"${key}" = "${text}";`)).join("\n");

it("edits a table, notes and all", async () => {
  const source = table(["a", "Hi %1$@"], ["b", "B"], ["c", "C"]);
  expect(await fixPair(PATHS, source, table(["a", "\\U00dc; %1 $ @"], ["x", "X"], ["c", "C"]))).toBe(
    table(["a", "\\U00dc; %1$@"], ["b", "B"], ["c", "C"]),
  );
  expect(await fixRenamed(PATHS, '"a" = "A";', '"b" = "A";', '"a"="Ä"; // Note')).toBe('"b"="Ä"; // Note');
});

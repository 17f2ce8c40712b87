import { expect, test } from "vitest";
import { findingsIn } from "../../support/catalogs.js";

const stringsdict = (format, other) => `<plist><dict><key>m</key><dict>
<key>NSStringLocalizedFormatKey</key><string>${format}</string><key>n</key><dict>
<key>NSStringFormatSpecTypeKey</key><string>NSStringPluralRuleType</string>
<key>NSStringFormatValueTypeKey</key><string>ld</string><key>one</key><string>One</string>
<key>other</key><string>${other}</string></dict></dict></dict></plist>`;

test.each([
  ["%#@n@", "%@ riders", true],
  ["%#@n@", "%.1f riders", true],
  ["%#@n@", "%d riders of %2$@", false],
  ["%@: %#@n@", "%@ has %ld", false],
])("in %s, the form %s is at odds with its type: %s", async (format, other, isAtOdds) => {
  const path = "en.lproj/Localizable.stringsdict";
  const found = await findingsIn({
    [path]: stringsdict(format, other),
    "de.lproj/Localizable.stringsdict": stringsdict(format, other),
  });
  expect(found).toEqual(isAtOdds ? [`error invalid-message ${path}:5`] : []);
});

test("beside a stub English table the keys are the source, and beside a full one they are extra", async () => {
  const table = (pairs) => pairs.map(([key, text]) => `"${key}" = "${text}";\n`).join("");
  const german = [
    ["Choose a crew", "Mannschaft wählen"],
    ["Launch the boat", "Zu Wasser lassen"],
    ["Book %@", "Buchen"],
  ];
  const project = (english) => ({
    "en.lproj/Localizable.strings": table(english),
    "de.lproj/Localizable.strings": table(german),
  });
  expect(await findingsIn(project([["", ""]]))).toEqual(["error placeholder-mismatch de.lproj/Localizable.strings:3"]);
  expect(await findingsIn(project(german.slice(0, 2)))).toEqual(["warning extra-keys de.lproj/Localizable.strings:3"]);
});

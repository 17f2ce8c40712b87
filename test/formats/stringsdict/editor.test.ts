import { expect, it } from "vitest";
import { fixPair } from "../../support/fix.js";

it("repairs a form in a stringsdict", async () => {
  const dictionary = (other) =>
    `<plist><dict><key>n</key><dict><key>NSStringLocalizedFormatKey</key><string>%#@n@</string><key>n</key><dict><key>NSStringFormatValueTypeKey</key><string>d</string><key>one</key><string>1</string><key>other</key><string>${other}</string></dict></dict></dict></plist>`;
  const paths = ["en.lproj/Localizable.stringsdict", "de.lproj/Localizable.stringsdict"];
  expect(await fixPair(paths, dictionary("%d in %2$@"), dictionary("%d &amp; %2 $ @"))).toBe(
    dictionary("%d &amp; %2$@"),
  );
});

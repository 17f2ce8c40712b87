import { expect, it } from "vitest";
import { EVERY_EDIT, fixFiles } from "../../support/fix.js";

it("repairs each locale of a String Catalog, in a plural too, and adds nothing", async () => {
  const unit = (value) => ({ stringUnit: { state: "translated", value } });
  const plural = (other) => ({ variations: { plural: { one: unit("1"), other: unit(other) } } });
  const catalog = (directive) => ({
    sourceLanguage: "en",
    strings: {
      "Hi %2$@ %1$d": { localizations: { de: unit(`Hallo ${directive} %1$d`), nl: unit(`Hoi ${directive} %1$d`) } },
      "%1$d of %2$@": { localizations: { en: plural("%1$d of %2$@"), de: plural(`%1$d von ${directive}`) } },
    },
  });
  const { texts, left } = await fixFiles({ "Localizable.xcstrings": catalog("%2 $ @") }, EVERY_EDIT);
  expect([JSON.parse(texts["Localizable.xcstrings"]), left]).toEqual([catalog("%2$@"), ["%1$d of %2$@: format"]]);
});

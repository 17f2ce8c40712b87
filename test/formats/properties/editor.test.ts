import { expect, it } from "vitest";
import { EVERY_EDIT, fixFiles, lines } from "../../support/fix.js";

it(".properties: doubles every apostrophe, and keeps escapes, continuations and Latin-1", async () => {
  const paths = ["src/main/resources/messages.properties", "src/main/resources/messages_fr.properties"];
  const latin = (...all) => Buffer.from(lines(...all), "latin1");
  const { bytes } = await fixFiles(
    {
      [paths[0]]: lines("a = The user {0}", "b\\ c = B", "z = Z"),
      [paths[1]]: latin("# Été", "a = L'\\u00e9lève \\", "    {0} d'ici", "x = X \\", "  Y", "z = Z"),
    },
    EVERY_EDIT,
  );
  expect(bytes[paths[1]]).toEqual(latin("# Été", "a = L''\\u00e9lève \\", "    {0} d''ici", "b\\ c = B", "z = Z"));
});

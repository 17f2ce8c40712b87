import { expect, test } from "vitest";
import { verdicts } from "../support/catalogs.js";

const [INFO, ERROR] = ["info", "error"].map((severity) => [`${severity} placeholder-mismatch`]);

test.each([
  [{ m: "{n} file{s}" }, { m: "{n} Dateien" }, INFO],
  [{ m: "{n} file{plural}" }, { m: "{n} Datei{Mehrzahl}" }, ERROR],
  [{ m: "{0} song{1}" }, { m: "{0} Lieder" }, INFO],
  [{ m: "%d song%s" }, { m: "%d Lieder" }, INFO],
  [{ m: "{0} on disk{1}" }, { m: "Auf Platte{1}" }, ERROR],
  [{ m: "Saved to disk{0}" }, { m: "Gespeichert" }, ERROR],
  [{ m: "{n} in {s}" }, { m: "{n} darin" }, ERROR],
  [{ minutesOne: "%d minute" }, { minutesOne: "Eine Minute" }, INFO],
  [{ minutesOne: "{name} has one" }, { minutesOne: "Hat eine" }, ERROR],
  [{ minutes: "%d minutes" }, { minutes: "Minuten" }, ERROR],
])("%j as %j", async (source, translation, expected) => {
  expect(await verdicts("generic", source, "de", translation)).toEqual(expected);
});

test("numbered forms in a language that i18next gives two are the project's own, and are still compared", async () => {
  const source = { m: "{{count}} cat", m_plural: "{{count}} cats" };
  const french = { m_0: "{{count}} chat", m_1: "{{count}} de chats", m_2: "{{count}} chats" };
  expect(await verdicts("i18next", source, "fr", french)).toEqual([]);
  expect(await verdicts("i18next", source, "fr", { ...french, m_1: "{{nombre}} de chats" })).toEqual(ERROR);
});

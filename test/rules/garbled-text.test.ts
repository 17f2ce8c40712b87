import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { findingsOn } from "../support/texts.js";

const kinds = async (text, source = "Text") =>
  (await findingsOn("garbled-text", source, text)).flatMap(({ faults }) => faults.map(({ kind }) => kind));

test.each(["Größe", "Für", "déjà", "Sí, señor", "Błąd", "Ошибка", "设置", "It’s", "5 €", "😀"])(
  "finds %s when it is encoded twice",
  async (text) => {
    for (const misread of [iconv.decode(Buffer.from(text), "cp1252"), Buffer.from(text).toString("latin1")])
      expect((await kinds(misread))[0]).toBe("encoded-twice");
  },
);

test.each([
  ["Stra\ufffde", "replacement"],
  ["Link\b", "control"],
  ["\u202eabc", "override"],
  ["Datei\u202e", "override"],
  ["\u202eשלום 12", "override"],
  ["\u202e\u202d\u202c{{name}} שלום", "override"],
  ["שלום \u202dabc עולם", "override"],
  ["\u202e\u202babc\u202c", "override"],
  ["Gespeichert.}]}]", "debris"],
  ['Gespeichert"}', "debris"],
  ['Hallo {{name}}"}]} Hier ist die Übersetzung', "debris"],
])("reports %j", async (text, kind) => {
  expect(await kinds(text)).toEqual([kind]);
});

test.each([
  "„zu groß“",
  "AMANHÃ…",
  "SLÅ PÅ”",
  "«\u00a0café\u00a0»",
  "VÝŠKA, píšťala, ÚŽAS",
  "Zeile\neins\tzwei",
  "שלום \u202dabc",
  "\u202eשלום עולם",
  "<b>שלום\u202e</b>:&nbsp;",
  "\u202eשלום \u202d{name}",
  "\u202dםולש abc",
  "\u202eabc\u202c \u202bdef \u200f",
  '[{"a": "b"}]',
  "{n, plural, one {[#]} other {„#”}}",
])("lets %j be", async (text) => {
  expect(await kinds(text)).toEqual([]);
});

test("what the source has too is not the translation's fault", async () => {
  expect(await kinds("\u001b[1mFett", "\u001b[1mBold")).toEqual([]);
});

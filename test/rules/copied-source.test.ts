import { expect, test } from "vitest";
import { scanFiles } from "../support/engine.js";
import { findingsOn } from "../support/texts.js";

const SENTENCE = "The oven is still too hot to open";

test.each([
  SENTENCE,
  "The oven is hot.",
  "Your licence to bake has expired",
  "The dough is quickly mixed, but a lazy oven of very great age will just not work",
  "Ask {{name}} for <b>the spare key</b>",
  "{n, plural, one {One loaf is in the oven} other {# are}}",
])("reports %j", async (text) => {
  expect(await findingsOn("copied-source", text, text)).toMatchObject([{ severity: "info" }]);
});

test.each([
  "Save all",
  "MIT with bakery clause",
  "Bank of New South Wales",
  "{{first}} of {{last}} to {{other}} for {{more}}",
  "npm install --save-dev left pad",
  "https://bakery.org/this is/the/way",
  "Lorem ipsum dolor sit amet",
  "This is filled with lorem ipsum dolor",
  "a an and as at but by for from in is of the to with",
  "Ode to the Joy of Rye Bread",
  "The five boxing wizards jump quickly.",
  "This app is licensed under the terms of the MIT licence.",
  "It comes as it is, without any warranty.",
])("lets %j be", async (text) => {
  expect(await findingsOn("copied-source", text, text)).toEqual([]);
});

test("a regional variant may repeat the source, and a copy counts as covered", async () => {
  const texts = { a: SENTENCE };
  const { diagnostics, catalogs } = await scanFiles({
    "locales/en.json": texts,
    "locales/en-GB.json": texts,
    "locales/fi.json": texts,
  });
  expect(diagnostics.map(({ locale }) => locale)).toEqual(["fi"]);
  expect(catalogs[0].locales.map(({ coverage }) => coverage)).toEqual([100, 100]);
});

test.each([
  ["_comment", 0],
  ["oven.translatorNote", 0],
  ["oven.note", 1],
])("under the key %j, a copy gives %i findings", async (key, count) => {
  const { diagnostics } = await scanFiles({
    "locales/en.json": { [key]: SENTENCE, b: "Bread" },
    "locales/fi.json": { [key]: SENTENCE, b: "Leipä" },
  });
  expect(diagnostics).toHaveLength(count);
});

test.each([
  ["de", "Der Ofen ist noch heiß, was nicht gut ist"],
  ["zh-CN", "烤箱还太热不能打开"],
])("%s may keep a source text that is in its own language", async (locale, text) => {
  expect(await findingsOn("copied-source", text, text, locale)).toEqual([]);
});

test.each([
  [SENTENCE, 1],
  ["Der Ofen ist noch viel zu heiß", 0],
])("in a base bundle, which names no language, %j gives %i findings", async (text, count) => {
  const { diagnostics } = await scanFiles({
    "src/main/resources/messages.properties": `a=${text}\n`,
    "src/main/resources/messages_en.properties": `a=${SENTENCE}\n`,
    "src/main/resources/messages_de.properties": `a=${text}\n`,
  });
  expect(diagnostics.filter(({ rule }) => rule === "copied-source")).toHaveLength(count);
});

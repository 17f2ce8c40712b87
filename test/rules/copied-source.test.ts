import { expect, test } from "vitest";
import { scanFiles } from "../support/engine.js";
import { findingsOn } from "../support/texts.js";

const SENTENCE = "The oven is still too hot to open";

test.each([
  SENTENCE,
  "The oven is hot.",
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

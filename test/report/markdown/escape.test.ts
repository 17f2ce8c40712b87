import fc from "fast-check";
import { marked } from "marked";
import { expect, it } from "vitest";
import { linksUnder } from "../../../src/report/links.js";
import { cell, place, prose } from "../../../src/report/markdown/escape.js";
import { quote, visible } from "../../../src/text/quote.js";

const PIECES = [
  ..."`\\|*_~[]()<>&#@:!$-+=.\n\t a1",
  "``",
  "1. ",
  "<b>",
  "&lt;",
  "http://x.test",
  "www.x.test",
  "a@x.test",
];
const text = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 12 }).map((pieces) => pieces.join(""));
const options = { seed: 1, numRuns: 2000 };

const NAMED = { amp: "&", lt: "<", gt: ">", quot: '"' };
/** What a reader sees of some HTML. Only the tags of code are taken out, so that any other tag fails a comparison. */
const seen = (html) =>
  html
    .replace(/<\/?code>|\u2060/g, "")
    .replace(/&(?:#(\d+)|(\w+));/g, (_, code, name) => (code ? String.fromCharCode(code) : NAMED[name]));
const inParagraph = (markdown) => /^<p>(.*)<\/p>\n$/s.exec(marked.parse(markdown))?.[1];
const inCell = (markdown) =>
  /<td>(.*)<\/td>\n<td>end<\/td>/s.exec(marked.parse(`|a|b|\n|-|-|\n| ${markdown} | end |`))?.[1];

it("shows any text as it is, in a paragraph and in a cell", () => {
  const bare = text.map((value) => `${value.replaceAll("`", "")}x`.trim());
  fc.assert(
    fc.property(bare, (value) => {
      expect(seen(inParagraph(prose(value)))).toBe(visible(value));
      expect(seen(inCell(cell(value)))).toBe(visible(value));
    }),
    options,
  );
});

it("keeps any quoted text in its code span", () => {
  fc.assert(
    fc.property(text, (value) => {
      const sentence = `a ${quote(`x${value}x`, 1000)} b`;
      for (const html of [inParagraph(prose(sentence)), inCell(cell(sentence))]) {
        expect(html).toMatch(/^a <code>[^<]*<\/code> b$/);
        expect(seen(html)).toBe(`a x${visible(value)}x b`);
      }
    }),
    options,
  );
});

it("makes no tag but code, however the backticks fall", () => {
  fc.assert(
    fc.property(text, (value) => {
      for (const html of [inParagraph(prose(`x${value}`)), inCell(cell(`x${value}`))]) {
        expect(html.replace(/<\/?code>/g, "")).not.toContain("<");
      }
    }),
    options,
  );
});

it.each(["@someone", "@acme/team", "#12", "acme/shop#12", "GH-12", ":smile:", "https://x.test", "www.x.test"])(
  "leaves GitHub no %s to act on",
  (trigger) => {
    expect(inParagraph(prose(`See ${trigger} now`))).not.toContain(trigger);
  },
);

it("links to a line of any path, and shortens a long one from its start", () => {
  const at = (filePath) => marked.parseInline(place({ filePath, line: 4, column: 1 }, linksUnder("")));
  expect(at("app/(shop)/[id] #1/de.json")).toMatch(
    /^<a href="app\/%28shop%29\/%5Bid%5D%20%231\/de.json#L4">[^<]+<\/a>$/,
  );
  expect(at("javascript:x")).toContain('href="javascript%3Ax#L4"');
  expect(at(`${"folder/".repeat(20)}de.json`)).toContain(`>…/${"folder/".repeat(4)}de.json:4<`);
});

/** The part of `markup-mismatch` that no runtime's parser sees: Markdown links, and the quotation marks of attributes. */

import { locate } from "../model/catalog.js";
import { quote } from "../text/quote.js";
import { markupMismatch } from "./markup-mismatch.js";
import { defineRule } from "./rule.js";
import { excerpt, named } from "./wording.js";

interface TextMarkupFault {
  readonly kind: "breaks-link" | "curls-quotes";
}

/** The address must look like one, since `[optional](recommended)` is as likely plain text. */
const MARKDOWN_LINK =
  /\[(?:[^[\]]|\[[^[\]]{0,200}\]){1,500}\]\( {0,9}((?=[^\s)]{0,200}[/#:{%$.])(?:\{\{[^{}]{1,100}\}\}|[^\s()]|\([^\s()]{0,200}\)){1,2000})(?: "[^"]{0,200}")? {0,9}\)/g;
const NEARLY_LINK = /[\]］】]\s{0,9}[(（]/g;
const CURLED_ATTRIBUTE =
  /<[a-z][^<>]{0,500}?\s([a-z-]{1,40} ?= ?(?:[“”„‟‘’‚«»「＂]|"[^"<>]{0,500}[“”«»」＂](?=[^"<>]{0,500}>)))/i;

function linksIn(text: string): string[] {
  return [...text.matchAll(MARKDOWN_LINK)].map(([, address = ""]) => address);
}

/** What is left of a link that the source has whole. One that was left out altogether still reads well. */
function findBrokenLink(text: string, sourceTexts: readonly string[]): string | undefined {
  const [expected = []] = sourceTexts.map(linksIn).sort((one, other) => other.length - one.length);
  if (expected.length <= linksIn(text).length) return undefined;
  const rest = text.replace(MARKDOWN_LINK, "");
  return (
    rest.match(NEARLY_LINK)?.[0] ?? (/[[\]［］【】]/.test(rest) ? expected.find((it) => rest.includes(it)) : undefined)
  );
}

export const markupInText = defineRule<"text", TextMarkupFault>({
  id: markupMismatch.id,
  category: markupMismatch.category,
  severity: markupMismatch.severity,
  subject: "text",
  help: "Write the markup with the source's plain brackets and quotation marks, and put no space within it.",
  trigger: /[[\]［］【】]|<[a-zA-Z]+ /,
  *check({ entry, translation, sourceTexts, target: { language } }) {
    const { text } = entry;
    const report = (kind: TextMarkupFault["kind"], clause: string, focus: string) => ({
      at: locate(translation, entry),
      message: `${named(entry)} ${clause}: ${language} ${excerpt(text, focus)}`,
      faults: [{ kind }],
      atMost: "warning" as const,
    });
    const broken = sourceTexts.some((it) => it.includes("](")) && findBrokenLink(text, sourceTexts);
    if (broken)
      yield report("breaks-link", "breaks a Markdown link, so users see its brackets and address as text", broken);
    const curled = CURLED_ATTRIBUTE.exec(text)?.[1];
    if (curled && sourceTexts.some((it) => /<[a-z][^<>]{0,500}=/i.test(it) && !CURLED_ATTRIBUTE.test(it))) {
      const clause = `has a typographic quotation mark in ${quote(curled, 40)}, which a browser takes for part of the value`;
      yield report("curls-quotes", clause, curled);
    }
  },
});

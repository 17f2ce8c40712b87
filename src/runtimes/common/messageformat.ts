/** ICU as `@messageformat/core` reads it, which the ICU plug-ins of Transloco and ngx-translate are built on. */

import { type Content, content, type Message } from "../../model/message.js";
import { PLURAL_CATEGORIES, type PluralScheme, RARE_NUMBERS } from "../../model/plural.js";
import { quote } from "../../text/quote.js";
import { parseIcu } from "./icu-parser.js";
import { quoteAsMessageformat } from "./icu-quotes.js";

/** A project registers formatters of its own in code, so that any type but those of a choice may be valid. */
const FORMATTED =
  /\{(\s{0,9}[\p{L}\d_]{1,60}\s{0,9}),\s{0,9}(?!(?:plural|select|selectordinal|number|date|time)\b)\w{1,60}\s{0,9}(?:,[^{}]{0,200})?\}/gu;

/** A brace before no name is text, unless it opens a branch. One before another brace is left, since it garbles a variable. */
const LONE_BRACE = /(?<![,}]\s{0,9}=?\w{1,60}\s{0,9})\{(?!\s{0,9}[\p{L}\d_{])/gu;

/** The compiler refuses a form that the language does not have, unless `strictPluralKeys` is off. */
function withStrictKeys(scheme: PluralScheme): PluralScheme {
  return {
    ...scheme,
    id: `messageformat-${scheme.id}`,
    check({ labels, rules }) {
      if (!rules) return undefined;
      const known = ["other", ...rules.everyday, ...RARE_NUMBERS.map(rules.select)];
      const foreign = labels.find((label) => PLURAL_CATEGORIES.includes(label) && !known.includes(label));
      if (foreign === undefined) return undefined;
      return {
        kind: "foreign-form",
        reason: `has the form ${quote(foreign)}, which its language lacks, so messageformat refuses it unless \`strictPluralKeys\` is off`,
        remedy: "Remove the form, or write an exact number such as `=1`.",
      };
    },
  };
}

function withStrictPlurals(parsed: Content): Content {
  const choices = parsed.choices.map((choice) => ({
    ...choice,
    scheme: choice.scheme === "select" ? choice.scheme : withStrictKeys(choice.scheme),
    branches: choice.branches.map((branch) => ({ ...branch, content: withStrictPlurals(branch.content) })),
  }));
  return content({ ...parsed, choices });
}

export function parseMessageFormat(text: string): Message {
  const parse = (written: string): Message =>
    parseIcu(quoteAsMessageformat(written).replace(FORMATTED, "{$1}"), { tagsAreText: true });
  const strict = parse(text);
  const lenient = strict.refusal ? parse(text.replace(LONE_BRACE, "_")) : strict;
  const message = lenient.refusal ? strict : lenient;
  return message.choices.length > 0 ? withStrictPlurals(message) : message;
}

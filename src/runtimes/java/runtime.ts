/** A resource bundle has no one syntax: each source text shows how the code fills it in. */

import { content, type Message, type Refusal, refused, type Variable } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { htmlTagsIn, loosened } from "../common/format-string.js";
import { isJavaFormatString, parseJavaPrintf } from "../common/java-printf.js";
import { placeholdersIn } from "../common/placeholders.js";
import { ICU_REPAIRS } from "../common/repairs/index.js";
import { parseGeneric } from "../generic/runtime.js";
import { type Pattern, parseMessageFormat } from "./message-format.js";

const NUMBERED = /\{\d{1,2}(?:[}\s]|,\s?[a-z]|$)/i;
/** Bean Validation's `{min}`, ICU's plurals, `{{0}}`, `{1,3}` and their like, which `MessageFormat` would refuse. */
const OTHER_BRACES = /(?<!')\{(?:[^\d']|\d{1,2}\s{0,2},\s{0,2}(?:plural|select|\d))/;
const LOST_APOSTROPHE: Refusal = {
  kind: "apostrophe",
  reason: "has a single apostrophe, which starts quoted text",
  remedy: "In a text with arguments, write an apostrophe as `''` or `’`.",
  isTolerated: true,
};

function namesOf({ variables }: Pattern): string {
  return [...new Set(variables.map(({ name }) => name))].sort().join();
}

/** A quoted run that is not there to protect a brace. */
function losesApostrophe({ quotes }: Pattern): boolean {
  return quotes.some(
    ({ text, isInWord, isClosed }) => !isClosed || !/[{}]/.test(text) || (isInWord && text.length > 4),
  );
}

function parseNumbered(text: string, sourceText: string | undefined): Message {
  const pattern = parseMessageFormat(text);
  const source = sourceText === undefined ? pattern : parseMessageFormat(sourceText);
  const tags = htmlTagsIn(text);
  // A source that quotes its own argument is mistaken, or never meets `MessageFormat`.
  if (source.quotes.some((quoted) => NUMBERED.test(quoted.text))) {
    const message = content({ variables: loosened(placeholdersIn(text)), tags });
    return pattern === source && losesApostrophe(source) ? { ...message, refusal: LOST_APOSTROPHE } : message;
  }
  if (pattern.refusal) return refused(pattern.refusal);
  // A source that has `{0}` twice may mean `{1}` by the second, which the code then passes.
  const repeats = source.choices.length === 0 && namesOf(source).split(",").length < source.variables.length;
  const mayBePassed = ({ name }: Variable): boolean =>
    repeats && pattern !== source && Number(name) < source.variables.length;
  const variables = pattern.variables.map((it) => (mayBePassed(it) ? { ...it, isLoose: true } : it));
  const message = content({ ...pattern, variables, tags });
  // An apostrophe that swallows an argument is reported as that, which is worse.
  const isOnlyFault = losesApostrophe(pattern) && namesOf(pattern) === namesOf(source);
  return isOnlyFault ? { ...message, refusal: LOST_APOSTROPHE } : message;
}

export const runtime: Runtime = {
  parse({ text }, source) {
    const sourceText = source?.text ?? text;
    if (NUMBERED.test(sourceText) && !OTHER_BRACES.test(sourceText)) return parseNumbered(text, source?.text);
    if (isJavaFormatString(sourceText)) return parseJavaPrintf(text, source?.text);
    const message = parseGeneric(text, sourceText);
    return message.refusal ? message : content({ ...message, tags: htmlTagsIn(text) });
  },
  ownKeys: {
    pattern:
      /^(?:javax|jakarta|org\.(?:hibernate|springframework|apache))\.|^(?:typeMismatch|NotNull|NotEmpty|NotBlank)\b/,
    supplier: "Spring or Bean Validation",
  },
  repairs: ICU_REPAIRS,
  outcomes: {
    refusal: "Java's formatter throws or garbles it",
    unknownVariable: "formatting fails or leaves it unfilled",
    emptyText: "blank",
  },
};

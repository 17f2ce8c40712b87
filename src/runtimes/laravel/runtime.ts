import { php } from "../../formats/php/index.js";
import type { Entry } from "../../model/document.js";
import { type Content, content, type Message, PLAIN_TEXT, refused } from "../../model/message.js";
import type { Outcomes, Runtime } from "../../model/runtime.js";
import { quote } from "../../text/quote.js";
import { refuseByteOrderMark } from "../common/byte-order-mark.js";
import { htmlTagsIn } from "../common/format-string.js";
import { loosePlaceholdersIn } from "../common/placeholders.js";
import { LARAVEL_PLURALS, SINGLE_TEXT } from "./plurals.js";
import { colonVariable } from "./repair.js";
import { OWN_GROUPS } from "./settings.js";
import { variableFinder } from "./variables.js";

const BOUND = String.raw` ?(?:-?\d{1,12}(?:\.\d{1,6})?|\*|-?Inf) ?`;
/** `{0}` or `[2,*]` before a form. */
const RANGE = new RegExp(String.raw`^\s*[{[]${BOUND}(?:,${BOUND})?[}\]]`);
/** A key such as `auth.failed` or `log_out` is a name, and stands for a text that is elsewhere. */
const NAME = /^[\w/:-]+(?:[._][\w-]+)+$/;
/** A variable before a whole word. A short word, or one with a dot, is as a rule an abbreviation that suits any number. */
const BEFORE_WORD = /(?<![\w:]):(\w{1,60})\s[\p{L}\p{M}]{4,60}(?![\p{L}\p{M}]|\.\s)/gu;
/** Such as "file(s)" or "fil/er". */
const BOTH_ENDINGS = /\p{L} ?[(/]-?\p{L}/u;

/** Only `trans_choice` splits a text, and in "Shop | Cart" the bar is a mere sign. */
function isPlural(text: string, sourceText: string): boolean {
  if (!sourceText.includes("|")) return text.includes("|") && (RANGE.test(text) || /:count/i.test(sourceText));
  if (/\w:[^\s|]{1,60}\|\w{1,30}:/.test(sourceText)) return false;
  return RANGE.test(sourceText) || /:count/i.test(sourceText) || /[^\s|]\|[^|]/.test(sourceText);
}

/** Whether a single text counts a noun that the source inflects. "Files: 3" and "3 file(s)" suit any number. */
function countsNoun(text: string, sourceText: string): boolean {
  const forms = sourceText.split("|").map((form) => form.replace(RANGE, "").trim());
  if (new Set(forms).size < 2 || BOTH_ENDINGS.test(text)) return false;
  const names = new Set(variableFinder(sourceText, true)(sourceText).map(({ name }) => name));
  const isNumber = (name: string): boolean => name === "count" || (names.size === 1 && names.has(name));
  return [...text.matchAll(BEFORE_WORD)].some(([, name = ""]) => isNumber(name.toLowerCase()));
}

function parse({ text }: Entry, source?: Entry): Message {
  if (!/[:|<{%]/.test(text)) return PLAIN_TEXT;
  const sourceText = source?.text ?? text;
  const hasForms = isPlural(text, sourceText);
  const variablesIn = variableFinder(sourceText, hasForms);
  const parseForm = (form: string): Content =>
    content({ variables: [...variablesIn(form), ...loosePlaceholdersIn(form)], tags: htmlTagsIn(form) });
  if (!hasForms) return parseForm(text);
  const forms = text.split("|").map((form) => ({ range: RANGE.exec(form)?.[0], words: form.replace(RANGE, "") }));
  const spaced = forms.find(({ range }) => range && /^\s/.test(range))?.range;
  if (spaced) {
    const reason = `has a space before the range ${quote(spaced.trim())}`;
    return refused({ kind: "spaced-range", reason, remedy: "Write the range directly after the `|`." });
  }
  const isSingle = forms.length === 1 && forms[0]?.range === undefined;
  if (isSingle && !countsNoun(text, sourceText)) return parseForm(text);
  const scheme = isSingle ? SINGLE_TEXT : LARAVEL_PLURALS;
  const branches = forms.map(({ range, words }, index) => ({
    label: range?.replaceAll(" ", "") ?? String(index),
    content: parseForm(words),
  }));
  return content({ choices: [{ variable: "count", isImplicit: true, scheme, branches }] });
}

const OUTCOMES: Outcomes = {
  refusal: "users see the range as text, or get the wrong form",
  unknownVariable: "users see it as written",
  emptyText: "fallback",
};

const IN_PHP: Partial<Runtime> = {
  needsNoSource: (_, namespace) => OWN_GROUPS.includes(namespace),
  outcomes: { ...OUTCOMES, emptyText: "blank" },
};

const IN_JSON: Partial<Runtime> = { isOwnText: (key) => !NAME.test(key) };

/** Outside an app the files may be loaded by JavaScript alone, which takes the mark off. */
const IN_JSON_OF_APP: Partial<Runtime> = {
  ...IN_JSON,
  inspect: (file) => refuseByteOrderMark(file, "PHP's `json_decode` refuses it, and Laravel throws"),
};

export const runtime: Runtime = {
  parse,
  language: "php",
  repairs: [colonVariable],
  configure: ({ format, options }) => (format === php ? IN_PHP : options.isApp ? IN_JSON_OF_APP : IN_JSON),
  outcomes: OUTCOMES,
};

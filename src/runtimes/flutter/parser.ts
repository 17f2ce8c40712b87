/** ICU as `flutter gen-l10n` reads it. */

import type { Entry } from "../../model/document.js";
import { type Content, content, everyContent, type Message, refused } from "../../model/message.js";
import type { Outcomes } from "../../model/runtime.js";
import { quote } from "../../text/quote.js";
import { htmlTagsIn } from "../common/format-string.js";
import { parseIcu } from "../common/icu-parser.js";
import { CLDR_CARDINAL } from "../common/plural-schemes.js";
import { DART_PLURALS } from "./plurals.js";

const PLURAL_CASE = /^(?:=[012]|zero|one|two|few|many|other)$/;
/** Dart's date skeletons are not ICU's. */
const SKELETON = /(,\s{0,9}(?:date|time))\s{0,9},[^{}]{0,60}\}/g;

/** `spare` holds the placeholders that the template declares and does not use, which the code passes all the same. */
function adapted({ variables, choices }: Content, spare: ReadonlySet<string | undefined>): Content {
  return content({
    variables: variables.map((variable) => (spare.has(variable.name) ? { ...variable, isLoose: true } : variable)),
    choices: choices.map((choice) => ({
      ...choice,
      isImplicit: spare.has(choice.variable),
      scheme: choice.scheme === CLDR_CARDINAL ? DART_PLURALS : choice.scheme,
      branches: choice.branches.map((branch) => ({ ...branch, content: adapted(branch.content, spare) })),
    })),
  });
}

function spareIn(source: Entry | undefined): Set<string> {
  const used = new Set(source?.placeholders && source.text.match(/(?<=\{\s{0,9})\w+(?=\s{0,9}[,}])/g));
  return new Set([...(source?.placeholders?.keys() ?? [])].filter((name) => !used.has(name)));
}

/** `text` has no quoted runs left: an apostrophe and a `#` are plain characters, as their look-alikes are to ICU. */
export function parseFlutter(text: string, source: Entry | undefined): Message {
  const icu = text.replaceAll("'", "’").replaceAll("#", "＃").replaceAll("<", "‹").replace(SKELETON, "$1}");
  const message = parseIcu(icu, { tagsAreText: true });
  const { refusal } = message;
  if (refusal) {
    const remedy = refusal.remedy.replace(/, or write (?:a )?literal brace.*/, ".");
    return refused({ ...refusal, remedy, isTolerated: refusal.kind.startsWith("DUPLICATE_") });
  }
  // To FormatJS, a brace that closes nothing is text.
  if (text.split("}").length > text.split("{").length) {
    return refused({ kind: "brace", reason: "has a `}` that closes nothing", remedy: "Remove it, or add its `{`." });
  }
  const plurals = [...everyContent(message)].flatMap(({ choices }) =>
    choices.filter(({ scheme }) => scheme === CLDR_CARDINAL),
  );
  const unknown = plurals.flatMap(({ branches }) => branches).find(({ label }) => !PLURAL_CASE.test(label));
  if (unknown) {
    const remedy = "Use only `=0`, `=1`, `=2`, `zero`, `one`, `two`, `few`, `many` and `other`.";
    return refused({ kind: "plural-case", reason: `has the plural case ${quote(unknown.label, 20)}`, remedy });
  }
  return content({ ...adapted(message, spareIn(source)), tags: htmlTagsIn(text) });
}

export const FLUTTER_OUTCOMES: Outcomes = {
  refusal: "`flutter gen-l10n` refuses it",
  unknownVariable: "the generated code needs an argument that no caller passes",
  emptyText: "blank",
};

import { content, type Message, PLAIN_TEXT, type Reference, type Variable } from "../../model/message.js";
import type { PluralScheme } from "../../model/plural.js";
import type { PluralKeys, Runtime } from "../../model/runtime.js";
import { htmlTagsIn } from "../common/format-string.js";
import { loosePlaceholdersIn } from "../common/placeholders.js";
import { isSingularAndPlural, pluralGroups } from "../common/plural-groups.js";
import { literalForms } from "../common/plural-schemes.js";

/** A full stop after a link is part of its key, which is why the form with brackets exists. */
const LINK = /@(?:\.[a-z]{1,20})?:(?:([\w|.-]{1,200})|\(([\w|.-]{1,200})\))/g;
/** `{}` takes the next of `args`, and `{name}` is replaced by its exact spelling. */
const ARGUMENT = /\{([\p{L}\p{M}\d_.-]{0,60})\}/gu;

/** CLDR's rules apply only where the code passes `ignorePluralRules: false`. */
const SCHEME: PluralScheme = { id: "easy-localization", type: "cardinal", selector: literalForms };

/** A group with `male` and `female` beside `other` is picked from by gender, and its members are keys like any other. */
const PLURAL_MAPS: PluralKeys = {
  ...pluralGroups(SCHEME),
  confirm: ({ forms, members }) =>
    members === forms.size &&
    forms.has("other") &&
    (isSingularAndPlural(forms) || [...forms.values()].some(({ text }) => text.includes("{"))),
  // `tr` throws on a map, and only `plural` reads one.
  allowsForms: () => false,
};

function parseText(text: string, sourceText?: string): Message {
  const references: Reference[] = [];
  const variables: Variable[] = [];
  let position = 0;
  const rest = text
    .replace(LINK, (raw, plain?: string, bracketed?: string) => {
      references.push({ key: plain ?? bracketed ?? "", raw });
      return "_";
    })
    .replace(ARGUMENT, (raw, name: string) => {
      variables.push({ name: name || `%${++position}`, raw });
      return "_";
    });
  const loose = loosePlaceholdersIn(rest, sourceText).filter(({ raw }) => raw.startsWith("%"));
  return content({ variables: [...variables, ...loose], references, tags: htmlTagsIn(rest) });
}

export const runtime: Runtime = {
  parse: ({ text }, source) => (/[{@<%]/.test(text) ? parseText(text, source?.text) : PLAIN_TEXT),
  pluralKeys: [PLURAL_MAPS],
  referenceMark: /@[.a-z]{0,21}:/,
  isReadByScripts: () => false,
  outcomes: {
    refusal: "it cannot be shown",
    unknownVariable: "users see it as written",
    // `useFallbackTranslationsForEmptyResources` is set in code.
    emptyText: "unknown",
  },
};

import { content, type Message, type Refusal } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { quote } from "../../text/quote.js";
import { isGoFormat, verbsIn } from "../common/go-printf.js";
import { pluralGroups } from "../common/plural-groups.js";
import { CLDR_CARDINAL } from "../common/plural-schemes.js";
import { parseGeneric } from "../generic/runtime.js";
import { FORM_LISTS, withEnglishForms } from "./plurals.js";

function strayPercent(text: string, rest: string): Refusal | undefined {
  if (!rest.includes("%")) return undefined;
  const stray = /%\S{0,8}/.exec(rest)?.[0] ?? "%";
  return {
    kind: "stray-percent",
    reason: `has ${quote(text.includes(stray) ? stray : "%")}, which is no verb`,
    remedy: "Write the verb as the source does, a position as `%[2]s`, and a percent sign as `%%`.",
  };
}

function parseText(text: string, sourceText = text): Message {
  if (!isGoFormat(sourceText) && !isGoFormat(text)) return parseGeneric(text, sourceText);
  const source = verbsIn(sourceText);
  // A source that `fmt` would garble is formatted by something else.
  if (isGoFormat(sourceText) && source.rest.includes("%")) return parseGeneric(text, sourceText);
  const { variables, rest } = verbsIn(text);
  const others = parseGeneric(rest.replaceAll("%", " "), source.rest);
  const refusal = isGoFormat(sourceText) ? strayPercent(text, rest) : undefined;
  return {
    ...content({ ...others, variables: [...variables, ...others.variables] }),
    refusal: refusal ?? others.refusal,
  };
}

export const runtime: Runtime = {
  parse: ({ text }, source) => parseText(text, source?.text),
  pluralKeys: [FORM_LISTS, pluralGroups(CLDR_CARDINAL)],
  inspect: withEnglishForms,
  isReadByScripts: () => false,
  outcomes: {
    refusal: "`fmt` shows an error such as `%!(NOVERB)` in the text",
    unknownVariable: "users see `%!s(MISSING)` or the like there",
    emptyText: "unknown",
  },
};

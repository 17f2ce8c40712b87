import { quote } from "../../text/quote.js";
import type { MissedKey } from "../../usage/subjects.js";
import { defineRule } from "../rule.js";
import { aboutKey, keyPhrase } from "./subjects.js";

const OUTCOMES = {
  certain: "is not in the source locale, so users get the bare key or nothing in place of text",
  "default-text": "is not in the source locale, so every language gets the default text",
  "key-is-text": "is not in the source locale, so every language gets the key itself as its text",
  group: "is a group of keys and not a text",
  plural: "has only plural forms, and without a `count` the call finds none of them",
  unsure: "was not found in the source locale; unless it is supplied at run time, users get the bare key",
};

function hint({ foundIn, nearest }: MissedKey): string {
  if (foundIn !== undefined) return ` The namespace ${quote(foundIn)} has that key.`;
  return nearest === undefined ? "" : ` Did you mean ${quote(nearest)}?`;
}

export const undefinedKeys = defineRule({
  id: "undefined-keys",
  subject: "undefined-key",
  category: "Code",
  severity: "error",
  reportsAbsence: true,
  help: "Add the key to the source locale, or correct it in the code.",
  *check(missed) {
    yield {
      ...aboutKey(missed),
      message: `${keyPhrase(missed)} ${OUTCOMES[missed.instead ?? missed.doubt ?? "certain"]}.${hint(missed)}`,
      ...(missed.doubt && { atMost: "warning" }),
    };
  },
});

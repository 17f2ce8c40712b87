import { defineRule } from "../rule.js";
import { quotedList } from "../wording.js";
import { aboutKey, keyPhrase } from "./subjects.js";

export const missingValues = defineRule({
  id: "missing-values",
  subject: "incomplete-call",
  category: "Code",
  severity: "error",
  help: "Pass the value in the call, or take it out of the source message.",
  *check(call) {
    const { needs, spare, outcome } = call;
    const lack = `${keyPhrase(call)} needs ${quotedList(needs.map(({ raw }) => raw))}, which this call does not pass`;
    const result = outcome === undefined ? "; unless other code fills that in, the text is broken" : `, so ${outcome}`;
    const hint = spare.length > 0 ? ` The call passes ${quotedList(spare)}, which the message does not use.` : "";
    yield {
      ...aboutKey(call),
      message: `${lack}${result}.${hint}`,
      faults: needs.map(({ name }) => ({ kind: "lacks", name })),
      ...(outcome === undefined && { atMost: "warning" }),
    };
  },
});

import { content, PLAIN_TEXT, refused } from "../../model/message.js";
import type { PluralKeys, Runtime } from "../../model/runtime.js";
import { quote } from "../../text/quote.js";
import { delimited } from "../common/delimited.js";
import { tagsIn } from "../common/markup.js";
import { pluralGroups, showsCount } from "../common/plural-groups.js";
import { CLDR_CARDINAL } from "../common/plural-schemes.js";

/** The words that may stand alone in an action. Any other is an undefined function. */
const KEYWORD = /^(?:end|else|break|continue|nil|true|false)$/;
const OPENS_BLOCK = /^(?:if|with|range|block|define)\b/;
const FIELD = /(?<![\p{L}\d_)$])\.(?:[\p{L}_][\p{L}\d_.]{0,100})?(?!\d)/gu;
const REMEDY = "Write a variable as the source does, such as `{{ .Count }}`.";

/** go-i18n takes any group that has nothing but forms and notes for a message, whether or not it shows a number. */
const MESSAGE_GROUPS: PluralKeys = {
  ...pluralGroups(CLDR_CARDINAL, ["id", "description", "hash", "leftDelim", "rightDelim"]),
  confirm: ({ forms, members }) =>
    forms.has("other") && (members === forms.size || (forms.has("one") && [...forms.values()].some(showsCount))),
  allowsForms: () => true,
};

export const runtime: Runtime = {
  parse({ text }) {
    if (!/[{<]/.test(text)) return PLAIN_TEXT;
    const { runs, rest } = delimited(text, "{{", "}}");
    if (rest.includes("{{"))
      return refused({ kind: "unclosed", reason: "has a `{{` that is never closed", remedy: REMEDY });
    const actions = runs.map(({ raw, inner }) => ({ raw, code: inner.replace(/^- | -$|"[^"]{0,200}"/g, " ").trim() }));
    const unknown = actions.find(({ code }) => /^\p{L}[\p{L}\d_]*$|^[^}]*\}|^\{/u.test(code) && !KEYWORD.test(code));
    if (unknown) {
      return refused({
        kind: "action",
        reason: `has ${quote(unknown.raw)}, which is no field or function`,
        remedy: REMEDY,
      });
    }
    const count = (word: RegExp): number => actions.filter(({ code }) => word.test(code)).length;
    if (count(OPENS_BLOCK) !== count(/^end$/)) {
      const remedy = "Close each `{{ if }}`, `{{ with }}` and `{{ range }}` with one `{{ end }}`.";
      return refused({ kind: "block", reason: "has an `{{ end }}` too few or too many", remedy });
    }
    const variables = actions.flatMap(({ raw, code }) =>
      [...code.matchAll(FIELD)].map(([field]) => ({ name: field === ".PluralCount" ? ".Count" : field, raw })),
    );
    return content({ variables, tags: tagsIn(rest) });
  },
  pluralKeys: [MESSAGE_GROUPS],
  countVariable: ".Count",
  isReadByScripts: () => false,
  outcomes: {
    refusal: "Go's template parser refuses it",
    unknownVariable: "users see `<no value>` there",
    emptyText: "fallback",
  },
};

import { content, PLAIN_TEXT, refused, type Variable } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { quote } from "../../text/quote.js";
import { tagsIn } from "../common/markup.js";

/** A named placeholder; a substitution; an escaped dollar; and `{{name}}`, which many extensions fill in themselves. */
const TOKEN = /\$([A-Za-z\d_@]{1,100})\$|\$([1-9])|\$\$|\{\{\s?([\p{L}\d_.-]{1,60})\s?\}\}/gu;

export const runtime: Runtime = {
  parse({ text, placeholders }) {
    if (!/[${<]/.test(text)) return PLAIN_TEXT;
    const variables: Variable[] = [];
    for (const [raw, named, position, braced] of text.matchAll(TOKEN)) {
      if (position || braced) variables.push({ name: position ?? `{{${braced}}}`, raw });
      if (!named) continue;
      const expansion = placeholders?.get(named.toLowerCase());
      if (expansion === undefined) {
        const reason = `uses ${quote(raw)}, which its \`placeholders\` do not define`;
        return refused({ kind: "undefined", reason, remedy: "Use the source's name, and copy its `placeholders`." });
      }
      const positions = [...expansion.matchAll(/\$([1-9])/g)].map(([, name = ""]) => ({ name, raw }));
      variables.push(...(positions.length > 0 ? positions : [{ name: named.toLowerCase(), raw, isLoose: true }]));
    }
    return content({ variables, tags: tagsIn(text) });
  },
  ignoresKeyCase: true,
  otherKeyUsers: "the extension's manifest and style sheets use keys too",
  outcomes: {
    refusal: "the browser refuses to load the extension",
    unknownVariable: "nothing fills it in",
    emptyText: "blank",
  },
};

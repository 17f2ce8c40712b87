import { delimited } from "./delimited.js";
import { tagsIn } from "./markup.js";
import { content, PLAIN_TEXT, type Reference } from "./message.js";
import { loosePlaceholdersIn } from "./placeholders.js";
import type { Syntax } from "./syntax.js";

function referenceOf(raw: string, inner: string): Reference {
  const [written = ""] = inner.split(",", 1);
  const variableAt = written.indexOf("{{");
  const target = (variableAt === -1 ? written : written.slice(0, variableAt)).trim();
  const colon = target.indexOf(":");
  const option = /["']ns["']\s{0,3}:\s{0,3}["']([^"']{1,200})/.exec(inner)?.[1];
  const namespace = colon === -1 ? option : target.slice(0, colon);
  return { key: target.slice(colon + 1), namespace, raw, isDynamic: variableAt !== -1 };
}

export const syntax: Syntax = {
  parse({ text }) {
    if (!/[{<%$]/.test(text)) return PLAIN_TEXT;
    const { runs, rest } = delimited(text, "{{", "}}");
    const variables = runs.map(({ raw, inner }) => ({
      name: (inner.replace(/^-/, "").split(",", 1)[0] as string).trim(),
      raw,
    }));
    const nested = delimited(rest, "$t(", ")");
    const references = delimited(text, "$t(", ")").runs.map(({ raw, inner }) => referenceOf(raw, inner));
    const loose = loosePlaceholdersIn(nested.rest);
    return content({ variables: [...variables, ...loose], references, tags: tagsIn(text) });
  },
  hasPluralSuffixes: true,
  countVariable: "count",
  showsEmpty: true,
  onRefusal: "it cannot be shown",
  onUnknownVariable: "users see it as written",
};

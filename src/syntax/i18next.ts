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
  const options = inner.slice(written.length + 1).trim();
  const isMalformed = options.startsWith("{") && !options.startsWith("{{") && options.endsWith("}") && !isJson(options);
  return { key: target.slice(colon + 1), namespace, raw, isDynamic: variableAt !== -1, isMalformed };
}

/** i18next fills the variables in, and takes single quotes for double ones where there are no others. */
function isJson(options: string): boolean {
  const filled = options.replace(/\{\{[^{}]*\}\}/g, "1");
  return [filled, filled.replaceAll("'", '"')].some((text) => {
    try {
      return JSON.parse(text) !== undefined;
    } catch {
      return false;
    }
  });
}

export const syntax: Syntax = {
  parse({ text }, source) {
    if (!/[{<%$]/.test(text)) return PLAIN_TEXT;
    const { runs, rest } = delimited(text, "{{", "}}");
    const variables = runs.map(({ raw, inner }) => ({
      name: (inner.replace(/^-/, "").split(",", 1)[0] as string).trim(),
      raw,
    }));
    const nested = delimited(rest, "$t(", ")");
    const references = delimited(text, "$t(", ")").runs.map(({ raw, inner }) => referenceOf(raw, inner));
    for (const [raw] of nested.rest.matchAll(/\$ ?t ?\(\S{0,60}/gi))
      references.push({ key: raw, raw, isMalformed: true });
    const loose = loosePlaceholdersIn(nested.rest, source?.text);
    return content({ variables: [...variables, ...loose], references, tags: tagsIn(text) });
  },
  hasPluralSuffixes: true,
  countVariable: "count",
  showsEmpty: true,
  onRefusal: "it cannot be shown",
  onUnknownVariable: "users see it as written",
};

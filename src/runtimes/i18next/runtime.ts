import { content, type Message, PLAIN_TEXT, type Reference, type Variable } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { delimited } from "../common/delimited.js";
import { tagsIn } from "../common/markup.js";
import { loosePlaceholdersIn } from "../common/placeholders.js";
import { pluralSuffixes, suffixesSince24 } from "./plurals.js";

const SIGN = /[{<%$]/;

function parseReference(raw: string, inner: string): Reference {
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

/** The references of a text, and `rest`, which is the text without its variables, without those too. */
function referencesIn(text: string, rest: string): { references: Reference[]; rest: string } {
  if (!text.includes("$")) return { references: [], rest };
  const outside = delimited(rest, "$t(", ")").rest;
  const wellFormed = delimited(text, "$t(", ")").runs.map(({ raw, inner }) => parseReference(raw, inner));
  const malformed = [...outside.matchAll(/\$ ?t ?\(\S{0,60}/gi)].map(([raw]) => ({ key: raw, raw, isMalformed: true }));
  return { references: [...wellFormed, ...malformed], rest: outside };
}

function nameIn(inner: string): string {
  const comma = inner.indexOf(",");
  return inner.slice(inner[0] === "-" ? 1 : 0, comma === -1 ? undefined : comma).trim();
}

/** Of the formats that i18next brings, those without which a value misleads. */
function formatIn(inner: string): string | undefined {
  const format = inner.includes(",")
    ? /,\s*(currency|datetime|relativetime)\b/i.exec(inner)?.[1]?.toLowerCase()
    : undefined;
  return format?.endsWith("time") ? "date or time" : format;
}

function parseText(text: string, sourceText?: string): Message {
  const interpolated = delimited(text, "{{", "}}");
  const variables: Variable[] = interpolated.runs.map(({ raw, inner }) => ({
    name: nameIn(inner),
    raw,
    format: formatIn(inner),
  }));
  const { references, rest } = referencesIn(text, interpolated.rest);
  return content({
    variables: variables.concat(loosePlaceholdersIn(rest, sourceText)),
    references,
    tags: tagsIn(text),
  });
}

export const runtime: Runtime = {
  parse: ({ text }, source) => (SIGN.test(text) ? parseText(text, source?.text) : PLAIN_TEXT),
  pluralKeys: [pluralSuffixes],
  configure: ({ options }) => (options.dropsV3 ? { pluralKeys: [suffixesSince24] } : {}),
  countVariable: "count",
  referenceMark: /\$t\(/,
  outcomes: {
    refusal: "it cannot be shown",
    unknownVariable: "users see it as written",
    emptyText: "blank",
  },
};

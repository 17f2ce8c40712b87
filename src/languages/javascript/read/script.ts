import type { SourceFacts, SourceText } from "../../../model/language.js";
import { parseCode, type ScriptKind } from "../../../parsers/oxc/parse.js";
import { type TemplateParser, withInlineTemplates } from "./inline-templates.js";
import { readProgram } from "./read-program.js";

/** Qt's translations end in `.ts`, and Tiled's tile sets in `.tsx`. They hold no code. */
const XML_START = /^\s*<(?:\?xml|!DOCTYPE)\s/;

function scriptKind(extension: string): ScriptKind {
  if (extension === ".tsx") return "tsx";
  return extension.endsWith("ts") ? "ts" : "js";
}

async function loadTemplateParser(text: string): Promise<TemplateParser | undefined> {
  if (!/\btemplate["']?\s*:/.test(text)) return undefined;
  if (text.includes("@angular/core")) return (await import("./angular/template.js")).parseTemplate;
  const isVue = /\$t[cem]?\(|\bv-[a-z]+=|["']vue["']|\bVue\./.test(text);
  return isVue ? (await import("./vue-template.js")).parseTemplate : undefined;
}

/** This runs in the child process. */
export async function parse(source: SourceText): Promise<SourceFacts> {
  const { extension } = source;
  const text = XML_START.test(source.text) ? "" : source.text;
  const parseTemplate = await loadTemplateParser(text);
  return readProgram(source, () => {
    const script = parseCode(text, scriptKind(extension));
    return parseTemplate ? withInlineTemplates(script, text, parseTemplate) : script;
  });
}

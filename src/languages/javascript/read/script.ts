import type { SourceFacts, SourceText } from "../../../model/language.js";
import { parseCode, type ScriptKind } from "../../../parsers/oxc/parse.js";
import { type TemplateParser, withInlineTemplates } from "./inline-templates.js";
import { readProgram } from "./read-program.js";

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
  const { text, extension } = source;
  const parseTemplate = await loadTemplateParser(text);
  return readProgram(source, () => {
    const script = parseCode(text, scriptKind(extension));
    return parseTemplate ? withInlineTemplates(script, text, parseTemplate) : script;
  });
}

import type { Program } from "oxc-parser";
import { ANY } from "../../../model/key-pattern.js";
import type { SourceFacts, SourceText } from "../../../model/language.js";
import { ParseError } from "../../../parsers/oxc/parse.js";
import { LineIndex } from "../../../text/position.js";
import { quote } from "../../../text/quote.js";
import { type Comment, Lines } from "../../common/lines.js";
import { keysCalledIn, keysDeclaredIn, searchForKeys } from "../../common/search.js";
import type { ScriptFacts } from "../facts.js";
import { isDependencyMessages, isI18nLibrary } from "../names.js";
import { developersOnly } from "./developers-only.js";
import { mentionsIn, propertyNamesIn, propertyReadsIn } from "./mentions.js";
import { moduleLinks } from "./module-links.js";
import { PropertyFinder } from "./properties.js";
import { ScopeAnalysis } from "./scopes.js";
import { SetupFinder } from "./settings.js";
import { SiteFinder } from "./sites.js";
import { storedStringsIn } from "./stored-strings.js";
import { TextFinder } from "./texts.js";
import { Values } from "./values.js";

export interface ParsedFile {
  readonly program: Program;
  readonly comments: readonly Comment[];
  /** The parts of a component that could not be parsed: a template in another language, or an expression. */
  readonly unparsed?: readonly string[];
}

const GENERATED =
  /@generated|\bdo not (edit|modify)\b|\b(auto-?|automatically |code )generated\b|\bgenerated (by|automatically)\b/i;
const HEADER_LENGTH = 400;
/** No one writes lines of this length on average. */
const MINIFIED_LINE = 500;

/** Reads the program that `parse` gives. It throws a `RangeError` on code that is nested too deeply to walk. */
export function readProgram(source: SourceText, parse: () => ParsedFile): SourceFacts {
  try {
    return collectFacts(parse(), source);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { line } = new LineIndex(source.text).positionAt(error.offset);
    return { ...searchForKeys(source.text), fault: `line ${line}: ${quote(error.message)}` };
  }
}

function collectFacts(
  { program, comments, unparsed = [] }: ParsedFile,
  { text, extension, functions, readsProperties }: SourceText,
): ScriptFacts {
  const analysis = new ScopeAnalysis(program);
  const values = new Values(analysis, readsProperties);
  const lines = new Lines(text, comments);
  const forDevelopers = developersOnly(analysis);
  const { sites, keyNodes, generatesIds } = new SiteFinder(analysis, values, lines, functions, forDevelopers);
  const links = moduleLinks(analysis, values);
  const usesLibrary = links.imports.some(isI18nLibrary);
  const setup = new SetupFinder(analysis, values, usesLibrary);
  const properties = readsProperties ? new PropertyFinder(analysis, values, lines) : undefined;
  return {
    module: {
      ...links,
      sites: [...sites, ...(properties?.sites ?? [])],
      settings: setup.settings,
      commentedKeys: comments.flatMap(({ value }) => (value.includes("t(") ? keysCalledIn(value) : [])),
      looseProperties: properties && [...properties.looseNames],
    },
    lookups: [],
    texts: new TextFinder(analysis, lines, forDevelopers).texts,
    mentions: [...mentionsIn(analysis, keyNodes), ...unparsed.flatMap((part) => searchForKeys(part).mentions)],
    storedStrings: storedStringsIn(analysis, lines),
    declaredKeys: [...comments.flatMap(({ value }) => keysDeclaredIn(value)), ...propertyReadsIn(analysis)],
    inlineNames: [...setup.addedNames, ...(setup.definesMessages ? definedNames(analysis, links.imports) : [])],
    hasOwnMessages: setup.hasOwnMessages,
    addsMessages: setup.addsMessages,
    usesLibrary,
    generatesIds: generatesIds || links.imports.some((source) => /^@lingui\/.*macro$/.test(source)),
    isGenerated:
      (extension.endsWith("js") && isMinified(text)) ||
      comments.some(({ start, value }) => start < HEADER_LENGTH && isHeader(text, start) && GENERATED.test(value)),
  };
}

/** The groups that a dependency's messages bring cannot be seen. */
function definedNames(analysis: ScopeAnalysis, imports: readonly string[]): string[] {
  return [...propertyNamesIn(analysis), ...(imports.some(isDependencyMessages) ? [ANY] : [])];
}

/** A committed bundle may have any name, and holds a copy of every message. */
function isMinified(text: string): boolean {
  return text.length > 20 * MINIFIED_LINE && text.length > text.split("\n").length * MINIFIED_LINE;
}

/** Whether only comments come before that offset. */
function isHeader(text: string, start: number): boolean {
  return (
    text
      .slice(0, start)
      .replace(/\/\/.*|\/\*[\s\S]*?\*\//g, "")
      .trim() === ""
  );
}

import { LineIndex } from "../../text/position.js";
import { quote } from "../../text/quote.js";
import type { Facts } from "../facts.js";
import { declaredKeys, searchForKeys } from "../search.js";
import { type Component, parseComponent } from "./component.js";
import { Lines } from "./lines.js";
import { mentionsIn, propertyNamesIn, propertyReadsIn } from "./mentions.js";
import { moduleLinks } from "./module-links.js";
import { type Language, ParseError, parseCode } from "./parse.js";
import { Analysis } from "./scopes.js";
import { settingsIn } from "./settings.js";
import { SiteFinder } from "./sites.js";
import { TextFinder } from "./texts.js";
import { Values } from "./values.js";

export interface SourceText {
  readonly text: string;
  readonly kind: Language | "vue" | "svelte";
  /** More translation functions, from the config. */
  readonly functions: readonly string[];
}

const GENERATED =
  /@generated|\bdo not (edit|modify)\b|\b(auto-?|automatically |code )generated\b|\bgenerated (by|automatically)\b/i;
const HEADER_LENGTH = 400;

/** Throws a `RangeError` on code that is nested too deeply to walk. */
export function readSource({ text, kind, functions }: SourceText): Facts {
  try {
    const isComponent = kind === "vue" || kind === "svelte";
    const parsed = isComponent
      ? parseComponent(text, kind)
      : { ...parseCode(text, kind), unparsed: [], localMessages: [] };
    return factsOf(parsed, text, functions);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { line } = new LineIndex(text).positionAt(error.offset);
    return { ...searchForKeys(text), fault: `line ${line}: ${quote(error.message)}` };
  }
}

function factsOf(
  { program, comments, unparsed, localMessages }: Component,
  text: string,
  functions: readonly string[],
): Facts {
  const analysis = new Analysis(program);
  const { places } = analysis;
  const values = new Values(analysis);
  const lines = new Lines(text, comments);
  const { sites, keyNodes, generatesIds } = new SiteFinder(places, values, lines, functions);
  const links = moduleLinks(analysis, values);
  const settings = settingsIn(places, values);
  const hasInlineMessages = settings.some(({ name }) => name === "inline");
  return {
    ...links,
    sites,
    settings: localMessages.length > 0 ? [...settings, { name: "localMessages", value: null }] : settings,
    texts: new TextFinder(places, lines).texts,
    mentions: [...mentionsIn(places, keyNodes), ...searchForKeys(unparsed.join("\n")).mentions],
    claims: [...comments.flatMap(({ value }) => declaredKeys(value)), ...propertyReadsIn(places)],
    inlineNames: [
      ...(hasInlineMessages ? propertyNamesIn(places) : []),
      ...localMessages.flatMap((block) => block.match(/[\w-]+(?=["']?:)/g) ?? []),
    ],
    generatesIds: generatesIds || links.imports.some((source) => /^@lingui\/.*macro$/.test(source)),
    isGenerated: comments.some(
      ({ start, value }) => start < HEADER_LENGTH && isHeader(text, start) && GENERATED.test(value),
    ),
  };
}

/** Only comments come before it. */
function isHeader(text: string, start: number): boolean {
  return (
    text
      .slice(0, start)
      .replace(/\/\/.*|\/\*[\s\S]*?\*\//g, "")
      .trim() === ""
  );
}

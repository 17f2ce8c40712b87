import { type Lookup, NO_FACTS, type SourceFacts, type SourceText } from "../../model/language.js";
import { quote } from "../../text/quote.js";
import { type Comment, Lines } from "../common/lines.js";
import { asMention, keysDeclaredIn, searchForKeys } from "../common/search.js";
import { isSpeltLikeKey, type StoredString, type StoredStringFacts } from "../common/stored-strings.js";
import { splitBlade } from "./blade.js";
import { readCall } from "./calls.js";
import { childNodes, nameIn, parsePhp, type Syntax, spell } from "./syntax.js";

/** Calls that fill a text in, and the methods whose texts the validator fills in. */
const REWORKS =
  /^(\$fail|(Str::|->)?(replace\w*|swap)|str_i?replace|strtr|preg_replace\w*|v?sprintf|explode|json_encode|messages?|->validate\w*|Validator::\w+)$/;
const SILENCING_COMMENT = /(?:\/\/|#|\/\*)([^\r\n]*i18n-ignore[^\r\n]*)/g;

class PhpReader {
  readonly lookups: Lookup[] = [];
  readonly mentions = new Set<string>();
  readonly storedStrings: StoredString[] = [];
  readonly #keyNodes = new Set<Syntax>();

  constructor(
    private readonly functions: readonly string[],
    private readonly lines: Lines,
  ) {}

  /** `offset` is where the parsed code starts in the file. */
  visit(node: Syntax, offset: number, isReworked = false, isHandedOn = false): void {
    // A text that is put into data with no value at all is as a rule filled in by a script.
    if (node.kind === "call") this.#call(node, offset, isReworked || (isHandedOn && node.arguments?.length === 1));
    const text = spell(node);
    const mention = text === undefined || this.#keyNodes.has(node) ? undefined : asMention(text);
    if (mention !== undefined) this.mentions.add(mention);
    const name = node.kind === "call" ? nameIn(node.what) : node.kind === "method" ? nameIn(node.name) : "";
    if (node.kind === "call") this.#store(node.arguments?.[0], `${name}(0)`, offset);
    else if (node.kind === "entry") this.#store(node.value as Syntax, spell(node.key), offset);
    for (const child of childNodes(node))
      this.visit(
        child,
        offset,
        isReworked || REWORKS.test(name),
        node.kind === "entry" || (isHandedOn && node.kind !== "call"),
      );
  }

  #store(node: Syntax | undefined, holder: string | undefined, offset: number): void {
    const text = node && !this.#keyNodes.has(node) ? spell(node) : undefined;
    // A key starts with its file and a dot. One that names a package may be a dependency's.
    if (!node || !holder || !text?.includes(".") || text.includes("::") || !isSpeltLikeKey(text)) return;
    const start = offset + node.loc.start.offset;
    if (!this.lines.isSilenced(start)) this.storedStrings.push({ text, holder, ...this.lines.at(start) });
  }

  #call(call: Syntax, offset: number, isReworked: boolean): void {
    for (const { node, ...lookup } of readCall(call, isReworked, this.functions)) {
      const start = offset + node.loc.start.offset;
      const isSilenced = this.lines.isSilenced(start, offset + call.loc.start.offset);
      // A key that names no file may be a whole file or a sentence, and so stays a mention.
      if (lookup.namespaces) this.#keyNodes.add(node);
      this.lookups.push({ ...lookup, ...this.lines.at(start), isSilenced });
    }
  }
}

/** It gives the parser's complaint in place of a tree. */
function tryParse(code: string): Syntax | SyntaxError {
  try {
    return parsePhp(code);
  } catch (error) {
    if (error instanceof SyntaxError) return error;
    throw error;
  }
}

function silencingComments(text: string): Comment[] {
  if (!text.includes("i18n-ignore")) return [];
  return [...text.matchAll(SILENCING_COMMENT)].map(({ 0: whole, 1: value = "", index }) => ({
    value,
    start: index,
    end: index + whole.length,
  }));
}

function toFacts(
  { lookups, mentions, storedStrings }: PhpReader,
  text: string,
  more: readonly string[] = [],
): StoredStringFacts {
  return { ...NO_FACTS, lookups, storedStrings, mentions: [...mentions, ...more], declaredKeys: keysDeclaredIn(text) };
}

function readBlade({ text, functions }: SourceText): SourceFacts {
  const { calls, comments, rest } = splitBlade(text);
  const reader = new PhpReader(functions, new Lines(text, [...comments, ...silencingComments(text)]));
  const unparsed = [rest];
  for (const { name, args, isQuoted } of calls) {
    const before = `<?php ${name}`;
    const tree = tryParse(`${before}${args.text};`);
    if (tree instanceof SyntaxError) unparsed.push(args.text);
    else reader.visit(tree, args.start - before.length, false, isQuoted);
  }
  return toFacts(reader, text, searchForKeys(unparsed.join("\n")).mentions);
}

/** This runs in the child process. */
export function parse(source: SourceText): SourceFacts {
  const { text, extension, functions } = source;
  if (extension === ".blade.php") return readBlade(source);
  const tree = tryParse(text);
  if (tree instanceof SyntaxError) return { ...searchForKeys(text), fault: quote(tree.message) };
  const reader = new PhpReader(functions, new Lines(text, silencingComments(text)));
  reader.visit(tree, 0);
  return toFacts(reader, text);
}

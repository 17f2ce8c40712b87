import { loadPrism } from "@ruby/prism";
import * as ruby from "@ruby/prism/src/nodes.js";
import { type Lookup, NO_FACTS, type SourceText } from "../../model/language.js";
import { quote } from "../../text/quote.js";
import { offsetConverter } from "../common/byte-offsets.js";
import { Lines } from "../common/lines.js";
import { asMention, keysDeclaredIn, searchForKeys } from "../common/search.js";
import { isSpeltLikeKey, type StoredString } from "../common/stored-strings.js";
import { readCall, readOptions, TRANSLATES } from "./calls.js";
import { extractRuby } from "./erb.js";
import type { BareLookup, LazyLookup, RubyFacts } from "./facts.js";
import { extractCalls } from "./haml.js";
import { spell } from "./strings.js";

const parseRuby = await loadPrism();

/** A template is part of a method, in which these are allowed. */
const HARMLESS_ERROR = /^invalid_(yield|block_exit|retry|return)|^return_invalid/;
const SHOWING_CALL = /^(\[\]=|link_to|button_to|content_tag|content_for|submit|html_safe|raw)$/;
const SHOWING_OPTION = /^(notice|alert|subject|title)$/;

/** By extension: how a template's Ruby is taken out of it. */
const TEMPLATES = new Map([
  [".erb", extractRuby],
  [".haml", extractCalls],
  [".slim", extractCalls],
]);

class RubyReader {
  readonly lookups: Lookup[] = [];
  readonly lazyLookups: LazyLookup[] = [];
  readonly bareLookups: BareLookup[] = [];
  readonly ownTranslators = new Set<string>();
  isMixin = true;
  addsMessages = false;
  readonly mentions = new Set<string>();
  readonly superclasses: string[] = [];
  readonly storedStrings: StoredString[] = [];
  readonly #keyNodes = new Set<ruby.Node>();
  #action: string | undefined;
  #isPrivate = false;

  constructor(
    private readonly source: SourceText,
    private readonly lines: Lines,
    private readonly toOffset: (byteOffset: number) => number,
  ) {}

  /** A written part of a longer string `isPiece`, and is no key by itself. */
  visit(node: ruby.Node, isShown: boolean, isPiece = false): void {
    if (node instanceof ruby.CallNode) this.#call(node, isShown);
    else if (node instanceof ruby.ClassNode) this.#class(node);
    else if (node instanceof ruby.DefNode) this.#method(node);
    else if (node instanceof ruby.AssocNode) this.#store(node.value, spell(node.key));
    const text = spell(node);
    const mention = text === undefined || isPiece || this.#keyNodes.has(node) ? undefined : asMention(text);
    if (mention !== undefined) this.mentions.add(mention);
    // A long string may be a template, which is rendered later.
    if (text?.includes("<%") && !isPiece) for (const found of searchForKeys(text).mentions) this.mentions.add(found);
    const shows = this.#shows(node, isShown);
    // `compactChildNodes` leaves out the lists of some nodes, such as the branches of a `case`.
    for (const child of node.childNodes()) if (child) this.visit(child, shows, text !== undefined);
    if (node instanceof ruby.DefNode) this.#action = undefined;
  }

  /** Whether a text among the node's children goes to the user as it is. */
  #shows(node: ruby.Node, isShown: boolean): boolean {
    if (node instanceof ruby.StatementsNode) return TEMPLATES.has(this.source.extension);
    if (node instanceof ruby.CallNode) return SHOWING_CALL.test(node.name);
    if (node instanceof ruby.AssocNode) return SHOWING_OPTION.test(spell(node.key) ?? "");
    return node instanceof ruby.ArgumentsNode && isShown;
  }

  #method(node: ruby.DefNode): void {
    this.#action = this.#isPrivate ? undefined : node.name;
    if (TRANSLATES.test(node.name) && !callsSuper(node)) this.ownTranslators.add(node.name);
  }

  #class({ superclass }: ruby.ClassNode): void {
    this.isMixin = false;
    this.#isPrivate = false;
    const isNamed = superclass instanceof ruby.ConstantReadNode || superclass instanceof ruby.ConstantPathNode;
    if (isNamed && superclass.name) this.superclasses.push(superclass.name);
  }

  /** `rest` are the arguments after it. */
  #store(node: ruby.Node, holder: string | undefined, rest: readonly ruby.Node[] = []): void {
    const text = spell(node);
    if (!holder || !text || !isSpeltLikeKey(text)) return;
    const start = this.toOffset(node.location.startOffset);
    if (this.lines.isSilenced(start)) return;
    const { options, isPartial } = readOptions(rest);
    const valueNames = options.size > 0 && !isPartial ? [...options.keys()] : undefined;
    this.storedStrings.push({ text, holder, ...this.lines.at(start), ...(valueNames && { valueNames }) });
  }

  #call(node: ruby.CallNode, isShown: boolean): void {
    this.#isPrivate ||= /^(private|protected)$/.test(node.name) && !node.receiver && !node.arguments_;
    this.addsMessages ||= widensSearch(node);
    const { keyNodes = [], lookups = [] } = readCall(node, isShown, this.source.functions) ?? {};
    for (const keyNode of keyNodes) this.#keyNodes.add(keyNode);
    const [first, ...rest] = node.arguments_?.arguments_ ?? [];
    if (first && keyNodes.length === 0) this.#store(first, `${node.name}(0)`, rest);
    for (const { node: keyNode, ...fields } of lookups) {
      const [start = 0, callStart = 0] = [keyNode, node].map(({ location }) => this.toOffset(location.startOffset));
      const lookup = { ...fields, ...this.lines.at(start), isSilenced: this.lines.isSilenced(start, callStart) };
      const [key = "", ...others] = lookup.keys;
      if (key.startsWith("."))
        this.lazyLookups.push({ lookup: { ...lookup, keys: [key.slice(1)] }, action: this.#action });
      else if (node.receiver) this.lookups.push(lookup);
      else this.bareLookups.push({ lookup, method: node.name });
      for (const other of others) this.mentions.add(other);
    }
  }
}

/** A backend of the project's choice may read a database, and a list of fallbacks leads to other languages' files. */
function widensSearch({ name, receiver, arguments_ }: ruby.CallNode): boolean {
  if (name !== "backend=" && name !== "fallbacks=") return false;
  const isI18n = receiver !== null && "name" in receiver && /^i18n$/i.test(String(receiver.name));
  const [value] = arguments_?.arguments_ ?? [];
  return isI18n && (name === "backend=" || (value instanceof ruby.ArrayNode && value.elements.length > 1));
}

function callsSuper(node: ruby.Node): boolean {
  const isSuper = node instanceof ruby.SuperNode || node instanceof ruby.ForwardingSuperNode;
  return isSuper || node.childNodes().some((child) => child && callsSuper(child));
}

/** This runs in the child process. */
export function parse(source: SourceText): RubyFacts {
  const { text, extension } = source;
  const extract = TEMPLATES.get(extension);
  const { code, comments: inMarkup } = extract?.(text) ?? { code: text, comments: [] };
  const result = parseRuby(code, { partial_script: true });
  const toOffset = offsetConverter(code);
  const inCode = /i18n-(ignore|keys)/.test(code) ? result.comments : [];
  const comments = inCode.map(({ location: { startOffset, length } }) => {
    const [start, end] = [toOffset(startOffset), toOffset(startOffset + length)];
    return { value: code.slice(start + "#".length, end), start, end };
  });
  const lines = new Lines(text, [...inMarkup, ...comments]);
  const error = result.errors.find(({ type }) => !HARMLESS_ERROR.test(type));
  // The fault may lie in how the calls were cut out, and not in the template.
  if (error && extract === extractCalls) return searchForKeys(text);
  if (error) {
    const { line } = lines.at(toOffset(error.location.startOffset));
    return { ...searchForKeys(text), fault: `line ${line}: ${quote(error.message)}` };
  }
  const reader = new RubyReader(source, lines, toOffset);
  reader.visit(result.value, false);
  const { lookups, lazyLookups, bareLookups, superclasses, isMixin, storedStrings } = reader;
  // The scripts and attributes of a template may name keys too.
  const inText = extract ? searchForKeys(text.replace(/<%[\s\S]*?%>/g, " ")).mentions : [];
  const mentions = [...reader.mentions, ...inText];
  return {
    ...NO_FACTS,
    lookups,
    lazyLookups,
    bareLookups,
    ownTranslators: [...reader.ownTranslators],
    isMixin,
    addsMessages: reader.addsMessages,
    superclasses,
    mentions,
    storedStrings,
    declaredKeys: keysDeclaredIn(text),
  };
}

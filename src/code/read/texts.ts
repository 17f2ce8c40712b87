import type { JSXAttribute, Node } from "oxc-parser";
import type { TextKind } from "../../rules/code/subjects.js";
import type { Text } from "../facts.js";
import { attributeOf, branchesOf, dottedName, piecesOf, spell, stringOf } from "./ast.js";
import type { Lines } from "./lines.js";
import { testsLocale } from "./locale-test.js";
import { Origins } from "./origins.js";
import type { Place, Scoped } from "./scopes.js";
import { isButtonInput, isTextAttribute, isVerbatim, ownsItsText, screenTexts, toastTexts } from "./sinks.js";
import { GAP, isBareWord, isPhrase, isSurelyWording, isWording, normalise } from "./wording.js";

/** Where a string is shown. */
interface Sink {
  readonly kind: TextKind;
  readonly name: string;
  readonly mayBeKey: boolean;
  /** Offsets whose lines an `i18n-ignore` may be on, besides the string's own. */
  readonly anchors: readonly number[];
}

const MOST_HOPS = 4;

/** Finds the hardcoded wording of one file. Each string is reported once, under the rule that says most about it. */
export class TextFinder {
  readonly texts: Text[] = [];
  readonly #seen: Set<Node>;
  readonly #lines: Lines;
  readonly #origins: Origins;

  constructor(places: readonly Place[], lines: Lines) {
    this.#lines = lines;
    this.#seen = new Set();
    this.#origins = new Origins(places);
    for (const place of places) this.#localeChoice(place);
    for (const place of places) {
      const { node, scope } = place;
      if (node.type === "JSXElement" || node.type === "JSXFragment") this.#children(place, node.children);
      else if (node.type === "JSXAttribute") this.#attribute(place, node);
      else if (node.type === "CallExpression") {
        for (const shown of toastTexts(node, scope)) {
          const sink: Sink = { kind: "toast", name: dottedName(node.callee), mayBeKey: true, anchors: [node.start] };
          this.#follow({ node: shown, scope }, sink, 0);
        }
      }
    }
  }

  #localeChoice(place: Place): void {
    const { node, parent, scope } = place;
    if (node.type !== "ConditionalExpression" || !testsLocale(node.test, scope) || !mayBeShown(parent)) return;
    const branches = branchesOf(node).filter((branch) => !this.#seen.has(branch));
    const text = branches.map(textOf).find(isChild(parent) ? isWording : isSurelyWording);
    if (text === undefined) return;
    for (const branch of branches) this.#seen.add(branch);
    this.#add(text, node.start, { kind: "locale-choice", name: "", mayBeKey: true, anchors: [] });
  }

  #children(place: Place, children: readonly Node[]): void {
    if (
      children.length === 0 ||
      isWithin(place, (element, scope) => isVerbatim(element) || ownsItsText(element, scope))
    )
      return;
    const sink: Sink = { kind: "child", name: "", mayBeKey: false, anchors: [place.node.start] };
    for (const child of children) {
      if (child.type === "JSXExpressionContainer") this.#follow({ node: child, scope: place.scope }, sink, 0);
      if (child.type !== "JSXText") continue;
      const text = normalise(child.value);
      if (isWording(text) && !isValueOf(place.node, text))
        this.#add(text, child.start + (child.raw ?? child.value).search(/\S/), sink);
    }
  }

  #attribute(place: Place, { name: id, value, start }: JSXAttribute): void {
    const name = dottedName(id);
    const opening = place.parent?.node;
    if (!value || opening?.type !== "JSXOpeningElement") return;
    const isContent = name === "v-text";
    const isScreen = name === "options" && dottedName(opening.name).endsWith("Screen");
    const isCaption = name === "value" && isButtonInput(place.parent?.parent?.node);
    if (!(isContent || isScreen || isCaption || isTextAttribute(name)) || isWithin(place, isVerbatim)) return;
    const tag = dottedName(opening.name);
    const mayBeKey = !/^[a-z][a-z\d]*$/.test(tag);
    if (isBareWord(textOf(value)) && (name === "placeholder" || (name === "label" && /select/i.test(tag)))) return;
    const sink: Sink = { kind: isContent ? "child" : "attribute", name, mayBeKey, anchors: [start, opening.start] };
    for (const node of isScreen ? screenTexts(value) : [value]) this.#follow({ node, scope: place.scope }, sink, 0);
  }

  #follow({ node, scope }: Scoped, sink: Sink, hops: number): void {
    for (const branch of branchesOf(node)) {
      if (this.#seen.has(branch)) continue;
      const pieces = piecesOf(branch);
      const text = textOf(branch);
      if (sink.kind === "variable" ? isSurelyWording(text) || isPhrase(text) : isWording(text)) {
        this.#seen.add(branch);
        this.#add(text, branch.start, sink);
      } else if (hops < MOST_HOPS) {
        for (const piece of pieces ?? []) {
          if (typeof piece !== "string") this.#follow({ node: piece, scope }, sink, hops + 1);
        }
        for (const source of pieces ? [] : this.#origins.of(branch, scope)) {
          const anchors = [...sink.anchors, branch.start];
          this.#follow(source, { ...sink, kind: "variable", name: variableName(branch), anchors }, hops + 1);
        }
      }
    }
  }

  #add(text: string, start: number, { anchors, ...sink }: Sink): void {
    if (!this.#lines.isSilenced(start, ...anchors)) this.texts.push({ ...sink, text, ...this.#lines.at(start) });
  }
}

/** The text repeats an option's value or a link's address, or is a term set in bold, and so is data. */
function isValueOf(element: Node, text: string): boolean {
  if (element.type !== "JSXElement") return false;
  const [value, href] = ["value", "href"].map((name) => stringOf(attributeOf(element, name)));
  if (value === text && text === text.toUpperCase() && text !== text.toLowerCase()) return true;
  const isTerm = /^(b|strong)$/.test(dottedName(element.openingElement.name)) && element.children.length === 1;
  return isBareWord(text) && (isTerm || value === text || (href?.includes("://") === true && href.includes(text)));
}

function variableName(node: Node): string {
  return dottedName(node).replace(/\.(?=\.|$)/g, "[…]");
}

function textOf(node: Node): string {
  return normalise(spell(piecesOf(node) ?? [], GAP));
}

/** What stands among an element's children is shown, however it is written. */
function isChild(place: Place | undefined): boolean {
  return (
    place?.node.type === "JSXExpressionContainer" &&
    place.parent?.node.type !== "JSXAttribute" &&
    !isWithin(place, isVerbatim)
  );
}

/** Not in an attribute that nobody reads, a log line, or a style. */
function mayBeShown(place: Place | undefined): boolean {
  const node = place?.node;
  if (node?.type === "JSXExpressionContainer" || node?.type === "ConditionalExpression")
    return mayBeShown(place?.parent);
  if (node?.type === "JSXAttribute")
    return !/^(class(Name)?|style|href|src|dir|lang|id|key|to)$/.test(dottedName(node.name));
  if (node?.type === "CallExpression") return !/^(console|logger|log)\./.test(dottedName(node.callee));
  const name = node?.type === "Property" ? node.key : node?.type === "VariableDeclarator" ? node.id : undefined;
  return !name || !/font|format|pattern|class|currency|zone/i.test(dottedName(name));
}

function isWithin(start: Place, isSuch: typeof ownsItsText): boolean {
  for (let place: Place | undefined = start; place; place = place.parent) {
    if (place.node.type === "JSXElement" && isSuch(place.node, place.scope)) return true;
  }
  return false;
}

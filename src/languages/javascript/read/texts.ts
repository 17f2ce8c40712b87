import type { CallExpression, JSXAttribute, Node } from "oxc-parser";
import type { LiteralText, TextKind } from "../../../model/language.js";
import { attributeOf, branchesOf, dottedName, piecesOf, spell, stringOf, unwrap } from "../../../parsers/oxc/ast.js";
import type { Lines } from "../../common/lines.js";
import {
  GAP,
  isBareWord,
  isPhrase,
  isSampleValue,
  isSurelyWording,
  isWording,
  normalise,
} from "../../common/wording.js";
import { isTranslatorName } from "../names.js";
import { isInside } from "./developers-only.js";
import { isLanguageChoice } from "./language-picker.js";
import { testsLocale } from "./locale-test.js";
import { namesLogo, showsLogo } from "./logos.js";
import { Origins } from "./origins.js";
import type { NodePath, Scope, ScopeAnalysis, Scoped } from "./scopes.js";
import { isButtonInput, isTextAttribute, isVerbatim, ownsItsText, screenTexts, toastTexts } from "./sinks.js";

/** Where a string is shown. */
interface Sink {
  readonly kind: TextKind;
  readonly name: string;
  readonly mayBeKey: boolean;
  /** Offsets whose lines an `i18n-ignore` may be on, besides the string's own. */
  readonly anchors: readonly number[];
}

const MOST_HOPS = 4;
/** These attributes also hold a sample, the value of an option or a setting. */
const MAY_BE_VALUE = /^(placeholder|label|tooltip)$/;

/** Finds the hardcoded wording of one file. Each string is reported once, under the rule that says most about it. */
export class TextFinder {
  readonly texts: LiteralText[] = [];
  readonly #seen: Set<Node>;
  readonly #lines: Lines;
  readonly #origins: Origins;
  readonly #analysis: ScopeAnalysis;
  #fieldTags: ReadonlySet<string> | undefined;

  constructor(analysis: ScopeAnalysis, lines: Lines, forDevelopers: ReadonlySet<Node>) {
    this.#analysis = analysis;
    this.#lines = lines;
    this.#seen = new Set();
    this.#origins = new Origins(analysis);
    for (const path of analysis.pathsOf("ConditionalExpression")) this.#localeChoice(path);
    for (const path of analysis.pathsOf("JSXElement", "JSXFragment", "JSXAttribute", "CallExpression")) {
      const { node, scope } = path;
      if (isInside(path, forDevelopers)) continue;
      if (node.type === "JSXElement" || node.type === "JSXFragment") this.#children(path, node.children);
      else if (node.type === "JSXAttribute") this.#attribute(path, node);
      else if (node.type === "CallExpression") this.#toast(node, scope);
    }
  }

  /** One word in lower case is a level or an id. */
  #toast(call: CallExpression, scope: Scope): void {
    for (const node of toastTexts(call, scope).filter((shown) => !isBareWord(textOf(shown)))) {
      const sink: Sink = { kind: "toast", name: dottedName(call.callee), mayBeKey: true, anchors: [call.start] };
      this.#follow({ node, scope }, sink, 0);
    }
  }

  #localeChoice(path: NodePath): void {
    const { node, parent, scope } = path;
    if (node.type !== "ConditionalExpression" || !testsLocale(node.test, scope) || !mayBeShown(parent)) return;
    const branches = branchesOf(node).filter((branch) => !this.#seen.has(branch));
    const text = branches.map(textOf).find(isChild(parent) ? isWording : isSurelyWording);
    if (text === undefined) return;
    for (const branch of branches) this.#seen.add(branch);
    this.#add(text, node.start, { kind: "locale-choice", name: "", mayBeKey: true, anchors: [] });
  }

  #children(path: NodePath, children: readonly Node[]): void {
    if (
      children.length === 0 ||
      namesIcon(path) ||
      isInLogo(path) ||
      isWithin(path, (element, scope) => isVerbatim(element) || ownsItsText(element, scope))
    )
      return;
    const name = path.node.type === "JSXElement" ? dottedName(path.node.openingElement.name) : "";
    const sink: Sink = { kind: "child", name, mayBeKey: false, anchors: [path.node.start] };
    for (const child of children) {
      if (child.type === "JSXExpressionContainer") this.#follow({ node: child, scope: path.scope }, sink, 0);
      if (child.type !== "JSXText") continue;
      const text = normalise(child.value);
      if (!isWording(text) || isValueOf(path.node, text) || isLanguageChoice(path)) continue;
      if (!(isBareWord(text) && this.#namesFields(path.node)))
        this.#add(text, child.start + (child.raw ?? child.value).search(/\S/), sink);
    }
  }

  /** Whether the file's elements of that kind name fields, as `<th>serial</th>` does beside `<th>usb_port</th>`. */
  #namesFields(element: Node): boolean {
    if (element.type !== "JSXElement" || element.children.length !== 1) return false;
    this.#fieldTags ??= fieldTags(this.#analysis);
    return this.#fieldTags.has(dottedName(element.openingElement.name));
  }

  #attribute(path: NodePath, { name: id, value, start }: JSXAttribute): void {
    const name = dottedName(id);
    const opening = path.parent?.node;
    if (!value || opening?.type !== "JSXOpeningElement") return;
    const isContent = name === "v-text";
    const isScreen = name === "options" && dottedName(opening.name).endsWith("Screen");
    const isCaption = name === "value" && isButtonInput(path.parent?.parent?.node);
    if (!(isContent || isScreen || isCaption || isTextAttribute(name)) || isWithin(path, isVerbatim)) return;
    const tag = dottedName(opening.name);
    const mayBeKey = !/^[a-z][a-z\d]*$/.test(tag);
    if (isNameOrSample(name, value, path.parent?.parent?.node)) return;
    const sink: Sink = { kind: isContent ? "child" : "attribute", name, mayBeKey, anchors: [start, opening.start] };
    for (const node of isScreen ? screenTexts(value) : [value]) this.#follow({ node, scope: path.scope }, sink, 0);
  }

  #follow({ node, scope }: Scoped, sink: Sink, hops: number): void {
    for (const branch of shownBranches(node)) {
      if (this.#seen.has(branch)) continue;
      const text = textOf(branch);
      if (sink.kind === "variable" ? isSurelyWording(text) || isPhrase(text) : isWording(text)) {
        this.#seen.add(branch);
        this.#add(text, branch.start, sink);
      } else if (hops < MOST_HOPS) {
        this.#followSources({ node: branch, scope }, sink, hops + 1);
      }
    }
  }

  /** Follows the values that are put into a string, or those that a variable gets. */
  #followSources({ node, scope }: Scoped, sink: Sink, hops: number): void {
    const pieces = piecesOf(node);
    for (const piece of pieces ?? []) {
      if (typeof piece !== "string") this.#follow({ node: piece, scope }, sink, hops);
    }
    if (pieces) return;
    for (const source of this.#origins.of(node, scope)) {
      const anchors = [...sink.anchors, node.start];
      this.#follow(source, { ...sink, kind: "variable", name: variableName(node), anchors }, hops);
    }
  }

  #add(text: string, start: number, { anchors, ...sink }: Sink): void {
    if (!this.#lines.isSilenced(start, ...anchors)) this.texts.push({ ...sink, text, ...this.#lines.at(start) });
  }
}

function isNameOrSample(attribute: string, value: Node, element: Node | undefined): boolean {
  const texts = branchesOf(value).map(textOf);
  if (attribute === "alt") return showsLogo(element) || texts.every(namesLogo);
  return MAY_BE_VALUE.test(attribute) && texts.every((text) => isBareWord(text) || isSampleValue(text));
}

/** The tags of the elements that hold nothing but a name such as `usb_port`. */
function fieldTags(analysis: ScopeAnalysis): Set<string> {
  return new Set(
    analysis.pathsOf("JSXElement").flatMap(({ node }) => {
      if (node.type !== "JSXElement" || node.children.length !== 1) return [];
      const [child] = node.children;
      const isField = child?.type === "JSXText" && /^[a-z]+(_[a-z]+)+$/.test(child.value.trim());
      return isField ? [dottedName(node.openingElement.name)] : [];
    }),
  );
}

function hasTag(element: Node | undefined, tag: string): boolean {
  return element?.type === "JSXElement" && dottedName(element.openingElement.name) === tag;
}

function isInLogo({ node, parent }: NodePath): boolean {
  return showsLogo(node) || (hasTag(node, "span") && showsLogo(parent?.node));
}

/** An icon set gives each drawing its file's name as a title, in lower case. A logo has its own name. */
function namesIcon({ node, parent }: NodePath): boolean {
  if (node.type !== "JSXElement" || !hasTag(node, "title") || !hasTag(parent?.node, "svg")) return false;
  return node.children.every(
    (child) => child.type === "JSXText" && (!/\p{Lu}/u.test(child.value) || namesLogo(child.value.trim())),
  );
}

function isLookup(node: Node): boolean {
  const inner = unwrap(node);
  return inner.type === "CallExpression" && isTranslatorName(dottedName(inner.callee));
}

/** Such as `te("a")`, `t("a") !== "a"` or `t`, which ask whether there is a translation. */
function asksForTranslation(test: Node): boolean {
  const node = unwrap(test);
  if (node.type === "UnaryExpression") return asksForTranslation(node.argument);
  if (node.type === "BinaryExpression") return isLookup(node.left) || isLookup(node.right);
  return isLookup(node) || isTranslatorName(dottedName(node));
}

/** The values that an expression can take, without a text that only stands in where a lookup finds nothing. */
function shownBranches(expression: Node): Node[] {
  const node = unwrap(expression);
  if (node.type === "ConditionalExpression") {
    const branches = [...shownBranches(node.consequent), ...shownBranches(node.alternate)];
    return asksForTranslation(node.test) && branches.some(isLookup) ? [] : branches;
  }
  if (node.type !== "LogicalExpression") return [node];
  if (node.operator === "&&") return shownBranches(node.right);
  const first = shownBranches(node.left);
  return first.some(isLookup) && unwrap(node.left).type !== "ConditionalExpression"
    ? first
    : [...first, ...shownBranches(node.right)];
}

/** The text repeats an option's value, a field's id or a link's address, or is a term set in bold, and so is data. */
function isValueOf(element: Node, text: string): boolean {
  if (element.type !== "JSXElement") return false;
  const [value, href, field, htmlFor] = ["value", "href", "for", "htmlFor"].map((name) =>
    stringOf(attributeOf(element, name)),
  );
  if (value && namesLanguage(text, value)) return true;
  if (value === text && text === text.toUpperCase() && text !== text.toLowerCase()) return true;
  if (href?.includes("://") && namesSite(text, href)) return true;
  const isTerm = /^(b|strong)$/.test(dottedName(element.openingElement.name)) && element.children.length === 1;
  return (
    isBareWord(text) &&
    (isTerm || [value, field, htmlFor].includes(text) || (href?.includes("://") === true && href.includes(text)))
  );
}

/** Such as "French / Français" for the value `fr`. A picker is read by those who do not know the current language. */
function namesLanguage(text: string, value: string): boolean {
  const code = /^([a-z]{2})([-_][A-Za-z]{2,4})?$/.exec(value)?.[1];
  const name = code && new Intl.DisplayNames("en", { type: "language", fallback: "none" }).of(code);
  return !!name && text.includes(name);
}

/** Such as "Tide Atlas" on a link to `tideatlas.example`. */
function namesSite(text: string, href: string): boolean {
  const [host = "", owner = "", project = ""] = href
    .toLowerCase()
    .replace(/^.*:\/\/(www\.)?/, "")
    .split("/");
  const names = /^git(hub|lab)\./.test(host) ? [owner, project] : host.split(".").slice(-2, -1);
  return names.some((name) => name.replace(/\W/g, "") === text.toLowerCase().replace(/\W/g, ""));
}

function variableName(node: Node): string {
  return dottedName(node).replace(/\.(?=\.|$)/g, "[…]");
}

function textOf(node: Node): string {
  return normalise(spell(piecesOf(node) ?? [], GAP));
}

/** What stands among an element's children is shown, however it is written. */
function isChild(path: NodePath | undefined): boolean {
  return (
    path?.node.type === "JSXExpressionContainer" &&
    path.parent?.node.type !== "JSXAttribute" &&
    !isWithin(path, isVerbatim)
  );
}

/** Whether a value in that place may be shown: it is not in a technical attribute, a log line or a style. */
function mayBeShown(path: NodePath | undefined): boolean {
  const node = path?.node;
  if (node?.type === "JSXExpressionContainer" || node?.type === "ConditionalExpression")
    return mayBeShown(path?.parent);
  if (node?.type === "JSXAttribute")
    return !/^(class(Name)?|style|href|src|dir|lang|id|key|to)$/.test(dottedName(node.name));
  if (node?.type === "CallExpression") return !/^(console|logger|log)\./.test(dottedName(node.callee));
  const name = node?.type === "Property" ? node.key : node?.type === "VariableDeclarator" ? node.id : undefined;
  return !name || !/font|format|pattern|class|currency|zone/i.test(dottedName(name));
}

function isWithin(start: NodePath, matches: typeof ownsItsText): boolean {
  for (let path: NodePath | undefined = start; path; path = path.parent) {
    if (path.node.type === "JSXElement" && matches(path.node, path.scope)) return true;
  }
  return false;
}

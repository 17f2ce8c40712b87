import type { Node } from "oxc-parser";
import { ANY } from "../../../model/key-pattern.js";
import { dottedName, keyName, piecesOf, spell } from "../../../parsers/oxc/ast.js";
import { asMention } from "../../common/search.js";
import type { ScopeAnalysis, Scoped } from "./scopes.js";
import { selectedKeys } from "./selectors.js";

/** Names under which code holds the messages themselves, and reads them as properties. */
const MESSAGES_OBJECT = /^(messages|dict|dictionary|(t|allT)ranslations?|strings|i18n|locale|lang|LL|m)$/;

/** Code that opens a locale file by itself, as a build step may, can hold its groups under any name. */
const MESSAGES_FILE = /(^|\/)(locales?|messages|lang|i18n|translations)\/(\0|[\w/\0-]*\.(json|ya?ml)$)/;

const WRITTEN = ["Literal", "TemplateLiteral", "BinaryExpression"] as const;

/** The strings of a file that could be keys, besides those that stand in a key's place. */
export function mentionsIn(analysis: ScopeAnalysis, keyNodes: ReadonlySet<Node>): string[] {
  const loose = [...analysis.functions.keys()].filter((node) => !keyNodes.has(node));
  const mentions = new Set(loose.flatMap((node) => selectedKeys(node, analysis, false) ?? []));
  for (const { node, parent } of analysis.pathsOf(...WRITTEN, "JSXText")) {
    const isPiece = node.type === "BinaryExpression" && parent?.node.type === "BinaryExpression";
    const isPrefix = parent && keyNodes.has(parent.node) && parent.node.type === "BinaryExpression";
    const pieces = isPiece || isPrefix || keyNodes.has(node) ? undefined : piecesOf(node);
    const mention = asMention(node.type === "JSXText" ? node.value.trim() : spell(pieces ?? [], ANY));
    if (mention !== undefined && (node.type !== "JSXText" || /^\S+[._]\S+$/.test(mention))) mentions.add(mention);
  }
  return [...mentions];
}

/** The paths read from an object of messages, as in `dict.home.title`, or from an imported JSON file. */
export function propertyReadsIn(analysis: ScopeAnalysis): string[] {
  const reads = new Set<string>();
  const opensMessages = analysis
    .pathsOf(...WRITTEN)
    .some(({ node }) => MESSAGES_FILE.test(spell(piecesOf(node) ?? [], ANY)));
  for (const { node, parent, scope } of analysis.pathsOf("MemberExpression")) {
    const outer = parent?.node.type === "ChainExpression" ? parent.parent?.node : parent?.node;
    if (outer?.type === "MemberExpression" && outer.object === node) continue;
    const names = dottedName(node).split(".");
    if (opensMessages && names[0] && names[1]) reads.add(asPath(names));
    const path = messagePath(names, { node, scope }, outer);
    if (path[0]) reads.add(asPath(path));
  }
  return [...reads];
}

/** Of the names in a chain of properties, those that follow an object of messages. `outer` holds the chain. */
function messagePath(names: readonly string[], { node, scope }: Scoped, outer: Node | undefined): string[] {
  const origin = scope.find(names[0] ?? "")?.origin;
  const isJson = origin?.kind === "import" && origin.source.endsWith(".json");
  const from = isJson ? 0 : names.findIndex((name) => MESSAGES_OBJECT.test(name));
  const isDefinedHere = origin?.kind === "value" && origin.node !== null && isDefinition(origin.node);
  // The first argument of `msg(messages.common, "key")` is not a read of the whole group.
  const isGroupArgument = outer?.type === "CallExpression" && outer.arguments.length > 1 && outer.callee !== node;
  if (from === -1 || isDefinedHere || isGroupArgument) return [];
  // `m` is too common a name to count outside a call, as in `m.title()`.
  if (names[from] === "m" && outer?.type !== "CallExpression") return [];
  // In `messages[locale].title`, what is computed is the locale.
  return names.slice(names[from + 1] === "" ? from + 2 : from + 1);
}

function asPath(names: readonly string[]): string {
  return names.map((name) => name || ANY).join(".");
}

function isDefinition(node: Node): boolean {
  return node.type === "CallExpression" && dottedName(node.callee) === "defineMessages";
}

/** Every property name that the file writes in an object. */
export function propertyNamesIn(analysis: ScopeAnalysis): string[] {
  return [
    ...new Set(
      analysis
        .pathsOf("Property")
        .flatMap(({ node }) => (node.type === "Property" ? (keyName(node.key, node.computed) ?? []) : [])),
    ),
  ];
}

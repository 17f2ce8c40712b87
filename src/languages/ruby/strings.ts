/** What a Ruby expression says of a key. */

import * as ruby from "@ruby/prism/src/nodes.js";
import { ANY } from "../../model/key-pattern.js";

const MOST_CHOICES = 32;

/** The text of a string or a symbol, with `ANY` for each part that is computed. Nothing for any other expression. */
export function spell(node: ruby.Node | null): string | undefined {
  if (node instanceof ruby.StringNode || node instanceof ruby.SymbolNode) return node.unescaped.value;
  if (node instanceof ruby.InterpolatedStringNode || node instanceof ruby.InterpolatedSymbolNode) {
    return node.parts.map((part) => spell(part) ?? ANY).join("");
  }
  return node instanceof ruby.CallNode && node.receiver ? spellCall(node) : undefined;
}

function spellCall(node: ruby.CallNode): string | undefined {
  if (/^(to_sym|to_s|freeze)$/.test(node.name)) return spell(node.receiver);
  if (node.name === "join" && node.receiver instanceof ruby.ArrayNode)
    return spell(node.arguments_?.arguments_[0] ?? null) === "." ? spellScope(node.receiver) : undefined;
  if (node.name === "%") return spell(node.receiver)?.replace(/%(\{\w+\}|(<\w+>)?\d*[sd])/g, ANY);
  const parts = node.name === "+" ? [node.receiver, node.arguments_?.arguments_[0] ?? null].map(spell) : [];
  return parts.some((part) => part !== undefined) ? parts.map((part) => part ?? ANY).join("") : undefined;
}

/** The expressions whose value a conditional can take. */
export function branches(node: ruby.Node): ruby.Node[] {
  const last = (body: ruby.Node | null): ruby.Node[] => (body ? branches(body) : []);
  if (node instanceof ruby.ParenthesesNode) return last(node.body);
  if (node instanceof ruby.StatementsNode) return last(node.body.at(-1) ?? null);
  if (node instanceof ruby.ElseNode) return last(node.statements);
  if (node instanceof ruby.IfNode) return [...last(node.statements), ...last(node.subsequent)].slice(0, MOST_CHOICES);
  return [node];
}

/** A scope is a name or a list of names. */
export function spellScope(node: ruby.Node): string {
  return node instanceof ruby.ArrayNode
    ? node.elements.map((item) => spell(item) ?? ANY).join(".")
    : (spell(node) ?? ANY);
}

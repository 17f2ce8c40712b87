/** Finds the choices of a language picker, which are read by those who do not know the current language. */

import type { JSXElement, Node } from "oxc-parser";
import { parseLocale } from "../../../model/locale.js";
import { dottedName, stringOf, unwrap } from "../../../parsers/oxc/ast.js";
import { isOwnLanguageName } from "../../common/wording.js";
import type { NodePath } from "./scopes.js";

/** The attributes by which a choice hands over its locale. */
const CHOOSES = /^(value|(on|@|v-on:|on:|\()click\)?)$/i;

/** Whether the element chooses a locale, beside a like one that shows a language's own name. */
export function isLanguageChoice({ node, parent }: NodePath): boolean {
  if (node.type !== "JSXElement" || !parent || !("children" in parent.node) || !choosesLocale(node)) return false;
  return parent.node.children.some(
    (other) =>
      other.type === "JSXElement" &&
      choosesLocale(other) &&
      other.children.some((child) => child.type === "JSXText" && isOwnLanguageName(child.value.trim())),
  );
}

function choosesLocale({ openingElement }: JSXElement): boolean {
  return openingElement.attributes.some(
    (attribute) =>
      attribute.type === "JSXAttribute" &&
      attribute.value !== null &&
      CHOOSES.test(dottedName(attribute.name)) &&
      parseLocale(givenString(attribute.value) ?? "")?.isKnown === true,
  );
}

/** `de` in `"de"`, `choose("de")` or `() => choose("de")`. */
function givenString(value: Node): string | undefined {
  const node = unwrap(value);
  if (node.type === "ArrowFunctionExpression") return givenString(node.body);
  return stringOf(node.type === "CallExpression" ? node.arguments[0] : node);
}

/** A logo's text, and the `alt` of its picture, give a name that is the same in every language. */

import type { Node } from "oxc-parser";
import { attributeOf, dottedName, piecesOf, spell, unwrap } from "../../../parsers/oxc/ast.js";

const LOGO_CLASS = /(logo|wordmark|navbar-brand)(\s|$)/i;
/** A store's or a sponsor's badge is a logo too. */
const LOGO_FILE = /logo(?!ut|ff|n\b)|wordmark|badge/i;

export function showsLogo(element: Node | undefined): boolean {
  if (element?.type !== "JSXElement") return false;
  const classes = attributeOf(element, "className") ?? attributeOf(element, "class");
  return LOGO_CLASS.test(written(classes)) || LOGO_FILE.test(written(attributeOf(element, "src")));
}

/** Such as "Tidewatch logo". A longer text describes it. */
export function namesLogo(text: string): boolean {
  return /^(\S+ ){0,3}logo$/i.test(text);
}

/** A string, or the name of the variable that holds one. */
function written(value: Node | undefined): string {
  if (!value) return "";
  const node = unwrap(value);
  const pieces = piecesOf(node);
  return pieces ? spell(pieces, " ") : dottedName(node);
}

/** How the rules on code speak of a key. */

import { quote } from "../../text/quote.js";
import type { KeySubject } from "../../usage/subjects.js";
import type { Problem } from "../rule.js";

export function aboutKey({ at, key, namespace, catalog }: KeySubject): Omit<Problem<never>, "message"> {
  return { at, key, catalog, ...(namespace && { namespace }) };
}

/** "`title`", or "`title` in the namespace `shop`". */
export function keyPhrase({ key, namespace }: KeySubject): string {
  return namespace ? `${quote(key)} in the namespace ${quote(namespace)}` : quote(key);
}

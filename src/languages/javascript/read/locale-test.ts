import type { Node } from "oxc-parser";
import { dottedName, stringOf, unwrap } from "../../../parsers/oxc/ast.js";
import type { Scope } from "./scopes.js";

const LOCALE_NAME = /(locale|lang|language|lng)(code)?(\.value|\.code)?$/i;
const LOCALE_CODE = /^[a-z]{2,3}([-_][A-Za-z]{2,4})?$/;
/** Such as `Locale.EN` or `defaultLocale`. */
const LOCALE_CONSTANT =
  /(locale|lang|language)s?(enum|code)?\.[a-z]{2}(_?[a-z]{2})?$|^default_?(locale|lang|language)$/i;
/** A code editor has a `language` too. */
const PROGRAMMING_LANGUAGE =
  /(^|\.)(js|ts|jsx|tsx|py|go|rb|rs|sh|md|css|sql|php|xml|yml|cpp|lua|txt|all|json|html|yaml|java|rust|ruby)$/i;
/** What is left of a locale after these is still one. */
const TRIMMING = /\.(split|slice|substring|substr|toLowerCase)$/;

/** The name of what is compared: `i18n.language` in `i18n.language.split("-")[0]`. */
function subjectOf(expression: Node): string {
  const node = unwrap(expression);
  if (node.type === "MemberExpression" && dottedName(node) === ".0") return subjectOf(node.object);
  if (node.type !== "CallExpression") return dottedName(node);
  const callee = unwrap(node.callee);
  const name = dottedName(callee);
  return callee.type === "MemberExpression" && TRIMMING.test(name) ? subjectOf(callee.object) : name;
}

function compares(subject: Node, other: Node | undefined): boolean {
  if (!other || !LOCALE_NAME.test(subjectOf(subject))) return false;
  const code = stringOf(other);
  const name = code ?? dottedName(other);
  return (code === undefined ? LOCALE_CONSTANT : LOCALE_CODE).test(name) && !PROGRAMMING_LANGUAGE.test(name);
}

/** Whether a condition asks which locale is in use. With a scope, it may do so through a variable such as `isEnglish`. */
export function testsLocale(test: Node, scope?: Scope): boolean {
  const node = unwrap(test);
  switch (node.type) {
    case "Identifier": {
      const { origin, steps = [] } = scope?.find(node.name) ?? {};
      return origin?.kind === "value" && origin.node !== null && steps.length === 0 && testsLocale(origin.node);
    }
    case "LogicalExpression":
      return testsLocale(node.left, scope) || testsLocale(node.right, scope);
    case "UnaryExpression":
      return testsLocale(node.argument, scope);
    case "BinaryExpression":
      return /^[!=]==?$/.test(node.operator) && (compares(node.left, node.right) || compares(node.right, node.left));
    case "CallExpression": {
      const method = unwrap(node.callee);
      const isSearch = method.type === "MemberExpression" && /\.(startsWith|includes)$/.test(dottedName(method));
      return isSearch && compares(method.object, node.arguments[0]);
    }
    default:
      return false;
  }
}

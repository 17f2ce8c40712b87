/** The places from which a string reaches a person's eyes or screen reader. */

import type { CallExpression, JSXElement, Node } from "oxc-parser";
import { lastName } from "../names.js";
import { attributeOf, dottedName, keyName, stringOf, unwrap } from "./ast.js";
import type { Scope } from "./scopes.js";

const TEXT_ATTRIBUTE =
  /^(alt|title|placeholder|label|aria-?(label|description|placeholder|valuetext|roledescription)|accessibility(label|hint)|header(back)?title|tabbar(accessibility)?label|helper-?text|tooltip)$/i;
const VERBATIM_ELEMENT = /^(code|pre|kbd|samp|var|tt|script|style|math|Code|Kbd|Pre|CodeBlock|SyntaxHighlighter)$/;
/** Its text names a glyph. */
const ICON_ELEMENT = /^(Icon|[vq]-icon|mat-icon|VIcon|MaterialIcon)$/;
const VERBATIM_CLASS = /\b(notranslate|material-(icons|symbols))/;
const MESSAGE_ELEMENT = /^(Trans|Translate|T|Formatted(HTML)?Message)$/;

const LEVEL = "(success|error|info|warn|warning|danger|loading|message|show|open|promise)";
const TOAST = new RegExp(
  `(^|\\.)(\\$?(toast|toastr|snackbar)(\\.${LEVEL})?|(\\$?(message|notifications?|notify)|ElMessage|ToastAndroid)\\.${LEVEL}|` +
    "(show|add|set|enqueue)(Toast|Snackbar)|showNotification|toast(Success|Error)|Alert\\.(alert|prompt))$|" +
    "^(window\\.)?(alert|confirm|prompt)$",
  "i",
);
const TOAST_PROPERTY =
  /^(title|description|message|text[12]?|content|label|loading|success|error|summary|detail|action)$/;

export function isTextAttribute(name: string): boolean {
  return TEXT_ATTRIBUTE.test(name);
}

/** An `<input>` that shows its `value` as a caption. */
export function isButtonInput(node: Node | undefined): boolean {
  if (node?.type !== "JSXElement" || dottedName(node.openingElement.name) !== "input") return false;
  return /^(submit|button|reset)$/.test(stringOf(attributeOf(node, "type")) ?? "");
}

/** The titles among a React Navigation screen's `options`. */
export function screenTexts(options: Node): Node[] {
  const object = unwrap(options);
  if (object.type !== "ObjectExpression") return [];
  return object.properties.flatMap((property) =>
    property.type === "Property" && isTextAttribute(keyName(property.key, property.computed) ?? "")
      ? [property.value]
      : [],
  );
}

/** Nothing in it is for translation: it is code, or is marked so. */
export function isVerbatim(element: JSXElement): boolean {
  const classes = stringOf(attributeOf(element, "className") ?? attributeOf(element, "class")) ?? "";
  const name = lastName(dottedName(element.openingElement.name));
  const tag = stringOf(attributeOf(element, "component") ?? attributeOf(element, "as")) ?? name;
  return (
    VERBATIM_ELEMENT.test(tag) || VERBATIM_CLASS.test(classes) || stringOf(attributeOf(element, "translate")) === "no"
  );
}

/** Its children are a message's default text, or the name of an icon. */
export function ownsItsText(element: JSXElement, scope: Scope): boolean {
  const name = dottedName(element.openingElement.name);
  const origin = scope.find(name)?.origin;
  if (origin?.kind === "import" && (origin.name === "Trans" || origin.source.startsWith("@lingui/"))) return true;
  if (MESSAGE_ELEMENT.test(lastName(name)) || ICON_ELEMENT.test(name)) return true;
  return ["i18nKey", "v-t", "data-i18n"].some((attribute) => attributeOf(element, attribute));
}

/** The arguments that a toast or an alert shows; none for any other call. */
export function toastTexts(call: CallExpression, scope: Scope): Node[] {
  const name = dottedName(call.callee);
  if (!TOAST.test(name) || (/^(alert|confirm|prompt)$/.test(name) && scope.find(name))) return [];
  const shown = /Alert\.\w+$|toastr\./.test(name) ? 2 : 1;
  return call.arguments.flatMap((argument, index) => optionTexts(argument) ?? (index < shown ? [argument] : []));
}

function optionTexts(node: Node | null): Node[] | undefined {
  const options = node && unwrap(node);
  if (options?.type === "ArrayExpression") return options.elements.flatMap((item) => optionTexts(item) ?? []);
  if (options?.type !== "ObjectExpression") return undefined;
  return options.properties.flatMap((property) =>
    property.type === "Property" && TOAST_PROPERTY.test(keyName(property.key, property.computed) ?? "")
      ? (optionTexts(property.value) ?? [property.value])
      : [],
  );
}

const LOCALE_NAME = /(locale|lang|language|lng)(code)?(\.value|\.code)?$/i;
const LOCALE_CODE = /^[a-z]{2,3}([-_][A-Za-z]{2,4})?$/;
/** A code editor has a `language` too. */
const PROGRAMMING_LANGUAGE = /^(js|ts|jsx|tsx|py|go|rb|rs|sh|md|css|sql|php|xml|yml|cpp|lua|txt|all)$/;

/** Whether a condition asks which locale is in use. */
export function testsLocale(test: Node): boolean {
  const node = unwrap(test);
  const compares = (subject: Node, other: Node | undefined): boolean => {
    const code = stringOf(other) ?? "";
    const name = dottedName(subject.type === "CallExpression" ? subject.callee : subject);
    return LOCALE_NAME.test(name) && LOCALE_CODE.test(code) && !PROGRAMMING_LANGUAGE.test(code);
  };
  if (node.type === "LogicalExpression") return testsLocale(node.left) || testsLocale(node.right);
  if (node.type === "UnaryExpression") return testsLocale(node.argument);
  if (node.type === "BinaryExpression") {
    return /^[!=]==?$/.test(node.operator) && (compares(node.left, node.right) || compares(node.right, node.left));
  }
  const method = node.type === "CallExpression" ? unwrap(node.callee) : undefined;
  if (node.type !== "CallExpression" || method?.type !== "MemberExpression") return false;
  return /\.(startsWith|includes)$/.test(dottedName(method)) && compares(method.object, node.arguments[0]);
}

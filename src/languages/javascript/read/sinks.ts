/** The places from which a string reaches a person's eyes or screen reader. */

import type { CallExpression, JSXElement, Node } from "oxc-parser";
import { attributeOf, branchesOf, dottedName, keyName, stringOf, unwrap } from "../../../parsers/oxc/ast.js";
import { lastName } from "../names.js";
import type { Scope } from "./scopes.js";

const TEXT_ATTRIBUTE =
  /^(alt|title|placeholder|label|aria-?(label|description|placeholder|valuetext|roledescription)|accessibility(label|hint)|header(back)?title|tabbar(accessibility)?label|helper-?text|tooltip)$/i;
const VERBATIM_ELEMENT = /^(code|pre|kbd|samp|var|tt|script|style|math|Code|Kbd|Pre|CodeBlock|SyntaxHighlighter)$/;
/** Its text names a glyph. */
const ICON_ELEMENT = /^(Icon|[vq]-icon|mat-icon|VIcon|MaterialIcon)$/;
const VERBATIM_CLASS =
  /\b(notranslate|material-(icons|symbols)|(kbd|keycap|(shortcut|modifier)-key)(?![\w-]))|(^|\s)(code(-?block)?|hljs)(\s|$)/;
const MESSAGE_ELEMENT = /^(Trans|Translate|T|Formatted(HTML)?Message)$/;

const LEVEL = "(success|error|info|warn|warning|danger|loading|message|show|open|promise)";
const TOAST = new RegExp(
  `(^|\\.)(\\$?(toast|toastr|snackbar)((Ref)?\\.current)?(\\.(${LEVEL}|add|update))?|(\\$?(message|notifications?|notify)|ElMessage|ToastAndroid)\\.${LEVEL}|` +
    "(show|add|set|enqueue)(Toast|Snackbar)|showNotification|toast(Success|Error)|Alert\\.(alert|prompt))$|" +
    "^(window\\.)?(alert|confirm|prompt)$",
  "i",
);
const TOAST_LEVEL =
  /^(success|error|info|warn|warning|danger|loading|default|primary|positive|negative|notice|ok|fail(ure|ed)?|type|level|severity|variant|kind|status)$/i;
const TOAST_PROPERTY =
  /^(title|description|message|text[12]?|body|content|label|loading|success|error|summary|detail|action|render)$/;
/** Whatever these are imported as, their default export or their `toast` shows one. */
const TOAST_LIBRARY =
  /^(sonner(-native)?|(vue|svelte)-sonner|react-hot-toast|react-toastify|react-native-toast-message)$/;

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
  const tag =
    stringOf(attributeOf(element, "component") ?? attributeOf(element, "as") ?? attributeOf(element, "is")) ?? name;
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
  return ["i18nKey", "v-t", "data-i18n", "i18n"].some((attribute) => attributeOf(element, attribute));
}

/** The arguments that a toast or an alert shows; none for any other call. */
export function toastTexts(call: CallExpression, scope: Scope): Node[] {
  const [root = "", ...members] = dottedName(call.callee).split(".");
  const origin = scope.find(root)?.origin;
  const isImported =
    origin?.kind === "import" && TOAST_LIBRARY.test(origin.source) && /^(toast|default)$/.test(origin.name);
  const name = [isImported ? "toast" : root, ...members].join(".");
  if (!TOAST.test(name) || (/^(alert|confirm|prompt)$/.test(name) && scope.find(name))) return [];
  // The first argument of `update` is the toast's id.
  const shown = /Alert\.\w+$|toastr\./.test(name) ? 2 : name.endsWith(".update") ? 0 : 1;
  const [first, second] = call.arguments;
  const startsWithName = second && (isLevel(first) || isToastId(first, second));
  const given = startsWithName ? call.arguments.slice(1) : call.arguments;
  return given.flatMap((argument, index) => optionTexts(argument) ?? (index < shown ? [argument] : []));
}

/** Such as `"success"`, `Level.ERROR` or `severity`, with which a helper may start. */
function isLevel(argument: Node | undefined): boolean {
  const isOne = (node: Node): boolean =>
    TOAST_LEVEL.test(stringOf(node) ?? lastName(dottedName(node)).replace(/^(error|message)$/, ""));
  return argument !== undefined && branchesOf(argument).every(isOne);
}

/** A word in lower case names the toast, where the options that follow hold its text. */
function isToastId(argument: Node | undefined, options: Node): boolean {
  return /^[a-z][a-z\d_-]*$/.test(stringOf(argument) ?? "") && (optionTexts(options)?.length ?? 0) > 0;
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

import { type Document, FOREIGN_DOCUMENT, type Reader } from "../../model/document.js";
import { catchFault } from "../../model/tree.js";
import { EntryList } from "../common/entry-list.js";
import { childElements, type Element, parseXml, readDeclaredEncoding, textIn } from "../common/xml.js";

/** The Windows Forms designer keeps the names and types of controls under keys that start with this. */
const DESIGNER_DATA = ">>";
/** The properties of a control that people read. */
const SHOWN_PROPERTY = /(?:Text|ToolTip|Caption|Title|Description|Message|Filter|AccessibleName|Items|HelpString)\d*$/;

/** Other resources are images, sizes, colours and links to files. */
export function isStringResource({ attributes: { name = "", type, mimetype } }: Element): boolean {
  const isText = mimetype === undefined && (type === undefined || /^System\.String(?:,|$)/.test(type));
  return isText && name !== "" && !name.startsWith(DESIGNER_DATA);
}

/** Until code sets it, a control's text is its own name. */
function isDesignerValue(key: string, text: string): boolean {
  return !SHOWN_PROPERTY.test(key) || key.startsWith(`${text}.`) || !/\p{L}/u.test(text);
}

function readResources(text: string): Document {
  const root = parseXml(text);
  if (root.name !== "root") return FOREIGN_DOCUMENT;
  const list = new EntryList(text, { keepsFirst: true });
  const resources = childElements(root, "data");
  const isForm = resources.some(({ attributes }) => attributes.name?.startsWith(DESIGNER_DATA));
  for (const resource of resources.filter(isStringResource)) {
    const key = resource.attributes.name ?? "";
    const [value, comment] = ["value", "comment"].map((name) => childElements(resource, name)[0]);
    const own = value || !comment ? textIn(value ?? resource) : "";
    const isLocked = comment !== undefined && textIn(comment).includes("{Locked}");
    const state = isLocked || (isForm && isDesignerValue(key, own)) ? "exempt" : undefined;
    list.add({ key }, resource.offset, [{ key, text: own, ...list.place(value ?? resource), state }]);
  }
  return list.toDocument();
}

export const reader: Reader = {
  encodingOf: readDeclaredEncoding,
  read: (text) => catchFault(text, () => readResources(text)),
};

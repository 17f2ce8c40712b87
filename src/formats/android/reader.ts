import { type Document, type Entry, FOREIGN_DOCUMENT, type Reader, type ReadOptions } from "../../model/document.js";
import { normalizeLocale } from "../../model/locale.js";
import { PLURAL_CATEGORIES } from "../../model/plural.js";
import { catchFault } from "../../model/tree.js";
import { quote } from "../../text/quote.js";
import { EntryList } from "../common/entry-list.js";
import { childElements, type Element, namespacePrefix, parseXml, readDeclaredEncoding, textIn } from "../common/xml.js";
import { compileText } from "./compiled-text.js";

/** Android's own convention is `donottranslate.xml`; projects have many spellings of it. */
const NOT_FOR_TRANSLATION = /(?:not|no|non|un|dont)[_-]?(?:transl|locali[sz])/;
const REFERENCE = /^\s*(?:@(?:null|empty|\*?[\w.:]{1,200}\/[\w.]{1,200})|\?[\w.:/]{1,200})\s*$/;
/** Arrays also hold the values behind a list of choices, such as `dark` or `30`. */
const VALUE = /^(?:[a-z][\w.:/-]*|\P{L}*)$/u;

function isExempt({ attributes }: Element): boolean {
  return attributes.translatable === "false" || /\b(?:MissingTranslation|all)\b/.test(attributes["tools:ignore"] ?? "");
}

/** A file is `waived` where it is meant for translation, and only the report of its gaps is turned off. */
type Exemption = "exempt" | "waived";

function fileExemption(root: Element, name: string): Exemption | undefined {
  if (NOT_FOR_TRANSLATION.test(name) || root.attributes.translatable === "false") return "exempt";
  return isExempt(root) ? "waived" : undefined;
}

/** moko-resources, whose folders are not named `values`, also takes `<plural>` for `<plurals>`. */
function resourceType({ name, attributes }: Element, folder: string): string | undefined {
  if (name === "plural" && !folder.startsWith("values")) return "plurals";
  return name === "item" ? attributes.type : name;
}

/** The namespace prefixes of an element, of its attributes and of all within it. */
function prefixesIn(element: Element): string[] {
  const own = [element.prefix, ...Object.keys(element.attributes).map(namespacePrefix)].filter(
    (prefix) => prefix !== undefined,
  );
  return [...own, ...childElements(element).flatMap(prefixesIn)];
}

class Resources {
  readonly list: EntryList;
  /** The prefixes that the file declares, and those already flagged, because one declaration fixes every use. */
  readonly #knownPrefixes: Set<string | undefined>;

  constructor(
    text: string,
    private readonly exemption: Exemption | undefined,
  ) {
    this.list = new EntryList(text);
    this.#knownPrefixes = new Set([
      "xml",
      "xmlns",
      ...Array.from(text.matchAll(/xmlns:([\w.-]+)/g), ([, prefix]) => prefix),
    ]);
  }

  add(resource: Element, kind: string | undefined): void {
    if (kind !== "string" && kind !== "plurals" && kind !== "string-array") return;
    const { name: key, product } = resource.attributes;
    if (!key) {
      this.list.refuse(
        resource.offset,
        `A \`<${kind}>\` has no \`name\`, which fails the build`,
        "Give it the source's name.",
      );
      return;
    }
    // A string and a plural may share a name, and so may the strings for several products.
    const context = kind === "plurals" ? kind : product === "default" ? undefined : product;
    const items = childElements(resource, "item");
    const entry = (element: Element, key: string): Entry => ({ key, context, ...this.#readValue(element, resource) });
    if (kind === "string") this.list.add({ key, context }, resource.offset, [entry(resource, key)]);
    else if (kind === "plurals") {
      const forms = items.map((item, index) => ({
        ...entry(item, key),
        ...readQuantity(item, items.slice(0, Math.min(index, 6))),
      }));
      this.list.add({ key, context }, resource.offset, forms);
    } else {
      const entries = items.map((item, index) => entry(item, `${key}.${index}`));
      this.list.add({ key: `${key}.0` }, resource.offset, entries);
    }
  }

  #readValue(element: Element, resource: Element): Omit<Entry, "key"> {
    const { text, linkedText, flags } = compileText(element);
    const unbound = prefixesIn(element).filter((prefix) => !this.#knownPrefixes.has(prefix));
    for (const prefix of unbound) this.#knownPrefixes.add(prefix);
    if (unbound.length > 0) flags.push("unbound-prefix");
    const isReference = REFERENCE.test(textIn(element));
    if (isReference) flags.push("reference");
    if ((element.attributes.formatted ?? resource.attributes.formatted) === "false") flags.push("unformatted");
    const isValue =
      resource.name === "string-array" &&
      (VALUE.test(text) || /(?:values|keys)$/i.test(resource.attributes.name ?? ""));
    const needsNone = this.exemption === "exempt" || isReference || isValue || isExempt(resource) || isExempt(element);
    const entry = { text, linkedText, ...this.list.place(element), flags };
    if (needsNone) return { ...entry, state: "exempt" };
    return this.exemption ? { ...entry, state: "exempt", isWaived: true } : { ...entry, state: undefined };
  }
}

function readQuantity(
  { attributes: { quantity = "" } }: Element,
  earlier: readonly Element[],
): Pick<Entry, "form" | "fault"> {
  const form = quantity.trim();
  if (!PLURAL_CATEGORIES.includes(form)) {
    return {
      form: "unknown",
      fault: `has the quantity ${quote(form, 20)}, which is not one of ${PLURAL_CATEGORIES.join(", ")}`,
    };
  }
  const isRepeated = earlier.some(({ attributes }) => attributes.quantity === form);
  return { form, fault: isRepeated ? `has the quantity ${quote(form)} twice` : undefined };
}

function readResources(text: string, { name, folder = "" }: ReadOptions): Document {
  const root = parseXml(text);
  if (root.name !== "resources") return FOREIGN_DOCUMENT;
  const resources = new Resources(text, fileExemption(root, name));
  // Gradle's resource merger keeps only the elements, so that text between them does no harm.
  for (const resource of childElements(root)) resources.add(resource, resourceType(resource, folder));
  const declared = root.attributes["tools:locale"];
  return { ...resources.list.toDocument(), sourceLocale: declared && normalizeLocale(declared.replace("-r", "-")) };
}

export const reader: Reader = {
  encodingOf: readDeclaredEncoding,
  read: (text, options) => catchFault(text, () => readResources(text, options)),
};

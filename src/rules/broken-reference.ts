import { type Bundle, entriesOf, locate, type Namespace, type Unit } from "../model/catalog.js";
import type { Entry } from "../model/document.js";
import { type Content, everyContent, type Reference } from "../model/message.js";
import { defineRule, nameAlone } from "./rule.js";
import { named, quotedList } from "./wording.js";

/** The namespaces that a project is likely to have made its default or its fallback. */
const SHARED = ["common", "translation", "default"];

function holds(namespace: Namespace | undefined, key: string, { raw }: Reference): boolean {
  if (!namespace) return false;
  const { units, files, isIncomplete } = namespace;
  if (isIncomplete || units.has(key) || units.has(`${key}_ordinal`)) return true;
  const plural = units.get(key.slice(0, Math.max(0, key.lastIndexOf("_"))));
  if (plural && entriesOf(plural).some((entry) => entry.key === key)) return true;
  if (raw.includes("context") && [...units.keys()].some((other) => other.startsWith(`${key}_`))) return true;
  // A list can be joined into a text; any other group is shown as an error.
  return units.has(`${key}.0`) || files.some(({ document }) => document.unread?.length);
}

/** A reference is found `elsewhere` if it resolves only under settings that are in the project's code. */
type Resolution = "found" | "elsewhere" | "absent";

function resolve(reference: Reference, own: string, bundles: readonly Bundle[]): Resolution {
  const { key, namespace } = reference;
  const isIn = (name: string, wanted = key): boolean =>
    bundles.some((bundle) => holds(bundle.namespaces.get(name), wanted, reference));
  if (namespace === undefined) {
    if ([own, ...SHARED].some((name) => isIn(name))) return "found";
    return [...(bundles.at(-1)?.namespaces.keys() ?? [])].some((name) => isIn(name)) ? "elsewhere" : "absent";
  }
  if (isIn(namespace) || isIn(own, `${namespace}:${key}`)) return "found";
  if (own !== "") return "absent";
  // With one file per locale, a namespace is a top-level group, the file itself, or another catalog.
  return isIn(own, `${namespace}.${key}`) || isIn(own) ? "found" : "elsewhere";
}

function lookUp(reference: Reference, from: Unit, bundles: readonly Bundle[]): Resolution {
  const { key, namespace, raw, isMalformed } = reference;
  const own = from.file.namespace;
  const isCircular = key === from.key && (namespace ?? own) === own && !from.plural && !raw.includes(",");
  if (isMalformed || isCircular) return "absent";
  return raw.includes("defaultValue") ? "found" : resolve(reference, own, bundles);
}

function referencesIn(root: Content): Reference[] {
  return [...everyContent(root)].flatMap((content) => content.references);
}

export const brokenReference = defineRule({
  id: "broken-reference",
  subject: "message",
  category: "Quality",
  severity: "error",
  help: "Point it at an existing key, by its full name and untranslated.",
  needsOnlyShape: true,
  restsOnRuntime: true,
  serialize: nameAlone,
  *check({ catalog, message, source, bundles }) {
    const { unit, content } = message;
    const forms = unit.plural ? (content.choices[0]?.branches ?? []) : [{ entry: unit.entry, content }];
    for (const form of forms) {
      const references = referencesIn(form.content).filter(({ isDynamic }) => !isDynamic);
      if (references.length === 0) continue;
      const inSource = new Set(source ? referencesIn(source.content).map(({ raw }) => raw) : []);
      const broken = references
        .map((reference) => ({ reference, result: lookUp(reference, unit, bundles) }))
        .filter(
          ({ reference, result }) => result === "absent" || (result === "elsewhere" && !inSource.has(reference.raw)),
        );
      if (broken.length === 0) continue;
      const entry = form.entry as Entry;
      const isCertain = broken.some(({ result }) => result === "absent");
      const list = quotedList(broken.map(({ reference }) => reference.raw));
      const outcome = catalog.runtime.outcomes.brokenReference ?? "users see the key instead";
      yield {
        at: locate(unit, entry),
        message: isCertain
          ? `${named(entry)} has ${list}, which leads to no message, so ${outcome}.`
          : `${named(entry)} has ${list}, which leads to no message in its own namespace; unless a fallback has it, ${outcome}.`,
        faults: broken.map(({ reference }) => ({
          kind: "unresolved",
          name: `${reference.namespace ?? ""}:${reference.key}`,
        })),
        atMost: isCertain ? undefined : "warning",
      };
    }
  },
});

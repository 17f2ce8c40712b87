import { type Catalog, entriesOf } from "../model/catalog.js";
import type { Entry } from "../model/document.js";
import { everyContent, type Reference } from "../model/message.js";
import { keySupplier, type Runtime } from "../model/runtime.js";
import type { Decisions } from "./decisions.js";
import { type Key, KeyIndex } from "./key-index.js";
import type { FileUses } from "./link-sources.js";
import { findMounting } from "./mounting.js";

export function findReferences(entry: Entry, runtime: Runtime): Reference[] {
  if (!runtime.referenceMark?.test(entry.text)) return [];
  return [...everyContent(runtime.parse(entry))].flatMap(({ references }) => references);
}

export function indexCatalog(catalog: Catalog, uses: readonly FileUses[], decisions: Decisions): KeyIndex {
  const { pattern, source, runtime } = catalog;
  const scope = runtime.keyScope?.(pattern) ?? "";
  const keys: Key[] = [];
  const groups = new Set<string>();
  for (const [namespace, { units, files }] of source.namespaces) {
    for (const { document } of files) for (const group of document.groups?.keys() ?? []) groups.add(group);
    for (const unit of units.values()) {
      const entries = entriesOf(unit);
      keys.push({
        namespace,
        key: unit.key,
        at: { filePath: unit.file.ref.path, line: unit.entry.line, column: unit.entry.column },
        fileNamespace: unit.file.namespace || scope,
        forms: runtime.ignoresKeyCase ? [unit.key.toLowerCase()] : entries.map(({ key }) => key),
        references: entries.flatMap((entry) => findReferences(entry, runtime)),
        source: { catalog, unit },
      });
    }
  }
  const index = new KeyIndex(pattern, keys, source.namespaces.keys(), groups, catalog);
  const mounting = findMounting(index, uses, decisions);
  if (!mounting) return index;
  const { envelope } = mounting;
  const inner = [...groups].flatMap((group) => (group.startsWith(envelope) ? group.slice(envelope.length) : []));
  return new KeyIndex(pattern, keys, source.namespaces.keys(), new Set([...groups, ...inner]), catalog, mounting);
}

/** Whether the runtime or the project's loader reads that key by itself. */
export function isRuntimeKey({ catalog, envelope }: KeyIndex, namespace: string, key: string): boolean {
  if (!catalog) return false;
  if (!key.startsWith(envelope)) return true;
  return keySupplier(catalog.runtime, key) !== undefined || catalog.runtime.needsNoSource?.(key, namespace) === true;
}

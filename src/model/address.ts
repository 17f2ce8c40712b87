import { type Bundle, type Catalog, namespaceOf, type Unit, unitId } from "./catalog.js";

/** A key as a finding names it. */
export interface Address {
  readonly namespace?: string;
  readonly key?: string;
  readonly context?: string;
}

export function addressOf({ key, context, file }: Unit): Address {
  return { namespace: file.namespace, key, context };
}

export function unitAt(
  bundle: Bundle | undefined,
  { runtime }: Catalog,
  { namespace = "", key, context }: Address,
): Unit | undefined {
  if (key === undefined) return undefined;
  return bundle?.namespaces.get(namespaceOf({ namespace }, runtime))?.units.get(unitId(key, context));
}

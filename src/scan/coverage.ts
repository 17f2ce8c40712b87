import type { Policy } from "../config/policy.js";
import type { ReadFile, Unit } from "../model/catalog.js";
import type { LocaleCoverage } from "../model/report.js";
import type { Absence, KeyPair } from "../pairing/keys.js";
import { SOUND } from "../pairing/sieve.js";

/** Rounded down, so that a locale with anything left never shows 100. */
function percent(done: number, keys: number): number {
  return keys === 0 ? 100 : Math.floor((done * 1000) / keys) / 10;
}

export class CoverageCounter {
  readonly #namespaces = new Map<string, { keys: number; done: number }>();
  #missing = 0;
  #untranslated = 0;
  #extra = 0;

  add(status: (KeyPair | Absence)["status"], namespace: string, keys = 1): void {
    if (status === "extra") this.#extra += keys;
    if (status === "extra" || status === "stray" || status === "clash") return;
    if (status === "missing" || status === "displaced") this.#missing += keys;
    if (status === "blank") this.#untranslated += keys;
    // The keys of an unreadable file are not reported missing, but no user gets them either.
    this.#count(namespace, keys, status === "translated" || status === "inherited" ? keys : 0);
  }

  /** The source's `units` that the sieve has marked as sound, which make no pairs. */
  addSound(units: readonly Unit[], marks: Uint8Array, policy: Policy): void {
    const { isSelective } = policy;
    let file: ReadFile | undefined;
    let count = 0;
    for (let index = 0, { length } = marks; index < length; index++) {
      if (marks[index] !== SOUND) continue;
      const unit = units[index] as Unit;
      if (isSelective && policy.ignoresKey(unit.key, unit.file.namespace)) continue;
      if (unit.file !== file) {
        if (file) this.#count(file.namespace, count, count);
        file = unit.file;
        count = 0;
      }
      count++;
    }
    if (file) this.#count(file.namespace, count, count);
  }

  #count(namespace: string, keys: number, done: number): void {
    const counts = this.#namespaces.get(namespace);
    if (counts) {
      counts.keys += keys;
      counts.done += done;
    } else this.#namespaces.set(namespace, { keys, done });
  }

  coverage(locale: string): LocaleCoverage {
    const all = [...this.#namespaces].sort(([one], [other]) => (one < other ? -1 : 1));
    const sum = (field: "keys" | "done"): number => all.reduce((total, [, counts]) => total + counts[field], 0);
    const byNamespace = all.map(([name, { done, keys }]) => [name, percent(done, keys)]);
    return {
      locale,
      coverage: percent(sum("done"), sum("keys")),
      missing: this.#missing,
      untranslated: this.#untranslated,
      extra: this.#extra,
      ...(all.some(([name]) => name !== "") && { namespaces: Object.fromEntries(byNamespace) }),
    };
  }
}

import type { Bundle } from "../model/catalog.js";
import type { LocaleCoverage } from "../model/report.js";
import type { KeyPair, PassedKeys } from "../pairing/keys.js";

/** Rounded down, so that a locale with anything left never shows 100. */
function percent(done: number, keys: number): number {
  return keys === 0 ? 100 : Math.floor((done * 1000) / keys) / 10;
}

export class CoverageCounter {
  readonly #namespaces = new Map<string, { keys: number; done: number }>();
  #missing = 0;
  #untranslated = 0;
  #extra = 0;

  add(pair: KeyPair): void {
    if (pair.kind === "translation") {
      if (pair.blank) this.#untranslated++;
      this.#count(pair.source.file.namespace, 1, pair.blank ? 0 : 1);
    } else if (pair.kind === "absent-keys") {
      const { status, file, sources } = pair;
      if (status === "missing" || status === "displaced") this.#missing += sources.length;
      // The keys of an unreadable file are not reported missing, but no user gets them either.
      this.#count(file.namespace, sources.length, status === "inherited" ? sources.length : 0);
    } else if (pair.kind === "extra-key" && !pair.mayBeInSource) this.#extra++;
  }

  addPassed(source: Bundle, passed: PassedKeys): void {
    for (const [name, marks] of passed) {
      let index = 0;
      source.namespaces.get(name)?.units.forEach(({ file }) => {
        if (marks[index++] === 1) this.#count(file.namespace, 1, 1);
      });
    }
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

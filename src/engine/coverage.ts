import type { KeyPair } from "../pairing/keys.js";
import type { LocaleCoverage } from "./report.js";

/** Rounded down, so that a locale with anything left never shows 100. */
function percent(done: number, keys: number): number {
  return keys === 0 ? 100 : Math.floor((done * 1000) / keys) / 10;
}

export class CoverageCounter {
  readonly #namespaces = new Map<string, { keys: number; done: number }>();
  #missing = 0;
  #untranslated = 0;
  #extra = 0;

  add(status: KeyPair["status"], namespace: string): void {
    if (status === "extra") this.#extra++;
    if (status === "extra" || status === "stray" || status === "clash") return;
    if (status === "missing" || status === "displaced") this.#missing++;
    if (status === "blank") this.#untranslated++;
    let counts = this.#namespaces.get(namespace);
    if (!counts) {
      counts = { keys: 0, done: 0 };
      this.#namespaces.set(namespace, counts);
    }
    counts.keys++;
    // The keys of an unreadable file are not reported missing, but no user gets them either.
    if (status === "translated" || status === "inherited") counts.done++;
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

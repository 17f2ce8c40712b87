import { LRUCache } from "lru-cache";
import type { Cache } from "./cache.js";

/** One memory bound shared by many tenants, none of which can see another's results. */
export class SharedCache {
  readonly #values: LRUCache<string, object>;

  constructor(maxBytes: number) {
    this.#values = new LRUCache({ maxSize: maxBytes });
  }

  get bytes(): number {
    return this.#values.calculatedSize;
  }

  /** `onLookup` hears of every hit and miss. */
  for(tenant: string | number, onLookup?: (isHit: boolean) => void): Cache {
    return {
      get: (key) => {
        const value = this.#values.get(`${tenant}\0${key}`);
        onLookup?.(value !== undefined);
        return value;
      },
      set: (key, value, bytes) => {
        this.#values.set(`${tenant}\0${key}`, value, { size: Math.ceil(bytes) + 2 * key.length + 100 });
      },
    };
  }
}

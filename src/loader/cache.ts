/** Results by a key that names all they depend on. Any of them may be lost at any time. */
export interface Cache {
  get(key: string): object | undefined;
  /** `bytes` is an estimate of the heap that the value keeps alive. */
  set(key: string, value: object, bytes: number): void;
}

/** Keeps everything: for one scan or review. */
export function unboundedCache(): Cache {
  return new Map<string, object>();
}

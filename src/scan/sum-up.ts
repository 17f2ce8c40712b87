import { groupBy, joined } from "../model/collections.js";
import { LIMITS } from "../model/limits.js";
import type { AbsentKeys, KeyPair } from "../pairing/keys.js";

function isMissing(pair: KeyPair): pair is AbsentKeys {
  return pair.kind === "absent-keys" && pair.status === "missing";
}

/** Where a locale lacks many keys, makes one run of those of each source file, for one finding to stand for. */
export function sumUpMissing(pairs: readonly KeyPair[]): readonly KeyPair[] {
  const missing = pairs.filter(isMissing);
  if (missing.reduce((count, { sources }) => count + sources.length, 0) <= LIMITS.listedAbsentKeys) return pairs;
  const runs = [...groupBy(missing, ({ file }) => file).values()].map((inFile) => ({
    ...(inFile[0] as AbsentKeys),
    sources: joined(inFile.map(({ sources }) => sources)),
    isSummedUp: true,
  }));
  return [...runs, ...pairs.filter((pair) => !isMissing(pair))];
}

import { Memo, obtain } from "../model/collections.js";
import type { Choice } from "../model/message.js";
import { EVERYDAY_NUMBERS, RARE_NUMBERS } from "./plural-rules.js";
import { type PluralSetting, SCHEMES } from "./plural-schemes.js";

/** Which numbers reach which branch of a plural, in one locale. */
export interface Reach {
  /** For each branch, the everyday numbers that reach it; failing those, the rare ones; else none. */
  readonly numbers: readonly (readonly number[])[];
  /** The branch that a number reaches. */
  readonly branchOf: ReadonlyMap<number, number>;
  readonly absent: readonly AbsentForm[];
  /** Equal in any two locales that treat the plural alike. */
  readonly shape: string;
}

/** A form that the language has for everyday numbers and the plural lacks. */
export interface AbsentForm {
  readonly label: string;
  readonly numbers: readonly number[];
  /** The branch that those numbers get instead, if any. */
  readonly fallback: string | undefined;
}

/** A project has few distinct shapes of plural, and asks about each thousands of times. */
const reaches = new Memo<Reach | null>(5000);

function compute(scheme: keyof typeof SCHEMES, setting: PluralSetting): Reach | undefined {
  const lookUp = SCHEMES[scheme](setting);
  if (!lookUp) return undefined;
  const indices = new Map(setting.labels.map((label, index) => [label, index]));
  const isPresent = (label: string): boolean => indices.has(label);
  const exact = setting.labels.filter((label) => /^=\d+$/.test(label)).map((label) => Number(label.slice(1)));
  const everyday = new Set([...EVERYDAY_NUMBERS, ...exact]);
  const branchOf = new Map<number, number>();
  const absent = new Map<string, AbsentForm & { numbers: number[] }>();
  for (const n of new Set([...everyday, ...RARE_NUMBERS])) {
    const { special = [], own, fallbacks = [] } = lookUp(n);
    const proper = special.find(isPresent) ?? (isPresent(own) ? own : undefined);
    // With an offset, lower numbers are meant for exact branches only.
    if (n < setting.offset && !special.some(isPresent)) continue;
    const fallback = fallbacks.find(isPresent);
    const label = proper ?? fallback;
    if (label !== undefined) branchOf.set(n, indices.get(label) as number);
    if (proper !== undefined || !everyday.has(n)) continue;
    obtain(absent, own, () => ({ label: own, numbers: [] as number[], fallback })).numbers.push(n);
  }
  const reached = setting.labels.map((): number[] => []);
  for (const [n, index] of branchOf) reached[index]?.push(n);
  const numbers = reached.map((all) => (all.some((n) => everyday.has(n)) ? all.filter((n) => everyday.has(n)) : all));
  const firstAboveZero = (form: AbsentForm): number => form.numbers.find((n) => n > 0) ?? 0;
  return {
    shape: `${[...branchOf.values()].join("")}${[...absent.keys()]}`,
    numbers,
    branchOf,
    absent: [...absent.values()].sort((one, other) => firstAboveZero(one) - firstAboveZero(other)),
  };
}

/** `undefined` for a select, and where the locale's rules are not known. */
export function reachOf(
  { scheme, branches, offset = 0 }: Choice,
  locale: string,
  header: string | undefined,
): Reach | undefined {
  if (scheme === "select") return undefined;
  const labels = branches.map((branch) => branch.label);
  const id = `${scheme} ${locale} ${offset} ${labels.join(" ")} ${scheme === "gettext" ? header : ""}`;
  const reach = (): Reach | null => compute(scheme, { labels, locale, offset, header }) ?? null;
  return (id.length < 2000 ? reaches.obtain(id, reach) : reach()) ?? undefined;
}

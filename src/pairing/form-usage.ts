import { obtain } from "../model/collections.js";
import { EVERYDAY_NUMBERS, type FormSelector, type PluralSetting, RARE_NUMBERS } from "../model/plural.js";

/** Which numbers get which form of one plural, in one locale. */
export interface FormUsage {
  /** For each form, the everyday numbers that get it; failing those, the rare ones; else none. */
  readonly numbers: readonly (readonly number[])[];
  /** The place of the form that a number gets. */
  readonly formByNumber: ReadonlyMap<number, number>;
  readonly absent: readonly AbsentForm[];
  /** Equal in any two locales that treat the plural alike. */
  readonly shape: string;
}

/** A form that the language has for everyday numbers and the plural lacks. */
export interface AbsentForm {
  readonly label: string;
  readonly numbers: readonly number[];
  /** The form that those numbers get instead, if any. */
  readonly fallback: string | undefined;
}

function firstAboveZero({ numbers }: AbsentForm): number {
  return numbers.find((n) => n > 0) ?? 0;
}

/** Tries a sample of numbers, and those that the labels name, on a plural's forms. */
export function tryNumbers(select: FormSelector, { labels, offset }: PluralSetting): FormUsage {
  const places = new Map(labels.map((label, index) => [label, index]));
  const isPresent = (label: string): boolean => places.has(label);
  const exact = labels.filter((label) => /^=\d+$/.test(label)).map((label) => Number(label.slice(1)));
  const everyday = new Set([...EVERYDAY_NUMBERS, ...exact]);
  const formByNumber = new Map<number, number>();
  const absent = new Map<string, AbsentForm & { numbers: number[] }>();
  for (const n of new Set([...everyday, ...RARE_NUMBERS])) {
    const { special = [], own, fallbacks = [] } = select(n);
    const proper = special.find(isPresent) ?? (isPresent(own) ? own : undefined);
    // With an offset, lower numbers are meant for exact branches only.
    if (n < offset && !special.some(isPresent)) continue;
    const fallback = fallbacks.find(isPresent);
    const label = proper ?? fallback;
    if (label !== undefined) formByNumber.set(n, places.get(label) as number);
    if (proper !== undefined || !everyday.has(n)) continue;
    obtain(absent, own, () => ({ label: own, numbers: [] as number[], fallback })).numbers.push(n);
  }
  const reached = labels.map((): number[] => []);
  for (const [n, index] of formByNumber) reached[index]?.push(n);
  return {
    shape: `${[...formByNumber.values()].join("")}${[...absent.keys()]}`,
    numbers: reached.map((all) => (all.some((n) => everyday.has(n)) ? all.filter((n) => everyday.has(n)) : all)),
    formByNumber,
    absent: [...absent.values()].sort((one, other) => firstAboveZero(one) - firstAboveZero(other)),
  };
}

/** Which plural forms a language needs, and from which of the source's each is translated. */

import { neededCategories } from "../fix/new-entries.js";
import type { ReadFile } from "../model/catalog.js";
import { sole } from "../model/collections.js";
import type { Choice } from "../model/message.js";
import { EVERYDAY_NUMBERS } from "../model/plural.js";
import type { LocalePlurals } from "../pairing/plurals.js";

/** The plural rules of a source message and of its translation. */
export interface Languages {
  readonly from: LocalePlurals;
  readonly to: LocalePlurals;
  readonly file: ReadFile;
}

export interface Form {
  readonly label: string;
  /** The source's text for it. */
  readonly text: string;
  readonly numbers?: readonly number[];
}

const MOST_FORMS = 6;

function countPlaceholders(text: string): number {
  return text.match(/[#{%$]|:\w/g)?.length ?? 0;
}

/** A form that serves 1 and 21 must show its number, so "One file" is no model for it, while "{n} file" is. */
export function pickSourceText(numbers: readonly number[], textFor: (n: number) => string, general: string): string {
  const only = sole(numbers.filter((n) => Number.isInteger(n)).map(textFor));
  if (only !== undefined) return only;
  const isSingular = numbers.includes(1) && numbers.length * 2 < EVERYDAY_NUMBERS.length;
  return isSingular && countPlaceholders(textFor(1)) >= countPlaceholders(general) ? textFor(1) : general;
}

function usageOf(plurals: LocalePlurals, choice: Choice, labels: readonly string[], file: ReadFile) {
  return plurals.usage({ ...choice, branches: labels.map((label) => ({ label })) }, file);
}

function labelsOf(forms: readonly Form[]): string[] {
  return forms.map(({ label }) => label);
}

/** The forms with these labels, each with the numbers that get it and the text that the source shows for them. */
function withSourceTexts(
  labels: readonly string[],
  choice: Choice,
  sourceForms: readonly Form[],
  { from, to, file }: Languages,
): Required<Form>[] {
  const before = usageOf(from, choice, labelsOf(sourceForms), file);
  const after = usageOf(to, choice, labels, file);
  const general = (sourceForms.find(({ label }) => label === "other") ?? sourceForms.at(-1))?.text ?? "";
  const textFor = (n: number): string => sourceForms[before?.formByNumber.get(n) ?? -1]?.text ?? general;
  return labels.map((label, index) => {
    const numbers = after?.numbers[index] ?? [];
    return { label, numbers, text: pickSourceText(numbers, textFor, general) };
  });
}

/** For a plural whose forms are named by CLDR's categories. `undefined` where the language's are not known. */
export function formsByCategory(
  choice: Choice,
  sourceForms: readonly Form[],
  languages: Languages,
): Form[] | undefined {
  const { scheme } = choice;
  if (scheme === "select") return [...sourceForms];
  const exact = sourceForms.flatMap(({ label }) => (label.startsWith("=") ? label : []));
  const needed = neededCategories(scheme, languages.to.setting(scheme, { ...choice, branches: [] }, languages.file));
  const forms = needed && withSourceTexts([...exact, ...needed], choice, sourceForms, languages);
  return forms?.filter(({ label, numbers }) => label === "other" || numbers.length > 0);
}

/** For a plural whose forms are picked by their place. Where the runtime's rule is not known, they stay as they are. */
export function formsByPlace(choice: Choice, sourceForms: readonly Form[], languages: Languages): Form[] {
  const { from, to, file } = languages;
  const places = (count: number): string[] => Array.from({ length: count }, (_, place) => String(place));
  const fits = (count: number): boolean => {
    const usage = usageOf(to, choice, places(count), file);
    return usage?.absent.length === 0 && usage.numbers.every(({ length }) => length > 0);
  };
  // A source with more forms than its language needs has one for zero, which a translation should keep.
  const hasExtra = sourceForms.length > (from.rules("cardinal")?.everyday.length ?? 0);
  const counts = [
    hasExtra ? sourceForms.length : 0,
    to.rules("cardinal")?.everyday.length ?? 0,
    sourceForms.length,
    ...Array(MOST_FORMS + 1).keys(),
  ];
  const count = sourceForms.every(({ label }) => /^\d+$/.test(label))
    ? counts.find((it) => it > 0 && fits(it))
    : undefined;
  if (count !== undefined) return withSourceTexts(places(count), choice, sourceForms, languages);
  const usage = usageOf(to, choice, labelsOf(sourceForms), file);
  return sourceForms.map((form, index) => ({ ...form, numbers: usage?.numbers[index] }));
}

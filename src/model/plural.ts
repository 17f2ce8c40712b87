/** CLDR's plural categories, in its order. */
export const PLURAL_CATEGORIES: readonly string[] = ["zero", "one", "two", "few", "many", "other"];

/** A sample that stands for all whole numbers: in every language, a category with several numbers has two of these. */
export const EVERYDAY_NUMBERS: readonly number[] = [
  ...Array(26).keys(),
  ...[31, 32, 40, 44, 45, 41, 42, 60, 80, 100, 101, 102, 103, 105, 111, 201, 800, 1000],
];
/** Fractions and millions, which have forms of their own in some languages. */
export const RARE_NUMBERS: readonly number[] = [0.5, 1.5, 2.5, 1_000_000, 2_000_000];

/** CLDR's rules for one language. */
export interface PluralRules {
  readonly language: string;
  select(n: number): string;
  /** The categories of everyday numbers, in CLDR's order, which is the order of positional forms. */
  readonly everyday: readonly string[];
}

/** One plural of one message, as far as it bears on which form a number gets. */
export interface PluralSetting {
  /** The labels of the forms that are written. */
  readonly labels: readonly string[];
  readonly offset: number;
  /** Absent where CLDR does not know the language. */
  readonly rules: PluralRules | undefined;
  /** The plural rule that the file states for itself, as a `Plural-Forms` header does. */
  readonly header: string | undefined;
}

/** The labels that a runtime tries for one number, in the order of these fields. */
export interface FormLookup {
  /** Labels that take precedence where they are written, such as `=0`. */
  readonly special?: readonly string[];
  /** The form that the language has for the number. */
  readonly own: string;
  readonly fallbacks?: readonly string[];
}

export type FormSelector = (n: number) => FormLookup;

/** Something wrong with a plural's forms that only its own scheme can see. */
export interface SchemeFault {
  /** Stays the same while the same thing is wrong. */
  readonly kind: string;
  /** Says what is wrong and what follows from it, with the message's key as its subject. */
  readonly reason: string;
  readonly remedy: string;
  /** No number gets any of the forms, which is an error where the message shows its number. */
  readonly disablesForms?: boolean;
}

/** How a runtime gets from a number to one of a plural's forms. */
export interface PluralScheme {
  /** Differs between any two schemes. */
  readonly id: string;
  readonly type: Intl.PluralRuleType;
  /** Returns `undefined` where the language, or the project's own rule for it, is not known. */
  selector(setting: PluralSetting): FormSelector | undefined;
  /** The labels, in order, that a new plural needs; `undefined` where they are not known. Default: CLDR's categories. */
  neededLabels?(setting: PluralSetting): readonly string[] | undefined;
  /** How a form is written in a file, where that is more than its label: `_few`, or `msgstr[1]`. */
  spell?(label: string): string;
  /** `isSourcePlain` says that the plural translates a text which has neither forms nor variables. */
  check?(setting: PluralSetting, isSourcePlain: boolean): SchemeFault | undefined;
  /** The file's header decides which forms there are, and not the language. */
  readonly followsHeader?: boolean;
  /** Each form is looked up by itself, so that a regional locale may take some forms from its parent. */
  readonly inheritsForms?: boolean;
  /** The lowest number for which projects are expected to write a form. Default: 0. */
  readonly lowestNumber?: number;
}

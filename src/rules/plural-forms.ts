import { entriesOf, locate, type Unit } from "../model/catalog.js";
import { describeLocale, isSameLanguage, languageOf } from "../model/locale.js";
import { type Choice, everyContent, type Variable } from "../model/message.js";
import type { PluralScheme } from "../model/plural.js";
import { keySupplier, type Runtime } from "../model/runtime.js";
import type { AbsentForm } from "../pairing/form-usage.js";
import type { MessagePair } from "../pairing/messages.js";
import { formUsage, type ParsedUnit } from "../pairing/parsed-unit.js";
import { hasSameText } from "../pairing/rewording.js";
import { listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import { defineRule, type Problem } from "./rule.js";
import { named, someOf } from "./wording.js";

/** A plural of a message, with its scheme. */
type PluralChoice = Choice & { readonly scheme: PluralScheme };

/** `reason` says what is wrong and what follows from it, with the message's key as its subject. */
type FormsProblem = Pick<Problem, "faults" | "atMost" | "isFatal" | "help"> & { readonly reason: string };

/** CLDR gives these a singular, but a noun after a numeral stays the same in them. */
const UNINFLECTED = new Set("as az bn ckb eu fa hu hy ka kk ku ky mn ne tk tr tt ug uz".split(" "));

/** As in `# loans`, `%d loans` or `{{count}} loans`. ICU's next keyword, as in `} other {`, is no such word. */
const WORD_AFTER_NUMBER = /(?:[#}]|[%$]d) \p{L}{2,40}(?!\p{L}| ?\{)/u;

function choicesIn({ content }: ParsedUnit): Choice[] {
  return [...everyContent(content)].flatMap(({ choices }) => choices);
}

function variablesIn({ content }: ParsedUnit): Variable[] {
  return [...everyContent(content)].flatMap(({ variables }) => variables);
}

function isWordedCopy(translation: Unit, source: Unit): boolean {
  return hasSameText(translation, source) && entriesOf(source).some(({ text }) => WORD_AFTER_NUMBER.test(text));
}

/** Whether the fallback is likely to be worded right for the absent forms. */
function isHarmless(absent: readonly AbsentForm[], choice: PluralChoice, pair: MessagePair): boolean {
  const { message, source, isSource } = pair;
  const [only] = absent;
  if (absent.some(({ fallback }) => fallback === undefined)) return false;
  // The plural is what 0 gets in English, and reads well enough where a singular would be proper.
  if (absent.every(({ numbers }) => numbers.join() === "0")) return true;
  // A copy of the source has the forms of the language that it is still in.
  if (!isSource && source && isWordedCopy(message.unit, source.unit)) return true;
  const isOrdinal = choice.scheme.type === "ordinal";
  if (UNINFLECTED.has(languageOf(message.locale)) && !isOrdinal) return true;
  // With no number beside it, a noun needs only a singular and a plural.
  const showsNumber = variablesIn(message).length > 0;
  if (!showsNumber && absent.every(({ numbers }) => !numbers.includes(1))) return true;
  if (!only || absent.length > 1) return false;
  const rules = message.plurals.rules(choice.scheme.type);
  return only.fallback === "" ? choice.branches.length > 1 : !rules?.everyday.includes("other");
}

/** Where the source has no singular either, the number is never 1. */
function isNeverOne({ message, source }: MessagePair): boolean {
  const choices = choicesIn(source ?? message);
  return (
    choices.length > 0 && choices.every(({ branches }) => branches.every(({ label }) => /^(?:other|=0)$/.test(label)))
  );
}

function formName({ label }: AbsentForm, { spell }: PluralScheme): string {
  if (label === "") return "the singular";
  if (spell) return quote(spell(label));
  return /^\d+$/.test(label) ? `form ${Number(label) + 1}` : quote(label);
}

/** Where each form is looked up by itself, a regional file need hold only those that differ. */
function isInherited({ scheme }: PluralChoice, { message: { unit, locale }, bundles }: MessagePair): boolean {
  const parents = bundles.filter((bundle) => bundle.locale !== locale && isSameLanguage(bundle.locale, locale));
  return (
    scheme.inheritsForms === true &&
    parents.some(({ namespaces }) => namespaces.get(unit.file.namespace)?.units.has(unit.key))
  );
}

/** Some runtimes write every text as an `other` form, though no number goes with it. */
function isMereText({ branches, isImplicit, variable }: Choice, pair: MessagePair): boolean {
  const original = pair.source ?? pair.message;
  const hasNumber =
    variablesIn(original).some(({ name }) => name === variable) ||
    choicesIn(original).some((choice) => choice.branches.length > 1);
  return (
    isImplicit === true && variable !== undefined && branches.length === 1 && branches[0]?.label !== "one" && !hasNumber
  );
}

/** The absent forms that some number which the message can get would need. */
function neededForms(absent: readonly AbsentForm[], { lowestNumber }: PluralScheme, pair: MessagePair): AbsentForm[] {
  if (lowestNumber === undefined && isNeverOne(pair)) {
    return absent.filter(({ label, numbers }) => label !== "one" || numbers.some((n) => n >= 2));
  }
  return absent.filter(({ numbers }) => numbers.some((n) => n >= (lowestNumber ?? 0)));
}

/** Whether the runtime throws for the numbers of an absent form, and the message can be taken to get them. */
function isThrownOn(
  { fallback }: AbsentForm,
  { branches }: PluralChoice,
  { catalog, message, source }: MessagePair,
): boolean {
  if (fallback !== undefined || catalog.runtime.outcomes.missingForm === undefined) return false;
  // Forms that are told apart by a sign may be one text with that sign in it, unless they show their number.
  const showsNumber = variablesIn(source ?? message).length > 0;
  return showsNumber || branches.every(({ entry }) => entry !== undefined);
}

function describeOutcome({ fallback }: AbsentForm, isFatal: boolean, { outcomes }: Runtime): string {
  if (isFatal) return `for those numbers ${outcomes.missingForm}`;
  if (fallback === undefined) return "those numbers get no translated text";
  return `those numbers get ${fallback ? `the ${quote(fallback)} form` : "the text with no suffix"}`;
}

/** The forms that a project writes for one of the framework's own keys are merged into those that come with it. */
function supplierOfForms({ catalog: { runtime }, message }: MessagePair): string | undefined {
  return keySupplier(runtime, message.unit.key);
}

function checkAgainstLanguage(choice: PluralChoice, pair: MessagePair): FormsProblem | undefined {
  if (isMereText(choice, pair)) return undefined;
  const all = formUsage(choice, pair.message)?.absent ?? [];
  // The key with no suffix may serve as the singular, or as the only form of a language that has one.
  const isServedBare = all.length === 1 && all[0]?.fallback === "" && all[0].numbers.includes(1);
  const absent = neededForms(all, choice.scheme, pair);
  const [first] = absent;
  if (!first || isServedBare || isInherited(choice, pair)) return undefined;
  const forms = listed(absent.map((form) => `${formName(form, choice.scheme)} (for ${someOf(form.numbers)})`));
  const supplier = supplierOfForms(pair);
  const isFatal = !supplier && absent.some((form) => isThrownOn(form, choice, pair));
  const outcome = `${supplier ? `unless ${supplier} has them, ` : ""}${describeOutcome(first, isFatal, pair.catalog.runtime)}`;
  return {
    reason: `lacks ${forms} in ${describeLocale(pair.message.locale)}, so ${outcome}`,
    isFatal,
    faults: absent.map(({ label }) => ({ kind: "lacks", name: label })),
    atMost: isHarmless(absent, choice, pair) || (supplier && pair.isSource) ? "info" : undefined,
  };
}

function showsCount({ catalog, message }: MessagePair): boolean {
  return variablesIn(message).some(({ name }) => name === catalog.runtime.countVariable);
}

function checkPlural(choice: PluralChoice, pair: MessagePair): FormsProblem | undefined {
  const { scheme } = choice;
  const { message, source } = pair;
  const isSourcePlain = source?.content.choices.length === 0 && source.content.variables.length === 0;
  const fault = scheme.check?.(message.plurals.setting(scheme, choice, message.unit.file), isSourcePlain);
  if (fault) {
    const isFatal = fault.disablesForms && showsCount(pair);
    return { reason: fault.reason, faults: [{ kind: fault.kind }], help: fault.remedy, isFatal };
  }
  return scheme.followsHeader ? undefined : checkAgainstLanguage(choice, pair);
}

export const pluralForms = defineRule({
  id: "plural-forms",
  subject: "message",
  category: "Quality",
  severity: "warning",
  help: "Add the forms that the language needs, and keep their keywords in English.",
  fixable: "repair",
  needsOnlyShape: true,
  restsOnRuntime: true,
  *check(pair) {
    const { message, isSource } = pair;
    const { unit } = message;
    // An original and its plural are all that a bilingual file allows a source to have.
    if (isSource && unit.entry.original?.plural !== undefined) return;
    const problems = choicesIn(message)
      .filter((choice): choice is PluralChoice => choice.scheme !== "select")
      .flatMap((choice) => checkPlural(choice, pair) ?? []);
    const worst = problems.find(({ isFatal }) => isFatal) ?? problems.find(({ atMost }) => !atMost) ?? problems[0];
    if (!worst) return;
    const { reason, ...rest } = worst;
    yield { at: locate(unit, unit.entry), message: `${named(unit)} ${reason}.`, ...rest };
  },
});

import { locate } from "../model/catalog.js";
import { describeLocale, isSameLanguage, languageOf } from "../model/locale.js";
import { type Choice, everyContent } from "../model/message.js";
import type { MessagePair } from "../pairing/messages.js";
import type { ParsedUnit } from "../pairing/parsed-unit.js";
import { type AbsentForm, reachOf } from "../pairing/plural-reach.js";
import { pluralRulesOf } from "../pairing/plural-rules.js";
import { REGULAR_MULTI_FORM } from "../pairing/plural-schemes.js";
import { parsePluralFormula } from "../runtimes/gettext/plural-formula.js";
import { counted, listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import { defineRule, type Problem } from "./rule.js";
import { named, someOf } from "./wording.js";

type Gap = Pick<Problem, "detail" | "atMost" | "help"> & { readonly clause: string };

/** CLDR gives these a singular, but a noun after a numeral stays the same in them. */
const UNINFLECTED = new Set("as az bn ckb eu fa hu hy ka kk ku ky mn ne tk tr tt ug uz".split(" "));

/** msgfmt holds every plural to its file's header, whatever numbers the forms serve. */
function againstHeader({ branches }: Choice, { unit, locale }: ParsedUnit): Gap | undefined {
  const formula = parsePluralFormula(unit.file.document.pluralForms ?? "");
  const help = "Make the entry's forms and the file's `Plural-Forms` header agree with the language.";
  if (!formula) {
    return {
      clause: "is a plural, but its file has no valid `Plural-Forms` header, so English rules pick its form",
      detail: "header",
      help,
    };
  }
  if (branches.length !== formula.count) {
    const clause = `has ${counted(branches.length, "form")} where its file's header declares ${formula.count}, which \`msgfmt -c\` refuses`;
    return { clause, detail: "count", help };
  }
  const needed = REGULAR_MULTI_FORM.has(languageOf(locale)) ? (pluralRulesOf(locale)?.everyday.length ?? 0) : 0;
  const clause = `has ${counted(formula.count, "form")}, as its file's header declares, but the language needs ${needed}`;
  return needed > formula.count ? { clause, detail: "header", help } : undefined;
}

/** Whether the fallback is likely to be worded right for the absent forms. */
function isHarmless(absent: readonly AbsentForm[], choice: Choice, { message }: MessagePair): boolean {
  const [only] = absent;
  if (absent.some(({ fallback }) => fallback === undefined)) return false;
  const isOrdinal = choice.scheme.endsWith("ordinal");
  if (UNINFLECTED.has(languageOf(message.locale)) && !isOrdinal) return true;
  // With no number beside it, a noun needs only a singular and a plural.
  const showsNumber = [...everyContent(message.content)].some(({ variables }) => variables.length > 0);
  if (!showsNumber && absent.every(({ numbers }) => !numbers.includes(1))) return true;
  if (!only || absent.length > 1) return false;
  const rules = pluralRulesOf(message.locale, isOrdinal ? "ordinal" : "cardinal");
  return only.fallback === "" ? choice.branches.length > 1 : !rules?.everyday.includes("other");
}

/** Where the source has no singular either, the number is never 1. */
function isNeverOne({ message, source }: MessagePair): boolean {
  const choices = [...everyContent((source ?? message).content)].flatMap((content) => content.choices);
  return (
    choices.length > 0 && choices.every(({ branches }) => branches.every(({ label }) => /^(?:other|=0)$/.test(label)))
  );
}

function formName({ label }: AbsentForm, { scheme }: Choice): string {
  if (scheme === "symfony") return `form ${Number(label) + 1}`;
  if (label === "") return "the singular";
  return quote(scheme.startsWith("i18next") ? `_${label}` : label);
}

/** i18next looks each form up by itself, so that a regional file need hold only those that differ. */
function isInherited({ scheme }: Choice, { message: { unit, locale }, bundles }: MessagePair): boolean {
  const parents = bundles.filter((bundle) => bundle.locale !== locale && isSameLanguage(bundle.locale, locale));
  return (
    scheme.startsWith("i18next") &&
    parents.some(({ namespaces }) => namespaces.get(unit.file.namespace)?.units.has(unit.key))
  );
}

/** go-i18n writes every text as an `other` form, though no number goes with it. */
function isMereText({ branches, isImplicit, variable }: Choice, pair: MessagePair): boolean {
  const contents = [...everyContent((pair.source ?? pair.message).content)];
  const hasNumber = contents.some(
    ({ variables, choices }) =>
      variables.some(({ name }) => name === variable) || choices.some((choice) => choice.branches.length > 1),
  );
  return isImplicit === true && variable !== undefined && branches.length === 1 && !hasNumber;
}

/** vue-i18n takes any bar for a plural, and shows one side of it. */
function strayBar({ scheme }: Choice, { source }: MessagePair): Gap | undefined {
  if (scheme !== "vue" || source?.content.choices.length !== 0 || source.content.variables.length > 0) return undefined;
  const clause =
    "has a `|` that the source lacks, so unless the code passes a count, users see only a part of the text";
  return { clause, detail: "bar", help: "Write a literal bar as `{'|'}`." };
}

function againstLanguage(choice: Choice, pair: MessagePair): Gap | undefined {
  if (isMereText(choice, pair)) return undefined;
  const { locale } = pair.message;
  const all = reachOf(choice, locale, undefined)?.absent ?? [];
  // The key with no suffix may serve as the singular, or as the only form of a language that has one.
  const [sole] = all.length === 1 && all[0]?.fallback === "" ? all : [];
  const isServedBare = sole?.numbers.includes(1);
  // Symfony's intervals commonly start at 1, for a number that is never 0.
  const least = choice.scheme === "symfony" ? 1 : isNeverOne(pair) ? 2 : 0;
  const absent = all.filter(
    ({ label, numbers }) => numbers.some((n) => n >= least) || (least === 2 && label !== "one"),
  );
  const [first] = absent;
  if (!first || isServedBare || isInherited(choice, pair)) return undefined;
  const forms = listed(absent.map((form) => `${formName(form, choice)} (for ${someOf(form.numbers)})`));
  const instead = first.fallback ? `the ${quote(first.fallback)} form` : "the text with no suffix";
  const outcome = first.fallback === undefined ? "no translated text" : instead;
  return {
    clause: `lacks ${forms} in ${describeLocale(locale)}, so those numbers get ${outcome}`,
    detail: absent.map(({ label }) => `lacks ${label}`).join("\n"),
    atMost: isHarmless(absent, choice, pair) ? "info" : undefined,
  };
}

export const pluralForms = defineRule<MessagePair>({
  id: "plural-forms",
  category: "Quality",
  severity: "warning",
  help: "Add the forms that the language needs, and keep their keywords in English.",
  *check(pair) {
    const { message, isSource } = pair;
    const { unit } = message;
    // A msgid and its plural are all that gettext allows a source to have.
    if (isSource && unit.entry.original?.plural !== undefined) return;
    const gaps = [...everyContent(message.content)]
      .flatMap(({ choices }) => choices)
      .flatMap(
        (choice) =>
          (choice.scheme === "gettext"
            ? againstHeader(choice, message)
            : (strayBar(choice, pair) ?? againstLanguage(choice, pair))) ?? [],
      );
    const gap = gaps.find(({ atMost }) => !atMost) ?? gaps[0];
    if (!gap) return;
    const { clause, ...rest } = gap;
    yield { at: locate(unit, unit.entry), message: `${named(unit)} ${clause}.`, ...rest };
  },
});

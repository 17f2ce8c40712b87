import { sole } from "../../../model/collections.js";
import { PLURAL_CATEGORIES } from "../../../model/plural.js";
import type { BrokenMessage, Repair } from "../../../model/repair.js";
import type { Edit } from "../../../text/edit.js";
import { type Argument, argumentsIn, type Word } from "../icu-outline.js";

const TYPES = ["plural", "selectordinal", "select", "number", "date", "time"];

function matchIgnoringCase(word: string, keywords: readonly string[]): string | undefined {
  return keywords.includes(word) ? word : sole(keywords.filter((it) => it.toLowerCase() === word.toLowerCase()));
}

function wordTexts(words: readonly Word[]): string[] {
  return words.map(({ text }) => text);
}

/** Plural branches are written from few to many, so a list that fits around the known labels gives the others. */
function pluralLabels(labels: readonly string[], orders: readonly (readonly string[])[]): (string | undefined)[] {
  const known = labels.map((label) => (label.startsWith("=") ? label : matchIgnoringCase(label, PLURAL_CATEGORIES)));
  const fitting = orders
    .map((order) => [...known.filter((label) => label?.startsWith("=")), ...order.filter((it) => !it.startsWith("="))])
    .filter((order) => order.length === known.length && known.every((label, at) => !label || label === order[at]));
  return known.map((label, at) => label ?? sole(fitting.map((order) => order[at])));
}

/** A select's branches may come in any order, so only one keyword besides the closing `other` can be worked out. */
function selectLabels(
  labels: readonly string[],
  keywords: readonly string[],
  message: BrokenMessage,
): (string | undefined)[] {
  const known = withOther(labels.map((label) => matchIgnoringCase(label, keywords)));
  const absent = sole(keywords.filter((keyword) => !known.includes(keyword)));
  const meant = known.filter((label) => !label).length === 1 ? known.map((label) => label ?? absent) : known;
  return labels.map((written, at) => {
    if (meant[at]?.toLowerCase() === written.toLowerCase()) return meant[at];
    // A select without `other` is refused anyway, while any other branch may work for a value that the code passes.
    const isInUse = message.isKeywordInUse(written) ?? meant[at] !== "other";
    return isInUse ? undefined : meant[at];
  });
}

function withOther(labels: readonly (string | undefined)[]): (string | undefined)[] {
  return labels.includes("other") || labels.at(-1) ? [...labels] : [...labels.slice(0, -1), "other"];
}

function keywordEdits({ type, labels }: Argument, counterpart: Argument | undefined, message: BrokenMessage): Edit[] {
  if (!type) return [];
  const meantType = matchIgnoringCase(type.text, TYPES) ?? counterpart?.type?.text;
  const [written, ofSource] = [wordTexts(labels), wordTexts(counterpart?.labels ?? [])];
  const everyday = message.pluralRules(meantType === "selectordinal" ? "ordinal" : "cardinal")?.everyday ?? [];
  const meantLabels =
    meantType === "select"
      ? selectLabels(written, ofSource, message)
      : withOther(pluralLabels(written, [ofSource, [...new Set([...everyday, "other"])]]));
  const meant = [meantType, ...meantLabels];
  // Repairing only some of the labels would leave a branch that nothing reaches, and hide that behind a valid message.
  if (meant.includes(undefined)) return [];
  return [type, ...labels].flatMap((word, at) => (meant[at] === word.text ? [] : { ...word, text: meant[at] ?? "" }));
}

/** Restores translated keywords, so that `{n, pluriel, un {…} autre {…}}` becomes `{n, plural, one {…} other {…}}`. */
export const icuKeyword: Repair = (message) => {
  const { text, sourceForms } = message;
  const [own, sourceArguments] = [text, sourceForms.at(-1) ?? ""].map((it) =>
    argumentsIn(it).filter(({ type }) => type),
  ) as [Argument[], Argument[]];
  const findCounterpart = ({ name, labels }: Argument): Argument | undefined => {
    const alike = sourceArguments.filter((counterpart) => counterpart.labels.length > 0 === labels.length > 0);
    const named = alike.filter((counterpart) => counterpart.name.text === name.text);
    const candidates = named.length > 0 ? named : alike;
    return sole(candidates.map((counterpart) => `${counterpart.name.text} ${counterpart.type?.text}`))
      ? candidates[0]
      : undefined;
  };
  return [own.flatMap((argument) => keywordEdits(argument, findCounterpart(argument), message))];
};

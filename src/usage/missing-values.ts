/** Sets what each call passes against what its source message needs. */

import { type Catalog, entriesOf } from "../model/catalog.js";
import { obtain } from "../model/collections.js";
import { isCertain } from "../model/evidence.js";
import { isStatic } from "../model/key-pattern.js";
import type { Choice, Content } from "../model/message.js";
import type { Decisions } from "./decisions.js";
import type { Key } from "./key-index.js";
import { passes, valuesInCall } from "./key-usage.js";
import type { FileUses } from "./link-sources.js";
import type { FoundLookup } from "./missed.js";
import type { MissingValues, Need } from "./subjects.js";

interface MessageNeed extends Need {
  readonly isTag?: boolean;
  readonly isGuessed?: boolean;
  /** The number that chooses among the forms of a plural, only some of which have this need. */
  readonly chosenBy?: string;
  /** It is written as `${name}`, which a validation library may fill in after the lookup. */
  readonly mayBeForLater?: boolean;
}

/** What a call can pass. Anything else between braces, such as `{{ .Title }}`, is a sample of some other syntax. */
const NAME = /^[\p{L}\d_$][\p{L}\d_$.[\]-]*$/u;

/** These stand among the values of a call without being meant for the message. */
const OPTION = /^(\d+|ns|n|count|context|default\w*|lng|scope|locale)$/;

/** Nobody forgets this many values. A message that is shown with all of them unfilled tells users which they may write. */
const LEAST_IN_LEGEND = 3;

/** Where this many messages, and most calls, go without their tags, the app that hosts the code supplies them. */
const LEAST_WITHOUT_TAGS = 5;

function needsIn({ variables, tags, choices }: Content): MessageNeed[] {
  return [
    ...variables.filter(
      ({ name, raw, isLoose }) => !isLoose && NAME.test(name) && raw.toLowerCase().includes(name.toLowerCase()),
    ),
    ...tags.filter(({ kind }) => kind === "component").map(({ name }) => ({ name, raw: `<${name}>`, isTag: true })),
    ...choices.flatMap(needsInChoice),
  ];
}

/** A call may choose a branch of a select for good, and pass only what that one needs. A number can usually be any. */
function needsInChoice({ variable, isImplicit, scheme, branches }: Choice): MessageNeed[] {
  const each = branches.map(({ content }) => needsIn(content));
  const own = variable === undefined || isImplicit ? [] : [{ name: variable, raw: variable }];
  const inSome = scheme === "select" ? [] : each.flat().map((need) => ({ ...need, chosenBy: variable }));
  return [...neededByAll(each), ...own, ...inSome];
}

function neededByAll<Item extends Need>([first = [], ...others]: readonly (readonly Item[])[]): Item[] {
  return first.filter(({ name }) => others.every((needs) => needs.some((need) => need.name === name)));
}

/** Such as `:account` in `https://example.com/:account/keys`, which the site may fill in. */
function isRouteParameter({ raw }: Need, text: string): boolean {
  return raw.startsWith(":") && text.split(/\s/).some((word) => word.includes("://") && word.includes(`/${raw}`));
}

/** Such as `$ref{shop.name}`, which names another message. */
function isReference({ raw }: Need, text: string): boolean {
  return text.includes(`$ref${raw}`);
}

/** A passed name may be the start of the word, or go on past it, as `last-version` does in `:last-version`. */
function overlaps(passed: string, word: string): boolean {
  return word.startsWith(passed) || (passed.startsWith(word) && /\W/.test(passed.charAt(word.length)));
}

function needsOfKey({ source }: Key): MessageNeed[] {
  if (!source) return [];
  const needs = entriesOf(source.unit).flatMap((entry) =>
    needsIn(source.catalog.runtime.parse(entry))
      .filter((need) => !isReference(need, entry.text))
      .map((need) => (isRouteParameter(need, entry.text) ? { ...need, isGuessed: true } : need))
      .map((need) => (entry.text.includes(`$${need.raw}`) ? { ...need, mayBeForLater: true } : need)),
  );
  return needs.filter(({ name }, index) => name !== "" && needs.findIndex((need) => need.name === name) === index);
}

/** What users get, where that is certain. */
function describeOutcome(
  found: FoundLookup,
  { runtime, evidence }: Catalog,
  needs: readonly MessageNeed[],
): string | undefined {
  const { isKnown, isConditional, keys, library, values } = found.lookup;
  const isFollowed = isKnown && found.confidence === "certain" && !isConditional && keys.every(isStatic);
  if (!isFollowed || values?.isPartial || !isCertain(evidence)) return undefined;
  if (values?.names.length !== 0) return runtime.outcomes.unknownVariable;
  const needsValues = library.needsValuesToFill || runtime.needsValuesToFill;
  const isLeftStanding = needsValues || library.keepsPlaceholders;
  const isMeantToStand = needs.length >= LEAST_IN_LEGEND || needs.every(({ mayBeForLater }) => mayBeForLater);
  if (isLeftStanding && isMeantToStand) return undefined;
  return needsValues ? "users see it as written" : runtime.outcomes.unknownVariable;
}

function compare(
  found: FoundLookup,
  needsOf: (key: Key) => MessageNeed[],
  isSpeltAnywhere: (need: Need) => boolean,
): MissingValues | undefined {
  const { lookup, keys, confidence } = found;
  const passed = valuesInCall(found);
  const [key] = keys;
  if (!passed || lookup.isSilenced || confidence === "none" || !key?.source) return undefined;
  const { library } = lookup;
  const isFormatted = library.calls?.properties?.kind === "texts";
  if (passed.isPartial && !isFormatted) return undefined;
  // Where nothing marks the end of a name, `:due-date` is read as `:due`, and only the call shows the rest.
  const isFilled = ({ name, raw }: Need): boolean =>
    passes(passed, name) ||
    // An unknown value of `formatString` may hold any name, but is hardly a list of further values.
    (passed.isPartial && !/^\d+$/.test(name)) ||
    // A runtime may give its variables in lower case, where a script passes them as the message spells them.
    passed.names.some((each) => each.toLowerCase() === name && raw.includes(each)) ||
    library.suppliedValues?.test(name) === true ||
    (library.fillsStartOfWord === true && passed.names.some((each) => overlaps(each, name)));
  // What only looks like a variable may be text, unless the call shows that the message takes values.
  const takesValues = passed.names.length > 0 || isFormatted;
  const isDemanded = ({ isTag, isGuessed }: MessageNeed): boolean =>
    isTag ? library.needsTags === true : !isGuessed || takesValues;
  // Which of several keys the call gets is not known, so only what they all need is certain to be missed.
  const needs = neededByAll(keys.map(needsOf)).filter(
    (need) => isDemanded(need) && !isFilled(need) && !lookup.values?.fixedNumbers?.includes(need.chosenBy ?? ""),
  );
  // Code that spells a placeholder out means to fill it in, which it can where the library leaves it standing.
  const isLeftAlone = library.keepsPlaceholders || lookup.values?.names.length === 0;
  // With no value at all, the text may be on its way to a helper in another file. Only braces mark a
  // placeholder there, since `:id` is a route's as well.
  const isSpelt = (need: Need): boolean =>
    lookup.file.facts.mentions.includes(need.raw) ||
    (lookup.values?.names.length === 0 && need.raw.includes("{") && isSpeltAnywhere(need));
  if (needs.length === 0 || (isLeftAlone && needs.every(isSpelt))) return undefined;
  const { catalog, unit } = key.source;
  const isUsed = (name: string): boolean =>
    needsOf(key).some((need) => passes({ ...passed, names: [name] }, need.name));
  return {
    at: { filePath: lookup.file.path, line: lookup.line, column: lookup.column },
    key: key.key,
    namespace: key.namespace && unit.file.namespace,
    catalog: catalog.pattern,
    needs,
    spare: (lookup.values?.names ?? []).filter((name) => !isUsed(name) && !OPTION.test(name)),
    outcome: describeOutcome(found, catalog, needs),
  };
}

export function findMissingValues(
  found: readonly FoundLookup[],
  uses: readonly FileUses[],
  decisions?: Decisions,
): MissingValues[] {
  const spelt = new Map<string, boolean>();
  const isSpeltAnywhere = ({ raw }: Need): boolean =>
    obtain(spelt, raw, () => uses.some(({ file }) => file.isReported && file.facts.mentions.includes(raw)));
  const needs = new Map<Key, MessageNeed[]>();
  const needsOf = (key: Key): MessageNeed[] => obtain(needs, key, () => needsOfKey(key));
  const lacking = found.flatMap((each) => compare(each, needsOf, isSpeltAnywhere) ?? []);
  const lacksTags = lacking.filter((each) => each.needs.some(isTag));
  const isUsual =
    new Set(lacksTags.map(({ key }) => key)).size >= LEAST_WITHOUT_TAGS &&
    lacksTags.length * 2 > found.filter(({ keys }) => keys.some((key) => needs.get(key)?.some(isTag))).length;
  if (!decisions?.hasDefaultTags.preferBase("", isUsual)) return lacking;
  return lacking
    .map((each) => ({ ...each, needs: each.needs.filter((need) => !isTag(need)) }))
    .filter((each) => each.needs.length > 0);
}

function isTag(need: MessageNeed): boolean {
  return need.isTag === true;
}

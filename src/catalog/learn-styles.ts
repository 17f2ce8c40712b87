/** What a project's placeholders look like, going by what its translations keep of the source. */

import { isBlank } from "../model/blank.js";
import { type ReadFile, unitId } from "../model/catalog.js";
import { append, groupBy } from "../model/collections.js";
import type { Entry } from "../model/document.js";
import type { LearnedStyles, PlaceholderStyle } from "../model/evidence.js";
import { everyContent } from "../model/message.js";
import type { Runtime } from "../model/runtime.js";
import { occursInProse, styleExample, type Token, tokensIn } from "../runtimes/common/styles.js";

/** One token of the source, with how many translations of its message there are and how many of them keep it. */
interface Occurrence {
  readonly token: Token;
  readonly entry: Entry;
  seen: number;
  kept: number;
}

/** The occurrences of one style. */
interface StyleUse {
  readonly style: PlaceholderStyle;
  readonly occurrences: readonly Occurrence[];
  readonly messages: number;
  /** What the runtime makes of the style: a variable that it `knows`, one that it `guesses`, or `nothing`. */
  readonly reading: "knows" | "guesses" | "nothing";
}

/** The messages of a style that are parsed to see whether the runtime has a meaning for it. */
const PROBES = 12;
/** Each token is looked for in the translations of its message, and more than these of one message teach nothing new. */
const MOST_TOKENS = 50;
/** A style is a variable if translations keep at least this share of it, and text if they keep less than the second. */
const KEPT_AS_VARIABLE = 0.7;
const KEPT_AS_TEXT = 0.4;
/** Fewer translated messages than this may all be broken by chance. */
const LEAST_SEEN_AS_TEXT = 6;
/** Examples, and the tokens that a user may type, are seldom in this many messages. */
const LEAST_FOR_SECOND_SYNTAX = 8;

function entryId(file: ReadFile, { key, context, form }: Entry): string {
  return `${file.namespace}\0${unitId(key, context)}\0${form}`;
}

/** The occurrences in a source, by the entry that has them. */
function findOccurrences(sourceFiles: readonly ReadFile[]): Map<string, Occurrence[]> {
  const byEntry = new Map<string, Occurrence[]>();
  for (const file of sourceFiles) {
    for (const entry of file.document.entries) {
      for (const token of entry.state && !entry.isWaived ? [] : tokensIn(entry.text).slice(0, MOST_TOKENS))
        append(byEntry, entryId(file, entry), { token, entry, seen: 0, kept: 0 });
    }
  }
  return byEntry;
}

function observeAll(byEntry: ReadonlyMap<string, readonly Occurrence[]>, samples: readonly ReadFile[]): Occurrence[] {
  const occurrences = [...byEntry.values()].flat();
  const keys = new Set(occurrences.map(({ entry }) => entry.key));
  for (const file of samples) {
    for (const entry of file.document.entries.filter(({ key }) => keys.has(key))) {
      for (const occurrence of byEntry.get(entryId(file, entry)) ?? []) observe(occurrence, entry);
    }
  }
  return occurrences;
}

function observe(occurrence: Occurrence, translation: Entry): void {
  // A copy of the source keeps everything, and so says nothing.
  if (isBlank(translation) || translation.text === occurrence.entry.text) return;
  occurrence.seen++;
  const [{ text }, { raw }] = [translation, occurrence.token];
  if (text.includes(raw) || withoutSpaces(text).includes(withoutSpaces(raw))) occurrence.kept++;
}

function withoutSpaces(text: string): string {
  return text.replaceAll(" ", "");
}

function probe({ token, entry }: Occurrence, runtime: Runtime): StyleUse["reading"] {
  if (entry.placeholders?.has(token.name)) return "knows";
  const message = runtime.parse(entry);
  // Braces also enclose the branches of a choice.
  if (token.style.open.startsWith("{") && (message.refusal || message.choices.length > 0)) return "knows";
  const written = withoutSpaces(token.raw);
  const parts = [...everyContent(message)].flatMap(({ variables, references }) => [...variables, ...references]);
  // A sign of the sentence may stand before a variable that goes on past the token, as in `#%(ref)s`.
  const extended = written + entry.text.charAt(entry.text.indexOf(token.raw) + token.raw.length);
  const part = parts.find(
    ({ raw }) => withoutSpaces(raw).includes(written) || (extended.includes(raw) && raw.includes(token.name)),
  );
  if (!part || ("isLoose" in part && part.isLoose && !part.isSupplied)) return "nothing";
  return "isGuessed" in part && part.isGuessed ? "guesses" : "knows";
}

function describeUse(occurrences: readonly Occurrence[], runtime: Runtime): StyleUse {
  const step = Math.ceil(occurrences.length / PROBES);
  const readings = occurrences.filter((_, index) => index % step === 0).map((it) => probe(it, runtime));
  const count = (reading: StyleUse["reading"]): number => readings.filter((it) => it === reading).length;
  const seenAs = count("guesses") > count("knows") ? "guesses" : "knows";
  return {
    style: (occurrences[0] as Occurrence).token.style,
    occurrences,
    messages: new Set(occurrences.map(({ entry }) => entry)).size,
    reading: count("nothing") * 2 > readings.length ? "nothing" : seenAs,
  };
}

function tally(occurrences: readonly Occurrence[]): { seen: number; share: number } {
  const seen = occurrences.reduce((sum, it) => sum + it.seen, 0);
  return { seen, share: occurrences.reduce((sum, it) => sum + it.kept, 0) / Math.max(1, seen) };
}

/** Prose has "[Enter]" and "$5" too, where placeholders have names in lower case, or are counted from 0 or 1. */
function hasPlaceholderNames({ style, occurrences }: StyleUse): boolean {
  const names = occurrences.map(({ token }) => token.name);
  const typical = names.filter((name) => (style.isNumbered ? Number(name) <= 1 : /^[a-z]/.test(name)));
  return typical.length * 3 >= names.length && (style.isNumbered || new Set(names).size > 1);
}

/** Help texts that all list the same words, such as those that a user may type, are one message in several wordings. */
function isOneList({ style, occurrences }: StyleUse): boolean {
  const lists = [...groupBy(occurrences, ({ entry }) => entry).values()].map((own) =>
    own.map(({ token }) => token.raw).join(),
  );
  return !style.isNumbered && new Set(lists).size === 1;
}

function isPrintf({ occurrences }: StyleUse): boolean {
  return occurrences.every(({ token }) => token.raw === "%s" || token.raw === "%d");
}

/** A project that has changed its runtime often still fills in the placeholders of the old one itself. */
function isSecondSyntax({ messages }: StyleUse, ownMessages: number): boolean {
  return messages >= LEAST_FOR_SECOND_SYNTAX && messages * 10 >= ownMessages;
}

/** `ownMessages` counts the messages with the runtime's own variables. */
function isVariable(use: StyleUse, ownMessages: number, isRuntimeKnown: boolean): boolean {
  const { style, messages, reading, occurrences } = use;
  if (reading !== "nothing" || messages < 2 || tally(occurrences).share < KEPT_AS_VARIABLE) return false;
  // A runtime that was guessed from some messages says nothing against a formatter for the others.
  if (!isRuntimeKnown && isPrintf(use)) return true;
  // Beside a syntax that the project mostly uses, another style is more likely an example, such as `%APPDATA%`.
  if (occursInProse(style)) return messages > Math.max(2, ownMessages) && hasPlaceholderNames(use) && !isOneList(use);
  return !isRuntimeKnown || messages > ownMessages || isSecondSyntax(use, ownMessages);
}

function isText({ style, reading, occurrences }: StyleUse): boolean {
  // One translator may have translated every variable, so it takes two who agree.
  const { seen, share } = tally(occurrences.filter((it) => it.seen > 1));
  return reading === "guesses" && style.close !== "" && seen >= LEAST_SEEN_AS_TEXT && share < KEPT_AS_TEXT;
}

/** The words of a variable's style that are text all the same, since nearly every translation changes them. */
function findExceptions({ style, occurrences }: StyleUse): string[] {
  if (!occursInProse(style)) return [];
  return [...groupBy(occurrences, ({ token }) => token.raw)].flatMap(([raw, own]) => {
    const { seen, share } = tally(own);
    return seen >= 2 && share < KEPT_AS_TEXT ? raw : [];
  });
}

/** `samples` are the files of a few translations. */
export function learnStyles(
  sourceFiles: readonly ReadFile[],
  samples: readonly ReadFile[],
  runtime: Runtime,
  isRuntimeKnown: boolean,
): LearnedStyles {
  const byStyle = groupBy(observeAll(findOccurrences(sourceFiles), samples), ({ token }) => styleExample(token.style));
  const uses = [...byStyle.values()].map((occurrences) => describeUse(occurrences, runtime));
  const ownMessages = uses.reduce((sum, { reading, messages }) => sum + (reading === "nothing" ? 0 : messages), 0);
  const variables = uses
    .filter((use) => isVariable(use, ownMessages, isRuntimeKnown))
    // `$name$` must be taken out of a text before `$name` is looked for.
    .sort((one, other) => styleExample(other.style).length - styleExample(one.style).length);
  return {
    variables: variables.map(({ style }) => style),
    text: uses.filter(isText).map(({ style }) => style),
    exceptions: variables.flatMap(findExceptions),
  };
}

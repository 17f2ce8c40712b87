/** Checks the keys that code keeps in tables or hands to components and helpers, to be looked up elsewhere. */

import { type StoredString, storedStrings } from "../languages/common/stored-strings.js";
import { groupBy } from "../model/collections.js";
import { ANY } from "../model/key-pattern.js";
import { PLAIN_LOOKUP, type SourceFile } from "../model/language.js";
import { CUSTOM_LIBRARY } from "../model/library.js";
import { isRuntimeKey } from "./catalog-keys.js";
import { isMeantFor } from "./catalog-users.js";
import type { Decisions } from "./decisions.js";
import { groupPrefix, type Key, type KeyIndex, lastPart } from "./key-index.js";
import type { FileUses } from "./link-sources.js";
import type { PackageKeys } from "./match-lookups.js";
import type { FoundLookup } from "./missed.js";
import type { MissedKey } from "./subjects.js";
import { spellings } from "./used.js";

/** A name holds keys where this many of its strings are keys, and this share of them. */
const LEAST_KEYS = 5;
const LEAST_SHARE = 0.75;
/** A name such as `titleKey` says what it holds, but a plain `key` or a `sortKey` does not. */
const NAMED_FOR_KEYS = /(title|label|text|message|description|tooltip|placeholder|hint|i18n|translat\w+)_?keys?$/i;
/** A migration names the keys of its own day. */
const MIGRATION = /(^|\/)(db\/migrate|database\/migrations)\//;

interface PlacedString extends StoredString {
  readonly file: SourceFile;
}

export interface StoredKeys {
  readonly missed: readonly MissedKey[];
  /** The keys that are handed on together with values, as if an unknown function looked them up there. */
  readonly found: readonly FoundLookup[];
}

export function checkStoredKeys(own: PackageKeys, decisions: Decisions): StoredKeys[] {
  return [...groupBy(own.uses, ({ file }) => file.ownLanguage).values()].flatMap((uses) => {
    const indexes = indexesFor((uses[0] as FileUses).file, own.indexes);
    const byHolder = groupBy(uses.flatMap(stringsIn), ({ holder }) => holder);
    return [...byHolder].map(([holder, strings]) => checkHolder(holder, strings, { ...own, indexes }, decisions));
  });
}

/** A script may be handed the server's messages. A server's catalog of sentences has nothing that is spelt like a key. */
function indexesFor(file: SourceFile, indexes: readonly KeyIndex[]): readonly KeyIndex[] {
  if (!file.ownLanguage) return indexes;
  return indexes.filter(({ catalog }) => isMeantFor(file, catalog) && !catalog?.runtime.isOwnText);
}

function checkHolder(
  holder: string,
  strings: readonly PlacedString[],
  own: PackageKeys,
  decisions: Decisions,
): StoredKeys {
  const { root, indexes, settings } = own;
  const keysByText = new Map(strings.map(({ text }) => [text, keysAt(spellings(text), indexes)]));
  const present = new Set([...keysByText].flatMap(([text, keys]) => (keys.length > 0 ? [text] : [])));
  const subject = `${root} ${strings[0]?.file.ownLanguage} ${holder}`;
  // The names of routes and permissions are written like keys, and some of them are keys too.
  const hasMostlyKeys = present.size >= keysByText.size * LEAST_SHARE;
  const holdsKeys = decisions.holdsKeys.preferBase(subject, hasMostlyKeys && present.size >= LEAST_KEYS);
  if (hasMostlyKeys) for (const text of present) decisions.isStoredKey.record(`${subject} ${text}`, true);
  const isInGroup = (text: string): boolean => indexes.some(({ groups }) => groups.has(groupPrefix(text).slice(0, -1)));
  const isMeantAsKey = (text: string): boolean =>
    holdsKeys === true ||
    // A name such as `created_at` is often a key and a field at once, which a path seldom is.
    (text.includes(".") && decisions.isStoredKey.atBase(`${subject} ${text}`) === true) ||
    (NAMED_FOR_KEYS.test(holder) && (isInGroup(text) || present.size * 2 >= keysByText.size)) ||
    // Many names share one step with a key, as `settings.theme` may, but few share two.
    (text.split(".").length > 2 && isInGroup(text) && keysByText.size - present.size === 1 && !/prefix/i.test(holder));
  const withValues = decisions.holdsKeys.preferBase(`${subject} mostly`, hasMostlyKeys) ? strings : [];
  return {
    missed: strings
      .filter(({ text }) => !present.has(text) && isMeantAsKey(text))
      .flatMap((each) => describe(each, own)),
    found: withValues.flatMap(({ text, valueNames: names, file, line, column }) => {
      if (!names) return [];
      const call = { file, line, column, keys: [text], values: { names, isPartial: false } };
      const lookup = { ...PLAIN_LOOKUP, ...call, library: CUSTOM_LIBRARY, origin: holder, isKnown: false };
      return { lookup, settings, keys: keysByText.get(text) ?? [], confidence: "likely" as const };
    }),
  };
}

function keysAt(patterns: readonly string[], indexes: readonly KeyIndex[]): Key[] {
  return indexes.flatMap((index) => patterns.flatMap((pattern) => index.anywhere(pattern)));
}

/** It gives nothing where the key may be elsewhere, or may be only a part of one. */
function describe({ text, file, line, column }: PlacedString, { indexes, settings }: PackageKeys): MissedKey[] {
  if (indexes.some(({ incompleteNamespaces }) => incompleteNamespaces.length > 0)) return [];
  if (settings.inlineNames.has(text) || settings.inlineNames.has(lastPart(text))) return [];
  const index = indexes.find((each) => keysAt(spellings(text).map(neighbourPattern), [each]).length > 0);
  if (!index || index.mayBeUnread(text) || isSupplied(text, index)) return [];
  if (keysAt(spellings(text).flatMap(longerPatterns), indexes).length > 0) return [];
  return [
    { at: { filePath: file.path, line, column }, key: text, namespace: "", catalog: index.name, doubt: "unsure" },
  ];
}

function isSupplied(text: string, index: KeyIndex): boolean {
  const [first = "", ...rest] = text.split(".");
  if (index.catalog?.runtime.language === undefined) return false;
  return index.hasNamespaces ? isRuntimeKey(index, first, rest.join(".")) : isRuntimeKey(index, "", text);
}

/** A string on the line of a lookup is, as a rule, that lookup's to report. */
function stringsIn({ file, lookups }: FileUses): PlacedString[] {
  const { path, facts, isReported } = file;
  const strings = storedStrings(facts);
  if (strings.length === 0 || !isReported || MIGRATION.test(path)) return [];
  if (facts.hasOwnMessages || facts.ownMessages?.length) return [];
  const lookupLines = new Set(lookups.map(({ line }) => line));
  return strings.filter(({ line }) => !lookupLines.has(line)).map((each) => ({ ...each, file }));
}

/** The keys that start as this one does. Without any, it is as likely a file's name or an address. */
function neighbourPattern(key: string): string {
  return key.slice(0, key.search(/[._:]/) + 1 || undefined) + ANY;
}

/** The keys that code can make of it by adding a prefix, a member or a context. */
function longerPatterns(key: string): string[] {
  return [`${ANY}.${key}`, `${key}.${ANY}`, `${key}_${ANY}`];
}

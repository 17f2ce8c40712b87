/** Finds the absent keys among those that code keeps in tables or hands to components, to be looked up elsewhere. */

import { type StoredString, storedStrings } from "../languages/common/stored-strings.js";
import { groupBy } from "../model/collections.js";
import { ANY } from "../model/key-pattern.js";
import type { Decisions } from "./decisions.js";
import { type KeyIndex, lastPart } from "./key-index.js";
import type { FileUses } from "./link-sources.js";
import type { PackageKeys } from "./match-lookups.js";
import type { MissedKey } from "./subjects.js";
import { spellings } from "./used.js";

/** A name holds keys where this many of its strings are keys, and this share of them. */
const LEAST_KEYS = 5;
const LEAST_SHARE = 0.75;

interface PlacedString extends StoredString {
  readonly filePath: string;
}

export function missedStoredKeys({ root, uses, indexes, settings }: PackageKeys, decisions: Decisions): MissedKey[] {
  if (indexes.some(({ incompleteNamespaces }) => incompleteNamespaces.length > 0)) return [];
  const indexWith = (patterns: readonly string[]): KeyIndex | undefined =>
    indexes.find((index) => patterns.some((pattern) => index.anywhere(pattern).length > 0));
  const isKey = (text: string): boolean => indexWith(spellings(text)) !== undefined;
  const describe = ({ text, filePath, line, column }: PlacedString): MissedKey[] => {
    if (isKey(text) || settings.inlineNames.has(text) || settings.inlineNames.has(lastPart(text))) return [];
    const index = indexWith(spellings(text).map(neighbourPattern));
    if (!index || index.mayBeUnread(text) || indexWith(spellings(text).flatMap(longerPatterns))) return [];
    return [{ at: { filePath, line, column }, key: text, namespace: "", catalog: index.name, doubt: "unsure" }];
  };
  return [...groupBy(uses.flatMap(stringsIn), ({ holder }) => holder)].flatMap(([holder, strings]) => {
    const texts = [...new Set(strings.map(({ text }) => text))];
    const holdsKeys =
      texts.length >= LEAST_KEYS && texts.filter(isKey).length >= Math.max(LEAST_KEYS, texts.length * LEAST_SHARE);
    return decisions.holdsKeys.preferBase(`${root} ${holder}`, holdsKeys) ? strings.flatMap(describe) : [];
  });
}

/** A string on the line of a lookup is, as a rule, that lookup's to report. */
function stringsIn({ file: { path, facts, isReported }, lookups }: FileUses): PlacedString[] {
  const strings = storedStrings(facts);
  if (strings.length === 0 || !isReported || facts.hasOwnMessages || facts.ownMessages?.length) return [];
  const lookupLines = new Set(lookups.map(({ line }) => line));
  return strings.filter(({ line }) => !lookupLines.has(line)).map((each) => ({ ...each, filePath: path }));
}

/** The keys that start as this one does. Without any, it is as likely a file's name or an address. */
function neighbourPattern(key: string): string {
  return key.slice(0, key.search(/[._:]/) + 1 || undefined) + ANY;
}

/** The keys that code can make of it by adding a prefix, a member or a context. */
function longerPatterns(key: string): string[] {
  return [`${ANY}.${key}`, `${key}.${ANY}`, `${key}_${ANY}`];
}

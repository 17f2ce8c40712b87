/** The messages that a component holds for its own use, as in a Vue `<i18n>` block. */

import { ANY } from "../model/key-pattern.js";
import type { Lookup, OwnMessage } from "../model/language.js";
import { languageOf } from "../model/locale.js";
import { dottedPath, fits } from "./key-index.js";
import type { FileUses, LinkedSources } from "./link-sources.js";
import type { UnusedKey } from "./subjects.js";

function reaches(pattern: string, key: string): boolean {
  return [pattern, dottedPath(pattern)].some((path) => fits(path, key) || fits(`${path}.${ANY}`, key));
}

export function asksFor({ keys }: Pick<Lookup, "keys">, key: string): boolean {
  return keys.some((pattern) => reaches(pattern, key));
}

function inSourceLocale(messages: readonly OwnMessage[], sourceLocale: string): OwnMessage[] {
  const source = messages.find(({ locale }) => languageOf(locale) === languageOf(sourceLocale)) ?? messages[0];
  return messages.filter(({ locale }) => locale === source?.locale);
}

/** A component's keys may also be used by the mixins and the children that it imports. */
export function unusedOwnMessages(sources: LinkedSources, sourceLocale: string): UnusedKey[] {
  const usesByPath = new Map(sources.uses.map((use) => [use.file.path, use]));
  return sources.uses.flatMap((own) => {
    const { path, facts, isReported } = own.file;
    if (!isReported || !facts.ownMessages?.length || facts.fault !== undefined) return [];
    const imported = sources.importedPaths(own.file).flatMap((each) => usesByPath.get(each) ?? []);
    const names = [own, ...imported].flatMap(({ mentions, file }: FileUses) => [
      ...mentions,
      ...file.facts.declaredKeys,
    ]);
    // Another component's computed key is looked up among that one's messages.
    const asked = [
      ...own.lookups.flatMap(({ keys }) => keys),
      ...imported.flatMap(({ lookups }) => lookups.flatMap(({ keys }) => keys.filter((key) => key !== ANY))),
    ];
    return inSourceLocale(facts.ownMessages, sourceLocale)
      .filter(({ key }) => ![...asked, ...names].some((pattern) => reaches(pattern, key)))
      .map(({ key, line, column }) => ({ key, namespace: "", catalog: path, at: { filePath: path, line, column } }));
  });
}

/** Apple's String Catalog: JSON that holds every locale. */

import { append } from "../../model/collections.js";
import { type Document, type Entry, type Reader, unreadable, type Variation } from "../../model/document.js";
import { normalizeLocale } from "../../model/locale.js";
import { catchFault, isGroup, type Member, memberOf, membersOf, type Node, textOf } from "../../model/tree.js";
import { entryVariedBy } from "../../model/variations.js";
import { FILE_START } from "../../text/position.js";
import { EntryList } from "../common/entry-list.js";
import { parseJson } from "../json/reader.js";

const DRAFT_STATES: ReadonlySet<string | undefined> = new Set(["new", "needs_review"]);
const DIRECTIVE = /%[\d$.]{0,8}(?:ll?)?[@a-z]/g;
/** Matches a key such as `settings.title` or `welcome_message`, which is a name and not a text. */
const SYMBOLIC_KEY = /^[\w-]+\.[\w.-]*\w$|^[a-z]+[_A-Z]\w*$|^[A-Z][A-Z\d]*_\w+$/;

class LocalizationReader {
  constructor(
    private readonly key: string,
    private readonly list: EntryList,
    private readonly isSource: boolean,
  ) {}

  toEntry(node: Node): Entry | undefined {
    const [variation] = this.#readVariations(node);
    const entry = variation ? entryVariedBy(variation) : this.#readUnit(node);
    const substitutions = membersOf(memberOf(node, "substitutions")).flatMap(({ name, value }) => {
      const position = Number(textOf(value, "argNum")) || undefined;
      const conversion = textOf(value, "formatSpecifier");
      return this.#readVariations(value).map((inner) => ({ ...inner, name, position, conversion }));
    });
    if (!entry || substitutions.length === 0) return entry;
    return { ...entry, variations: [...(entry.variations ?? []), ...substitutions] };
  }

  #readUnit(node: Node): Entry | undefined {
    // The phrases of an App Shortcut are a set of any size, all with the same parameters.
    const unit = memberOf(node, "stringUnit") ?? memberOf(node, "stringSet");
    const written = unit && (memberOf(unit, "value") ?? memberOf(unit, "values"));
    const value = written?.kind === "list" ? written.members[0]?.value : written;
    if (!unit || !value || isGroup(value)) return undefined;
    const state = !this.isSource && DRAFT_STATES.has(textOf(unit, "state")) ? "unreviewed" : undefined;
    return { key: this.key, text: value.text, ...this.list.place(value), state };
  }

  #readVariations(node: Node): Variation[] {
    return membersOf(memberOf(node, "variations")).map(({ name, value }) => ({
      by: name === "plural" ? name : "device",
      forms: membersOf(value).flatMap(({ name: label, value: form }) => {
        const entry = this.toEntry(form);
        return entry ? [{ label, entry }] : [];
      }),
    }));
  }
}

/** Where the source locale has no text for a key, the key is the text. */
function keyAsText({ name: key, start }: Member, text: string, list: EntryList): Entry {
  let end = start + 1;
  while (end < text.length && text[end] !== '"') end += text[end] === "\\" ? 2 : 1;
  return { key, text: key, ...list.place({ start, end: end + 1 }), state: SYMBOLIC_KEY.test(key) ? "data" : undefined };
}

/** Xcode extracts every literal of a view, also one such as `%lld` or `•` that has nothing to translate. */
function hasWords({ text, variations }: Entry): boolean {
  return variations !== undefined || /\p{L}/u.test(text.replace(DIRECTIVE, ""));
}

/** The entry of each locale that has one for a key. */
function readLocalizations({ name: key, value }: Member, sourceLocale: string, list: EntryList): [string, Entry][] {
  return membersOf(memberOf(value, "localizations")).flatMap(({ name, value: localization }) => {
    const locale = normalizeLocale(name);
    const entry = new LocalizationReader(key, list, locale === sourceLocale).toEntry(localization);
    return entry ? [[locale, entry]] : [];
  });
}

function readCatalog(text: string): Document {
  const root = parseJson(text);
  const [language, strings] = [textOf(root, "sourceLanguage"), memberOf(root, "strings")];
  if (!language || strings?.kind !== "map") {
    const cause = "The file is not a String Catalog: it lacks `sourceLanguage` or `strings`";
    return unreadable(FILE_START, cause, "Restore the field that is missing.");
  }
  const sourceLocale = normalizeLocale(language);
  const list = new EntryList(text);
  const translations = new Map<string, Entry[]>();
  for (const member of strings.members) {
    const { name: key, value } = member;
    // The code no longer asks for a stale key, so that nothing in its translations reaches a user.
    const isStale = textOf(value, "extractionState") === "stale";
    let source = keyAsText(member, text, list);
    for (const [locale, entry] of readLocalizations(member, sourceLocale, list)) {
      if (locale === sourceLocale) source = entry;
      else if (!isStale) append(translations, locale, entry);
    }
    const isExempt = isStale || !hasWords(source) || textOf(value, "shouldTranslate") === "false";
    list.add({ key }, member.start, [isExempt ? { ...source, state: "exempt" } : source]);
  }
  return { ...list.toDocument(), sourceLocale, translations };
}

export const reader: Reader = { read: (text) => catchFault(text, () => readCatalog(text)) };

import { isLocaleFolder } from "../../layouts/folders.js";
import { rootOf } from "../../layouts/paths.js";
import { type ReadFile, withEntries } from "../../model/catalog.js";
import type { Entry } from "../../model/document.js";
import { content, type Message, PLAIN_TEXT, type Reference, type Variable } from "../../model/message.js";
import type { KeysByNamespace, RuntimeOptions } from "../../model/project.js";
import type { Runtime } from "../../model/runtime.js";
import { parseLeftover } from "../common/leftover.js";
import { parseMessageFormat } from "../common/messageformat.js";
import { ICU_REPAIRS } from "../common/repairs/index.js";

const INTERPOLATION = /\{\{([^{}]{0,200})\}\}/g;

/** Transloco fills `{{name}}` with the parameter of that name, and failing that with the text of that key. */
class Parser {
  constructor(
    private readonly options: RuntimeOptions,
    private readonly keys: KeysByNamespace,
  ) {}

  parse({ key, text, flags }: Entry, source?: Entry): Message {
    if (!/[{<%]/.test(text)) return PLAIN_TEXT;
    const variables: Variable[] = [];
    const references: Reference[] = [];
    const rest = text.replace(INTERPOLATION, (raw, inner: string) => {
      const name = inner.trim();
      const target = flags?.includes(name) ? { key: name } : this.#findKey(name, key);
      if (target !== undefined) references.push({ ...target, raw });
      else
        variables.push({
          name,
          raw,
          isLoose: (this.#mayBeKey(name, key) && !this.#replacesOwnKey(name, source)) || undefined,
        });
      return "_";
    });
    const message = this.options.isIcu
      ? parseMessageFormat(rest)
      : parseLeftover(rest, source?.text.replace(INTERPOLATION, "_"));
    if (message.refusal) return message;
    return content({ ...message, variables: [...variables, ...message.variables], references });
  }

  /** The keys of a scope, or of one of a locale's several files, are written with a name before them that the file lacks. */
  #findKey(name: string, from: string): Omit<Reference, "raw"> | undefined {
    const dot = name.indexOf(".");
    if (dot === -1) return undefined;
    const [first, rest] = [name.slice(0, dot), name.slice(dot + 1)];
    if (this.keys.get(first)?.has(rest)) return { namespace: first, key: rest };
    const key = [name, this.options.hasScopes ? rest : name].find((it) => it !== from && this.keys.get("")?.has(it));
    return key === undefined ? undefined : { key };
  }

  /** A name in a group of this catalog, where the source refers to another key of that group, is a misspelt reference. */
  #replacesOwnKey(name: string, source: Entry | undefined): boolean {
    const group = name.slice(0, Math.max(0, name.indexOf(".")));
    const names = [...(source?.text.matchAll(INTERPOLATION) ?? [])].map(([, inner = ""]) => inner.trim());
    const isOwnKey = (it: string): boolean => it.startsWith(`${group}.`) && this.#findKey(it, "") !== undefined;
    return !names.includes(name) && names.some(isOwnKey);
  }

  /** A word that is a key too may be either, and a dotted name may be a key of another scope. */
  #mayBeKey(name: string, from: string): boolean {
    return name.includes(".")
      ? this.options.hasScopes === true
      : name !== from && this.keys.get("")?.has(name) === true;
  }
}

/** A locale may refer to a key that only it has. Each entry gets the dotted names of such keys as its flags. */
function flagOwnKeys(file: ReadFile): ReadFile {
  const { entries } = file.document;
  const referring = entries.filter(({ text }) => /\{\{[^{}.]{1,200}\./.test(text));
  if (referring.length === 0) return file;
  const keys = new Set(entries.map(({ key }) => key));
  const flagged = new Map(
    referring.map((entry) => {
      const names = [...entry.text.matchAll(INTERPOLATION)].map(([, inner = ""]) => inner.trim());
      return [
        entry,
        { ...entry, flags: names.filter((name) => name.includes(".") && name !== entry.key && keys.has(name)) },
      ];
    }),
  );
  return withEntries(
    file,
    entries.map((entry) => flagged.get(entry) ?? entry),
  );
}

function parserFor(options: RuntimeOptions, keys: KeysByNamespace): Runtime["parse"] {
  const parser = new Parser(options, keys);
  return (entry, source) => parser.parse(entry, source);
}

/** The scope `admin-page` is a folder below that of the main catalog, and its keys start with `adminPage`. */
function keyScope(pattern: string): string | undefined {
  const folders = rootOf(pattern);
  const scope = folders.slice(folders.findLastIndex(isLocaleFolder) + 1).join("-");
  return scope.replace(/[-_]+(.)/g, (_, letter: string) => letter.toUpperCase()) || undefined;
}

export const runtime: Runtime = {
  parse: parserFor({}, new Map()),
  configure: ({ options, sourceKeys }) => ({ parse: parserFor(options, sourceKeys()) }),
  keyScope,
  inspect: flagOwnKeys,
  referenceMark: /\{\{/,
  repairs: ICU_REPAIRS,
  outcomes: {
    refusal: "messageformat throws or garbles it",
    unknownVariable: "users see no value there",
    // It counts as missing unless `allowEmpty` is set, and then the key or the fallback shows, as the code says.
    emptyText: "unknown",
  },
};

import { isLocaleFolder } from "../../layouts/folders.js";
import { rootOf } from "../../layouts/paths.js";
import type { Entry } from "../../model/document.js";
import { content, type Message, PLAIN_TEXT, type Reference, type Variable } from "../../model/message.js";
import type { RuntimeOptions } from "../../model/project.js";
import type { Runtime } from "../../model/runtime.js";
import { parseLeftover } from "../common/leftover.js";
import { parseMessageFormat } from "../common/messageformat.js";
import { ICU_REPAIRS } from "../common/repairs/index.js";

const INTERPOLATION = /\{\{([^{}]{0,200})\}\}/g;

/** Transloco fills `{{name}}` with the parameter of that name, and failing that with the text of that key. */
class Parser {
  constructor(
    private readonly options: RuntimeOptions,
    private readonly keys: ReadonlySet<string>,
  ) {}

  parse({ key, text }: Entry, source?: Entry): Message {
    if (!/[{<%]/.test(text)) return PLAIN_TEXT;
    const variables: Variable[] = [];
    const references: Reference[] = [];
    const rest = text.replace(INTERPOLATION, (raw, inner: string) => {
      const name = inner.trim();
      const target = this.#findKey(name, key);
      if (target !== undefined) references.push({ key: target, raw });
      else variables.push({ name, raw, isLoose: this.#mayBeKey(name, key) || undefined });
      return "_";
    });
    const message = this.options.isIcu
      ? parseMessageFormat(rest)
      : parseLeftover(rest, source?.text.replace(INTERPOLATION, "_"));
    if (message.refusal) return message;
    return content({ ...message, variables: [...variables, ...message.variables], references });
  }

  /** A scope's keys are written with the scope's name before them, which its file does not have. */
  #findKey(name: string, from: string): string | undefined {
    if (!name.includes(".")) return undefined;
    const inScope = this.options.hasScopes ? name.slice(name.indexOf(".") + 1) : name;
    return [name, inScope].find((key) => key !== from && this.keys.has(key));
  }

  /** A word that is a key too may be either, and a dotted name may be a key of another scope. */
  #mayBeKey(name: string, from: string): boolean {
    return name.includes(".") ? this.options.hasScopes === true : name !== from && this.keys.has(name);
  }
}

function parserFor(options: RuntimeOptions, keys: ReadonlySet<string>): Runtime["parse"] {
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
  parse: parserFor({}, new Set()),
  configure: ({ options, sourceKeys }) => ({ parse: parserFor(options, sourceKeys()) }),
  keyScope,
  referenceMark: /\{\{/,
  repairs: ICU_REPAIRS,
  outcomes: {
    refusal: "messageformat throws instead of showing it",
    unknownVariable: "users see no value there",
    // It counts as missing unless `allowEmpty` is set, and then the key or the fallback shows, as the code says.
    emptyText: "unknown",
  },
};

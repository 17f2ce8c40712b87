import type { Entry } from "../../model/document.js";
import {
  content,
  type Message,
  PLAIN_TEXT,
  type Reference,
  type Refusal,
  refused,
  type Variable,
} from "../../model/message.js";
import type { KeysByNamespace, RuntimeOptions } from "../../model/project.js";
import type { Runtime } from "../../model/runtime.js";
import { htmlTagsIn } from "../common/format-string.js";
import { loosePlaceholdersIn } from "../common/placeholders.js";
import { caseless, type KeyFinder, keyFinder } from "./names.js";
import { slangPlurals } from "./plurals.js";

const LINK = /(?<!\\)@:(?:(\w(?:[\w|.]{0,200}\w)?)|\{(\w[\w|.]{0,200})\})/g;
const DART = /(?<!\\)\$(?:\{([^}]{0,500})\}|(\w+))/g;
/** By the setting `string_interpolation`. */
const INTERPOLATIONS = new Map([
  ["braces", /(?<!\\)\{([^}]{0,500})\}/g],
  ["double_braces", /(?<!\\)\{\{(.{0,500}?)\}\}/gs],
]);
/** With Dart's own interpolation, slang escapes a dollar sign only before a space or at the end. */
const BARE_DOLLAR = /(?<!\\)\$(?! |$)/;
const DOLLAR_REFUSAL: Refusal = {
  kind: "dollar",
  reason: "has a `$` that starts no parameter",
  remedy: "Write a dollar sign with a backslash before it, or with a space after it.",
};
/** The file whose keys stand at the top, beside the namespaces. */
const ROOT_NAMESPACE = "_default";
/** What a plural's number is called here, whatever its `param` modifier calls it. */
const COUNT = "n";

class Parser {
  readonly #interpolation: RegExp;
  readonly #findKey: KeyFinder;

  constructor(
    private readonly options: RuntimeOptions,
    private readonly sourceKeys: KeysByNamespace,
  ) {
    this.#interpolation = INTERPOLATIONS.get(String(options.interpolation)) ?? DART;
    this.#findKey = keyFinder(options, sourceKeys);
  }

  parse(entry: Entry, source?: Entry): Message {
    if (!/[{$@<%]/.test(entry.text)) return PLAIN_TEXT;
    const references: Reference[] = [];
    const variables: Variable[] = [];
    const rest = entry.text
      .replace(LINK, (raw, plain?: string, braced?: string) => {
        references.push(this.#toReference(plain ?? braced ?? "", raw));
        return "_";
      })
      .replace(this.#interpolation, (raw, inner?: string, bare?: string) => {
        variables.push({ name: this.#nameIn(inner ?? bare ?? "", source ?? entry), raw });
        return "_";
      });
    if (this.#interpolation === DART && BARE_DOLLAR.test(rest)) return refused(DOLLAR_REFUSAL);
    return content({ variables: [...variables, ...loosePlaceholdersIn(rest)], references, tags: htmlTagsIn(rest) });
  }

  #toReference(path: string, raw: string): Reference {
    const isInRoot = this.sourceKeys.has(ROOT_NAMESPACE) && !this.sourceKeys.has(path.split(".")[0] as string);
    const dot = this.options.hasNamespaces && !isInRoot ? path.indexOf(".") : -1;
    const key = this.#findKey(path.slice(dot + 1));
    if (isInRoot) return { key, raw, namespace: ROOT_NAMESPACE };
    return { key, raw, namespace: dot === -1 ? undefined : path.slice(0, dot) };
  }

  /** A type may follow the name, as in `{price: currency}`, and in rich text an argument, as in `{link(here)}`. */
  #nameIn(inner: string, { key, flags = [] }: Entry): string {
    const spell = (name: string): string => (this.options.changesParameterCase ? caseless(name) : name);
    const name = spell(inner.replace(/[:(].*/s, "").trim());
    if (!/\.(?:zero|one|two|few|many|other)$/.test(key) || flags.some((flag) => flag.startsWith("context")))
      return name;
    const parameter = flags.find((flag) => flag.startsWith("param="))?.slice("param=".length);
    const count = spell(parameter ?? String(this.options.pluralParameter ?? COUNT));
    if (name === count) return COUNT;
    return name === COUNT ? count : name;
  }
}

const OUTCOMES: Runtime["outcomes"] = {
  refusal: "the generated code does not compile",
  unknownVariable: "the generated code does not compile",
  emptyText: "blank",
  brokenReference: "slang's generator throws",
  missingForm: "users see the bare number, or slang throws",
};

function configure(options: RuntimeOptions, keys: KeysByNamespace): Pick<Runtime, "parse" | "pluralKeys" | "outcomes"> {
  const parser = new Parser(options, keys);
  return {
    parse: (entry, source) => parser.parse(entry, source),
    pluralKeys: [slangPlurals(options)],
    outcomes: options.fallback === "base_locale_empty_string" ? { ...OUTCOMES, emptyText: "fallback" } : OUTCOMES,
  };
}

export const runtime: Runtime = {
  ...configure({}, new Map()),
  configure: ({ options, sourceKeys }) => configure(options, sourceKeys()),
  countVariable: COUNT,
  compilesEveryForm: true,
  referenceMark: /@:/,
  isReadByScripts: () => false,
};

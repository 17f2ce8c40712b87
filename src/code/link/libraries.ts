/** The interfaces of the i18n libraries: which export gives a translator, and with what namespace and prefix. */

import { ANY } from "../facts.js";
import { type Inspector, isAbsent, type Library, type Result, type Results, type Translator } from "./results.js";

const SOURCES: readonly (readonly [RegExp, Library])[] = [
  [/^(i18next|(react|next|remix)-i18next|i18next-vue|next-translate)(\/|$)/, "i18next"],
  [/^(next|use)-intl(\/|$)/, "next-intl"],
  [/^(react-intl|vue-intl|@formatjs\/intl)(\/|$)/, "formatjs"],
  [/^((petite-)?vue-i18n(-bridge|-composable)?|@nuxtjs\/i18n|#i18n)(\/|$)/, "vue-i18n"],
  [/^svelte-i18n$/, "svelte-i18n"],
  [/^(webextension-polyfill|wxt\/browser)$/, "chrome"],
  [/^@lingui\//, "foreign"],
];

/** Names that bundlers import by themselves, and that a script tag or the browser supplies. */
const GLOBALS: ReadonlyMap<string, Library> = new Map([
  ["useI18n", "vue-i18n"],
  ["useTranslation", "i18next"],
  ["i18next", "i18next"],
  ["chrome", "chrome"],
  ["browser", "chrome"],
]);

/** What each method of a translator, or of its holder, does with a key. */
const USES: ReadonlyMap<string, Translator["use"]> = new Map([
  ...["t", "tc", "$t", "$tc", "rich", "markup", "formatMessage", "formatHTMLMessage", "getMessage"].map(
    (name) => [name, "text"] as const,
  ),
  ...["exists", "has", "te", "$te"].map((name) => [name, "test"] as const),
  ...["raw", "tm", "$tm"].map((name) => [name, "group"] as const),
]);

export function plainTranslator(library: Library): Translator {
  return { kind: "translator", library, prefixes: [""], use: "text" };
}

/** A translator that was handed over from somewhere, with whatever namespace and prefix it got there. */
export function looseTranslator(library: Library, method = "t"): Translator {
  return { kind: "translator", library, namespaces: [ANY], prefixes: ["", ANY], use: USES.get(method) ?? "text" };
}

function holder(translator: Translator): Result {
  return { kind: "holder", translator };
}

export function imported(source: string, name: string): Result {
  const library = SOURCES.find(([sources]) => sources.test(source))?.[1];
  if (!library) return ANY;
  // next-translate has a module for each export.
  const own = source.startsWith("next-translate/") && name === "default" ? source.slice(source.indexOf("/") + 1) : name;
  return exported(library, own);
}

function exported(library: Library, name: string): Result {
  if (name === "t" || library === "foreign") return plainTranslator(library);
  if (library === "svelte-i18n" && /^(_|format|json)$/.test(name)) {
    return { ...plainTranslator(library), use: name === "json" ? "group" : "text" };
  }
  return /^(default|\*|i18n)$/.test(name) ? holder(plainTranslator(library)) : { kind: "api", library, name };
}

export function global(name: string): Result {
  const library = GLOBALS.get(name);
  if (library) return name.startsWith("use") ? exported(library, name) : holder(plainTranslator(library));
  return vueMethod(name) ?? ANY;
}

/** Every Vue component has these, in its template and on `this`. */
export function vueMethod(name: string): Translator | undefined {
  const use = name.startsWith("$") ? USES.get(name) : undefined;
  return use && { ...plainTranslator("vue-i18n"), use };
}

export function translatorMember(translator: Translator, name: string): Result {
  const use = USES.get(name);
  return use ? { ...translator, use } : ANY;
}

export function holderMember(translator: Translator, name: string): Result {
  const { library } = translator;
  if (name === "0") return translator;
  if (/^(1|i18n|global|default)$/.test(name)) return holder(plainTranslator(library));
  return USES.has(name) ? translatorMember(translator, name) : exported(library, name);
}

export function callApi(library: Library, name: string, args: readonly Results[], inspector: Inspector): Result {
  const [first = [], second = [], third = []] = args;
  const plain = plainTranslator(library);
  const prefixes = (results: Results): string[] => [
    ...inspector.strings(results),
    ...(results.length === 0 || results.some((result) => result === ANY || isAbsent(result)) ? [""] : []),
  ];
  switch (name) {
    case "useTranslation":
    case "withTranslation": {
      const isList = first.length === 1 && typeof first[0] !== "string" && first[0]?.kind === "list";
      const namespaces = inspector.strings(isList ? inspector.member(first, "0") : first);
      return holder({
        ...plain,
        ...(namespaces.length > 0 && { namespaces }),
        laterNamespaces: isList ? inspector.strings(first).slice(1) : [],
        prefixes: prefixes(inspector.member(second, "keyPrefix")),
      });
    }
    case "getFixedT":
    case "getT": {
      const namespaces = inspector.strings(second);
      return { ...plain, ...(namespaces.length > 0 && { namespaces }), prefixes: prefixes(third) };
    }
    case "useTranslations":
    case "getTranslations":
    case "createTranslator": {
      const scopes = first.flatMap((arg) => (typeof arg === "string" ? arg : inspector.member([arg], "namespace")));
      return { ...plain, prefixes: prefixes(scopes) };
    }
    case "useI18n":
    case "createI18n":
    case "useIntl":
    case "createIntl":
    case "getI18n":
    case "use":
      return holder(plain);
    case "createInstance":
    case "cloneInstance":
      // Its own options may give it another default namespace.
      return holder({ ...plain, namespaces: [ANY] });
    default:
      return ANY;
  }
}

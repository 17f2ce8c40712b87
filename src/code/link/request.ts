/** Reads the arguments of one call to a translator, as its library does. */

import { ANY, type Site } from "../facts.js";
import { type Inspector, isAbsent, only, type Results, type Translator } from "./results.js";

export interface Request extends Omit<Translator, "kind"> {
  /** Each is one key that the call may ask for, with the keys to try after it, as in i18next's `t([a, b])`. */
  readonly choices: readonly (readonly string[])[];
  readonly contexts: readonly string[];
  readonly hasCount: boolean;
  readonly hasDefault: boolean;
  /** Its options are not written out, and may change where the key is looked for. */
  readonly hasUnseenOptions: boolean;
}

const DEFAULT_TEXT = /^default(Value(_\w+)?|Message|s)?$/;

export function readRequest(
  translator: Translator,
  site: Site,
  args: readonly Results[],
  inspector: Inspector,
): Request {
  const [first = [], ...rest] = site.group === undefined ? args : args.slice(1);
  const { library } = translator;
  const descriptors = only("object", first).filter(({ value }) => site.form !== "call" || !value.isDescriptor);
  const takesOptions = library === "i18next" || library === "custom" || library === "svelte-i18n";
  // i18next-vue supplies a `$t` too, so options that are written out count for Vue as well.
  const written =
    library === "vue-i18n" ? only("object", rest.flat()).filter(({ value }) => value.spreads.length === 0) : [];
  const options = [...descriptors, ...(takesOptions ? rest.flat().filter((arg) => !isText(arg)) : written)];
  const all = [...options, ...(site.form === "element" ? inspector.member(options, "tOptions") : [])];
  const option = (name: string): Results => inspector.member(all, name).filter((result) => !isAbsent(result));
  const names = only("object", all).flatMap(({ value }) => [...value.properties.keys()]);
  const isWritten = (name: string): boolean => names.includes(name);
  // `<Trans>` also takes a count from its `values`, and from a `{{ count }}` among its children.
  const countsByProps =
    site.form === "element" && (isWritten("defaults") || !inspector.member(option("values"), "count").every(isAbsent));
  const isI18next = library === "i18next" || library === "custom";
  const namespaces = isI18next ? inspector.strings(option("ns")) : [];
  const prefixes = isWritten("keyPrefix") ? inspector.strings(option("keyPrefix")) : translator.prefixes;
  const keys = [
    ...first.filter((arg) => typeof arg === "string"),
    ...inspector.strings(inspector.member(descriptors, "id")),
  ];
  return {
    ...translator,
    // Options that are not written out seldom hold a namespace, so the translator's own stays first.
    ...(namespaces.length > 0 && (isWritten("ns") || !namespaces.includes(ANY)) && { namespaces, laterNamespaces: [] }),
    prefixes: site.group ? [site.group, `${ANY}.${site.group}`] : prefixes.length > 0 ? prefixes : [""],
    use:
      translator.use === "text" && (isWritten("returnObjects") || isWritten("joinArrays")) ? "group" : translator.use,
    choices: [...keys.map((key) => [key]), ...only("list", first).map((list) => inspector.strings([list]))],
    contexts: isI18next || written.length > 0 ? inspector.strings(option("context")) : [],
    hasCount: option("count").length > 0 || countsByProps || library === "custom",
    hasDefault:
      names.some((name) => DEFAULT_TEXT.test(name)) || (library !== "chrome" && rest.some((arg) => arg.some(isText))),
    hasUnseenOptions: isI18next && !isWritten("ns") && namespaces.includes(ANY),
  };
}

function isText(result: Results[number]): boolean {
  return typeof result === "string" && result !== ANY;
}

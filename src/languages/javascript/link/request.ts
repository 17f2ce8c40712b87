/** Reads the arguments of one call to a translator, as its library does. */

import { ANY, isStatic } from "../../../model/key-pattern.js";
import type { Lookup } from "../../../model/language.js";
import type { LibraryCalls } from "../../../model/library.js";
import type { ObjectValue, Site } from "../facts.js";
import { passedValues } from "./passed-values.js";
import { type Inspector, isAbsent, only, type Result, type Results, type Translator } from "./results.js";

type KeyScope = Pick<Lookup, "namespaces" | "laterNamespaces" | "prefixes" | "hasUnseenOptions">;

export interface Request extends KeyScope, Pick<Lookup, "use" | "contexts" | "hasCount" | "hasDefault" | "values"> {
  /** Each is one key that the call may ask for, with the keys to try after it, as in `t([a, b])`. */
  readonly choices: readonly (readonly string[])[];
  /** The ids of the message descriptors that it is given. Whether they exist is asked where they are defined. */
  readonly definedKeys: readonly string[];
}

const DEFAULT_TEXT = /^default(Value(_\w+)?|Message|s)?$/;

/** The objects that may hold a call's options. */
class CallOptions {
  /** The names that are written out in them. */
  readonly names: readonly string[];
  readonly #objects: Results;
  readonly #inspector: Inspector;

  constructor(objects: Results, site: Site, inspector: Inspector) {
    this.#objects = site.form === "element" ? [...objects, ...inspector.member(objects, "tOptions")] : objects;
    this.#inspector = inspector;
    this.names = only("object", this.#objects).flatMap(({ value }) => [...value.properties.keys()]);
  }

  isWritten(name: string): boolean {
    return this.names.includes(name);
  }

  values(name: string): Results {
    return this.#inspector.member(this.#objects, name).filter((result) => !isAbsent(result));
  }

  strings(name: string): string[] {
    return this.#inspector.strings(this.values(name));
  }

  /** `<Trans>` also takes a count from its `values`, and from a `{{ count }}` among its children. */
  hasCountInProps(): boolean {
    return this.isWritten("defaults") || !this.#inspector.member(this.values("values"), "count").every(isAbsent);
  }
}

export function readRequest(
  translator: Translator,
  site: Site,
  args: readonly Results[],
  inspector: Inspector,
): Request {
  const calls = translator.library.calls ?? {};
  const [first = [], ...rest] = site.group === undefined ? args : args.slice(1);
  const descriptors = only("object", first).filter(({ value }) => !isDefinedElsewhere(value, site));
  const defined = only("object", first).filter((object) => !descriptors.includes(object));
  const afterKey = optionArguments(rest.flat(), calls);
  const options = new CallOptions([...descriptors, ...afterKey], site, inspector);
  const hasCountInProps = site.form === "element" && options.hasCountInProps();
  const scope = readScope(translator, site, options);
  const keys = [
    ...first.filter((arg) => typeof arg === "string"),
    ...inspector.strings(inspector.member(descriptors, "id")),
  ];
  const wantsGroup = options.isWritten("returnObjects") || options.isWritten("joinArrays");
  const takesContext = calls.takesNamespaceOption || (calls.options === "written" && afterKey.length > 0);
  const hasDefaultArgument = !calls.takesPositionalValues && rest.some((arg) => arg.some(isText));
  return {
    use: translator.use === "text" && wantsGroup ? "group" : translator.use,
    choices: [
      ...keys.map((key) => (site.isSelector ? selectorKeys(key, scope) : [key])),
      ...only("list", first).map((list) => inspector.strings([list])),
    ],
    definedKeys: inspector.strings(inspector.member(defined, "id")).filter((key) => key !== ANY),
    values:
      site.form === "descriptor" ? undefined : passedValues(translator.library, site, [first, ...rest], inspector),
    contexts: takesContext ? options.strings("context") : [],
    hasCount: options.values("count").length > 0 || hasCountInProps || calls.mayAlwaysCount === true,
    hasDefault: hasDefaultArgument || options.names.some((name) => DEFAULT_TEXT.test(name)),
    ...scope,
  };
}

/** Whether the site is handed a message's descriptor, as an argument or spread among its props. */
function isDefinedElsewhere({ isDescriptor, properties }: ObjectValue, { form }: Site): boolean {
  return form === "element" ? !properties.has("id") : form === "call" && isDescriptor === true;
}

/** A selector reaches a namespace that was loaded by starting with its name. */
function selectorKeys(path: string, { namespaces = [], laterNamespaces = [] }: KeyScope): string[] {
  const [first = "", ...rest] = path.split(".");
  const inNamespace = `${first}:${rest.join(".")}`;
  if (rest.length === 0 || !isStatic(first)) return [path];
  if (laterNamespaces.includes(first)) return [inNamespace];
  return namespaces.includes(first) || namespaces.includes(ANY) ? [path, inNamespace] : [path];
}

function optionArguments(afterKey: Results, { options }: LibraryCalls): Results {
  if (options === "any") return afterKey.filter((arg) => !isText(arg));
  return options === "written" ? only("object", afterKey).filter(({ value }) => value.spreads.length === 0) : [];
}

/** Where the key is looked for: where the translator looks, unless the call says otherwise. */
function readScope(translator: Translator, { group }: Site, options: CallOptions): KeyScope {
  const given = translator.library.calls?.takesNamespaceOption ? options.strings("ns") : [];
  // Options that are not written out seldom hold a namespace, so the translator's own stays first.
  const hasUnseenOptions = !options.isWritten("ns") && given.includes(ANY);
  const overrides = given.length > 0 && !hasUnseenOptions;
  const prefixes = options.isWritten("keyPrefix") ? options.strings("keyPrefix") : translator.prefixes;
  const ownPrefixes = prefixes.length > 0 ? prefixes : [""];
  return {
    namespaces: overrides ? given : translator.namespaces,
    laterNamespaces: overrides ? [] : translator.laterNamespaces,
    prefixes: group ? [group, `${ANY}.${group}`] : ownPrefixes,
    hasUnseenOptions,
  };
}

function isText(result: Result): boolean {
  return typeof result === "string" && result !== ANY;
}

/** Applies what the runtimes declare of their libraries: which export gives a translator, and what that is bound to. */

import { obtain } from "../../../model/collections.js";
import { ANY } from "../../../model/key-pattern.js";
import type { LookupUse } from "../../../model/language.js";
import type { Factory, Library, LibraryCalls, PropertyMessages } from "../../../model/library.js";
import type { Packages } from "../../../model/packages.js";
import { type Inspector, isAbsent, only, type Result, type Results, type Translator } from "./results.js";

/** A path or an alias, and no package's name. */
const OWN_MODULE = /^([.~#$]|@\/|src\/)/;

/** A compiler may write its messages into any folder of the project, which as a rule keeps them out of git. */
function mayBeCompiledMessages(source: string, name: string): boolean {
  return OWN_MODULE.test(source) && (name === "m" || (name === "*" && /messages(\/_index)?(\.js)?$/.test(source)));
}

export function plainTranslator(library: Library, use: LookupUse = "text"): Translator {
  return { kind: "translator", library, prefixes: [""], use };
}

function instance(translator: Translator): Result {
  return { kind: "instance", translator };
}

/** Libraries wrap and re-export one another, so a method or a factory of any of them is understood on all. */
export class Libraries {
  readonly #all: readonly Library[];
  readonly #methods = new Map<string, LookupUse>();
  readonly #factories = new Map<string, Factory>();
  readonly #componentMethods = new Map<string, Translator>();
  readonly #byModule = new Map<string, Library | null>();
  readonly #globals = new Map<string, Library>();

  /** The library, among the project's dependencies, that holds its texts in an object. */
  readonly withTexts: Library | undefined;
  /** The one whose compiler makes a function of each message. */
  readonly #withFunctions: Library | undefined;

  constructor(libraries: readonly Library[], packages: Packages) {
    this.#all = libraries;
    const dependency = (kind: PropertyMessages["kind"]): Library | undefined =>
      this.find(({ properties }) => properties?.kind === kind && packages.dependsOn(properties.packages));
    this.withTexts = dependency("texts");
    this.#withFunctions = dependency("functions");
    for (const library of libraries) this.#register(library, library.calls ?? {});
  }

  #register(library: Library, { methods, componentMethods = {}, factories = {}, globals = [] }: LibraryCalls): void {
    for (const [name, use] of Object.entries({ ...methods, ...componentMethods })) this.#methods.set(name, use);
    for (const [name, use] of Object.entries(componentMethods)) {
      this.#componentMethods.set(name, plainTranslator(library, use));
    }
    for (const [name, factory] of Object.entries(factories)) obtain(this.#factories, name, () => factory);
    for (const name of globals) this.#globals.set(name, library);
  }

  find(matches: (calls: LibraryCalls) => unknown): Library | undefined {
    return this.#all.find(({ calls }) => calls && matches(calls));
  }

  withId(id: string): Library | undefined {
    return this.#all.find((library) => library.id === id);
  }

  findByModule(source: string): Library | undefined {
    return obtain(this.#byModule, source, () => this.find(({ modules }) => modules?.test(source)) ?? null) ?? undefined;
  }

  /** A translator that was handed over from somewhere, with whatever namespace and prefix it got there. */
  looseTranslator(library: Library, method = "t"): Translator {
    return { ...plainTranslator(library, this.#methods.get(method)), namespaces: [ANY], prefixes: ["", ANY] };
  }

  /** What a module that is not in the repository exports under that name. */
  imported(source: string, name: string): Result {
    const isCompiled = mayBeCompiledMessages(source, name);
    const library = this.findByModule(source) ?? (isCompiled ? this.#withFunctions : undefined);
    if (!library) return ANY;
    if (library.calls?.properties?.kind === "functions") {
      return { kind: "messages", library, path: /^(m|\*|default)$/.test(name) ? [] : [name] };
    }
    if (library.calls?.properties) return { kind: "export", library, name };
    const isNamedByPath = name === "default" && library.calls?.modulePerExport?.test(source);
    return exported(library, isNamedByPath ? source.slice(source.indexOf("/") + 1) : name);
  }

  global(name: string): Result {
    const library = this.#globals.get(name);
    if (!library) return this.componentMethod(name);
    return this.#factories.has(name) ? exported(library, name) : instance(plainTranslator(library));
  }

  componentMethod(name: string): Result {
    return this.#componentMethods.get(name) ?? ANY;
  }

  translatorMember(translator: Translator, name: string): Result {
    const use = this.#methods.get(name);
    return use ? { ...translator, use } : ANY;
  }

  /** A hook's result is also read as a list, as in `const [t, i18n] = useTranslation()`. */
  instanceMember(translator: Translator, name: string): Result {
    const { library } = translator;
    if (name === "0") return translator;
    if (/^(1|i18n|global|default)$/.test(name)) return instance(plainTranslator(library));
    return this.#methods.has(name) ? this.translatorMember(translator, name) : exported(library, name);
  }

  messagesMember(messages: Extract<Result, { kind: "messages" }>, name: string): Result {
    const isWhole =
      messages.path.length === 0 && name === "m" && messages.library.calls?.properties?.kind === "functions";
    return isWhole ? messages : { ...messages, path: [...messages.path, name] };
  }

  /** What calling a library's export gives. */
  call(library: Library, name: string, args: readonly Results[], inspector: Inspector): Result {
    if (library.calls?.properties)
      return hasWrittenTexts(args[0] ?? [], inspector) ? ANY : { kind: "messages", library, path: [] };
    const own = library.calls?.factories ?? {};
    const factory = Object.hasOwn(own, name) ? own[name] : this.#factories.get(name);
    if (!factory) return ANY;
    const translator: Translator = {
      ...plainTranslator(library),
      ...boundNamespaces(factory, args, inspector),
      prefixes: boundPrefixes(factory, args, inspector),
    };
    return factory.returns === "instance" ? instance(translator) : translator;
  }
}

/** Whether the object of all locales has the messages of its first, the default, in the code, and so in no catalog. */
function hasWrittenTexts(locales: Results, inspector: Inspector): boolean {
  return only("object", locales).some((all) =>
    [...all.value.properties.keys()]
      .slice(0, 1)
      .some((locale) => only("object", inspector.member([all], locale)).some(({ value }) => value.properties.size > 0)),
  );
}

function exported(library: Library, name: string): Result {
  if (library.calls?.services?.includes(name)) return instance(plainTranslator(library));
  if (name === "t" || library.generatesIds) return plainTranslator(library);
  const translators = library.calls?.translators ?? {};
  if (Object.hasOwn(translators, name)) return plainTranslator(library, translators[name]);
  return /^(default|\*|i18n)$/.test(name) ? instance(plainTranslator(library)) : { kind: "export", library, name };
}

function boundNamespaces(
  { namespace, hasOwnSettings }: Factory,
  args: readonly Results[],
  inspector: Inspector,
): Pick<Translator, "namespaces" | "laterNamespaces"> {
  if (!namespace) return hasOwnSettings ? { namespaces: [ANY] } : {};
  const given = args[namespace.index] ?? [];
  const usesFirst = namespace.onlyFirst && given.length === 1 && only("list", given).length === 1;
  const namespaces = inspector.strings(usesFirst ? inspector.member(given, "0") : given);
  return {
    ...(namespaces.length > 0 && { namespaces }),
    laterNamespaces: usesFirst ? inspector.strings(given).slice(1) : [],
  };
}

function boundPrefixes({ prefix }: Factory, args: readonly Results[], inspector: Inspector): string[] {
  if (!prefix) return [""];
  const { index, option, orText } = prefix;
  const given = (args[index] ?? []).flatMap((arg) =>
    option === undefined || (orText && typeof arg === "string") ? [arg] : inspector.member([arg], option),
  );
  const mayBeAbsent = given.length === 0 || given.some((result) => result === ANY || isAbsent(result));
  return [...inspector.strings(given), ...(mayBeAbsent ? [""] : [])];
}

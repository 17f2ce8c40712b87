import { isDeepStrictEqual } from "node:util";
import { obtain } from "../../../model/collections.js";
import { ANY, isFullyComputed, isStatic } from "../../../model/key-pattern.js";
import { type Links, type Lookup, type SourceFile, UNSEEN_VALUES } from "../../../model/language.js";
import { CUSTOM_LIBRARY } from "../../../model/library.js";
import { type FunctionValue, moduleFacts, type Site, type Value } from "../facts.js";
import { isConfigured, isTranslatorName, lastName } from "../names.js";
import { callContext, type Evaluator } from "./evaluate.js";
import { type Libraries, plainTranslator } from "./libraries.js";
import { propertyLookups } from "./property-lookups.js";
import { readRequest } from "./request.js";
import { type Context, only, type Results, type Translator } from "./results.js";

/** The site at which a lookup is reported, and the wrapper functions that were entered from it. */
interface CallChain {
  readonly site: Site;
  readonly depth: number;
  /** Each of those functions certainly shows the text, and so does the site, which is not marked as wrong on purpose. */
  readonly isFollowed: boolean;
}

const MOST_WRAPPERS = 3;
/** The sites that may be visited on the way from one that is reported. */
const MOST_VISITS = 100;
/** The origin of the functions that the config names. */
const CONFIGURED = "configured";

export function findLookups(
  files: readonly SourceFile[],
  evaluator: Evaluator,
  libraries: Libraries,
  functions: readonly string[],
): Links["found"] {
  const finder = new LookupFinder(evaluator, libraries, functions);
  const found = files.map((file) => ({
    file,
    bySite: moduleFacts(file).sites.map((site) => ({ site, lookups: finder.at(site, file) })),
  }));
  const holdsTexts = (id: string): boolean => libraries.withId(id)?.calls?.properties?.kind === "texts";
  const hasTextObjects = found.some(({ bySite }) =>
    bySite.some(({ lookups: [first] }) => first && holdsTexts(first.library)),
  );
  return new Map(
    found.map(({ file, bySite }) => {
      // A wrapper's own `t(key)` stands for its callers' keys, and those are known.
      const lookups = bySite.flatMap(({ site, lookups }) =>
        finder.followed.has(site) ? lookups.filter(({ keys }) => !keys.some(isFullyComputed)) : lookups,
      );
      const mentions = bySite.flatMap(({ site, lookups }) =>
        lookups.some((lookup) => isExact(lookup, site)) ? [] : site.literals,
      );
      const loose = hasTextObjects ? looseProperties(file, bySite) : [];
      return [file.path, { lookups, mentions: [...mentions, ...loose] }];
    }),
  );
}

/** An object of texts may be handed on, as through a context, and then any property of its last name may be a key. */
function looseProperties(file: SourceFile, bySite: readonly { site: Site; lookups: readonly Lookup[] }[]): string[] {
  const unfollowed = bySite.filter(
    ({ site, lookups }) => site.form === "property" && !lookups.some(({ isKnown }) => isKnown),
  );
  const names = [
    ...(moduleFacts(file).looseProperties ?? []),
    ...unfollowed.flatMap(({ site }) => site.name.split(".").slice(1)),
  ];
  return [...new Set(names)].filter((name) => name !== "").flatMap((name) => [name, `${ANY}.${name}`]);
}

/** Whether the lookup accounts for the strings at its site, which then do not count as mentions of other keys. */
function isExact({ keys }: Lookup, { literals, isSelector }: Site): boolean {
  return (
    isSelector === true || literals.some((literal) => keys.some((key) => key.includes(literal) || !isStatic(literal)))
  );
}

class LookupFinder {
  /** The sites inside wrappers that were reached from a caller. */
  readonly followed = new Set<Site>();
  readonly #evaluator: Evaluator;
  readonly #libraries: Libraries;
  readonly #functions: readonly string[];
  /** For each number of wrappers that may still be entered. */
  readonly #leadsToLookup = Array.from({ length: MOST_WRAPPERS }, () => new Map<FunctionValue, boolean>());
  #visits = 0;

  constructor(evaluator: Evaluator, libraries: Libraries, functions: readonly string[]) {
    this.#evaluator = evaluator;
    this.#libraries = libraries;
    this.#functions = functions;
  }

  at(site: Site, file: SourceFile): Lookup[] {
    this.#evaluator.begin();
    if (site.form === "property") return propertyLookups(site, file, this.#evaluator, this.#libraries.withTexts);
    this.#visits = 0;
    return this.#visit(site, { file }, { site, depth: 0, isFollowed: !site.expectsError && !site.mayBeUnseen });
  }

  #visit(site: Site, context: Context, chain: CallChain): Lookup[] {
    if (++this.#visits > MOST_VISITS) return [];
    const callees = this.#evaluator.evaluate(site.callee, context);
    const isCall = site.form === "call";
    const isNamed = isConfigured(site.name, this.#functions);
    const isCandidate = isNamed || looksLikeLookup(site);
    if (!isCandidate && isCall && !this.#mayLookUp(callees, MOST_WRAPPERS - chain.depth)) return [];
    const args = site.args.map((arg) => this.#evaluator.evaluate(arg, context));
    const translators = isCall ? only("translator", callees) : this.#markupTranslators(site, callees, args);
    if (translators.some(({ library }) => library.generatesIds)) return [];
    if (translators.length > 0) {
      const translator = this.#merged(translators, isCall && callees.includes(ANY));
      return this.#lookups(translator, site, args, chain, translator.library.id);
    }
    const inner = isCall ? this.#enterWrappers(callees, args, chain) : [];
    // Inside, an unknown function may take its key in another place, as in `translate(language, key)`.
    const isTelling = inner.some(({ isKnown, keys }) => isKnown || !keys.every(isFullyComputed));
    if (isTelling || !isCandidate) return fromWrapper(withValuesOfAnyBranch(inner));
    const guess = this.#guess(site, context.file);
    const origin = isNamed ? CONFIGURED : guessedOrigin(guess, site, callees, context);
    return withoutValuesIfMarker(this.#lookups(guess, site, args, chain, origin), callees);
  }

  /**
   * Whether calling one of these can lead to a lookup within that many wrappers, whatever the arguments. Most functions
   * cannot, and working out their arguments at every call would be most of the linker's work.
   */
  #mayLookUp(callees: Results, wrappers: number): boolean {
    return callees.some((callee) => {
      if (typeof callee === "string") return false;
      if (callee.kind !== "function") return callee.kind === "translator";
      if (wrappers <= 0) return false;
      const { value, context } = callee;
      const leadsOn = (site: Site): boolean =>
        site.form !== "call" ||
        looksLikeLookup(site) ||
        isConfigured(site.name, this.#functions) ||
        this.#mayLookUp(this.#evaluator.evaluateApart(site.callee, { file: context.file }), wrappers - 1);
      return obtain(this.#leadsToLookup[wrappers - 1] as Map<FunctionValue, boolean>, value, () =>
        value.sites.some(leadsOn),
      );
    });
  }

  #enterWrappers(callees: Results, args: readonly Results[], chain: CallChain): Lookup[] {
    if (chain.depth >= MOST_WRAPPERS) return [];
    return only("function", callees).flatMap((wrapper) =>
      wrapper.value.sites.flatMap((next) => {
        const isFollowed = chain.isFollowed && wrapper.value.isBranchless && !returnsObject(wrapper.value);
        const deeper = { site: chain.site, depth: chain.depth + 1, isFollowed };
        const lookups = this.#visit(next, callContext(wrapper, args), deeper);
        if (lookups.length > 0) this.followed.add(next);
        return lookups;
      }),
    );
  }

  /** A translator that is known by its name or its type alone. */
  #guess({ name, callee, args, typeName, group }: Site, file: SourceFile): Translator {
    const method = lastName(name);
    const byMethod = this.#libraries.find(({ descriptorMethod }) => descriptorMethod === method);
    if (byMethod && typeof args[0] !== "string") return plainTranslator(byMethod);
    if (group !== undefined) return { ...this.#libraries.looseTranslator(CUSTOM_LIBRARY), prefixes: [""] };
    const [wrapper, another] = moduleFacts(file).settings.filter((setting) => setting.name === "withTranslation");
    if (wrapper && !another && isMemberT(callee)) {
      const [given] = only("instance", this.#evaluator.evaluate(wrapper.value, { file }));
      if (given) return given.translator;
    }
    const byType = this.#libraries.find(({ translatorType }) => typeName && translatorType === typeName);
    return this.#libraries.looseTranslator(byType ?? CUSTOM_LIBRARY, method);
  }

  /** The translators behind an element or a message descriptor. */
  #markupTranslators({ form, name }: Site, callees: Results, [props = []]: readonly Results[]): Translator[] {
    const named = this.#libraries.find(({ descriptorMethod, elements }) =>
      form === "descriptor" ? descriptorMethod : elements?.test(name),
    );
    if (named) return [plainTranslator(named)];
    const [component] = only("export", callees);
    if (!component) return only("translator", callees);
    const isGivenT = only("object", props).some(({ value }) => value.properties.has("t"));
    if (!isGivenT) return [plainTranslator(component.library)];
    const given = only("translator", this.#evaluator.member(props, "t"));
    return given.length > 0 ? given : [this.#libraries.looseTranslator(component.library)];
  }

  /** One translator that looks wherever any of them does. */
  #merged([first, ...others]: readonly Translator[], mayBeAnother: boolean): Translator {
    const translator = first as Translator;
    if (others.length === 0 && !mayBeAnother) return translator;
    const all = [translator, ...others, ...(mayBeAnother ? [this.#libraries.looseTranslator(translator.library)] : [])];
    const namespaces = all.some((each) => each.namespaces) ? all.flatMap((each) => each.namespaces ?? ANY) : undefined;
    return { ...translator, namespaces, prefixes: [...new Set(all.flatMap(({ prefixes }) => prefixes))] };
  }

  #lookups(translator: Translator, site: Site, args: readonly Results[], chain: CallChain, origin: string): Lookup[] {
    const { choices, definedKeys, ...request } = readRequest(translator, site, args, this.#evaluator);
    const isWrapped = chain.depth > 0;
    // A key that is written in the wrapper belongs to the wrapper's own line.
    const asked = choices
      .map((keys) => keys.filter((key) => key !== "" && !(isWrapped && isStatic(key) && site.literals.includes(key))))
      // In `"status." + (code ?? "")`, the bare start is no key that the code means to ask for.
      .filter((keys) => keys.length > 0 && !(choices.length > 1 && keys.every((key) => /^\S+\.\S*\.$/.test(key))));
    const { line, column, isSilenced = false } = chain.site;
    const isKnown = origin === CONFIGURED || translator.library !== CUSTOM_LIBRARY;
    const common = { library: translator.library.id, line, column, origin, isKnown, isSilenced, ...request };
    const isWritten = (keys: readonly string[]): boolean =>
      site.isSelector === true || keys.every((key) => site.literals.includes(key));
    const own = (isWrapped && asked.length > 1 ? [asked.flat()] : asked).map((keys) => ({
      keys,
      isConditional: !chain.isFollowed || (asked.length > 1 && !isWritten(keys)),
      // Where the key may also be unknown, one that is not written at this site is only a default value.
      mayBeAbsent: asked.some(([key]) => key === ANY) && !isWritten(keys),
      ...common,
    }));
    const isConditional = !chain.isFollowed || asked.length + definedKeys.length > 1;
    const defined = definedKeys.map((key) => ({ keys: [key], isConditional, mayBeAbsent: true, ...common }));
    return [...own, ...defined];
  }
}

/** The text is then one property among others, which the caller may replace or leave unread. */
function returnsObject({ returns }: FunctionValue): boolean {
  return typeof returns === "object" && returns?.kind === "object";
}

/** Such as `props.t`, whatever name a variable has given it since. */
function isMemberT(callee: Value): boolean {
  return typeof callee === "object" && callee?.kind === "member" && callee.name === "t";
}

function looksLikeLookup({ form, name, callee, group }: Site): boolean {
  if (form === "element" || group !== undefined) return true;
  return (
    isMemberT(callee) ||
    isTranslatorName(name) ||
    (/^t[A-Z]\w*$/.test(name) && typeof callee === "object" && callee?.kind === "call")
  );
}

/**
 * A wrapper that chooses among several keys lacks a text only where none of them exists. One that tests for a key, or
 * looks in several ways, is taken to cope with one that is absent.
 */
function fromWrapper(lookups: Lookup[]): Lookup[] {
  const [first] = lookups;
  const tests = lookups.some(({ use }) => use === "test");
  const chooses = lookups.length > 1 && lookups.some(({ isConditional }) => isConditional);
  if (!first || !(tests || chooses)) return lookups;
  // A report names the first key, and the longest has the prefix that the wrapper adds.
  const keys = lookups.flatMap((lookup) => lookup.keys).sort((one, other) => other.length - one.length);
  const differInKeys = lookups.every((lookup) => isDeepStrictEqual({ ...lookup, keys }, { ...first, keys }));
  if (!tests && differInKeys && !keys.some(isFullyComputed)) return [{ ...first, keys: [...new Set(keys)] }];
  return lookups.map((lookup) => ({ ...lookup, mayBeAbsent: true }));
}

/** In `options ? t(key, options) : t(key)`, which values the message gets depends on a test that is not followed. */
function withValuesOfAnyBranch(lookups: Lookup[]): Lookup[] {
  return lookups.map((lookup) => {
    const differs = (other: Lookup): boolean =>
      other.use === lookup.use &&
      isDeepStrictEqual(other.keys, lookup.keys) &&
      !isDeepStrictEqual(other.values, lookup.values);
    return lookups.some(differs) ? { ...lookup, values: UNSEEN_VALUES } : lookup;
  });
}

/** A function that gives its key back only marks it for extraction, as gettext's `N_` does. The text is asked for later. */
function withoutValuesIfMarker(lookups: Lookup[], callees: Results): Lookup[] {
  const isMarker =
    !callees.includes(ANY) &&
    only("function", callees).some(({ value: { id, returns } }) => {
      return (
        typeof returns === "object" && returns?.kind === "parameter" && returns.functionId === id && returns.index === 0
      );
    });
  return isMarker ? lookups.map((lookup) => ({ ...lookup, values: undefined })) : lookups;
}

function guessedOrigin({ library }: Translator, site: Site, callees: Results, { file }: Context): string {
  if (library !== CUSTOM_LIBRARY) return library.id;
  const [defined] = only("function", callees);
  return defined ? `${defined.context.file.path}#${defined.value.id}` : rootOrigin(site, file);
}

/** Calls that start from the same import or global share an origin across files. */
function rootOrigin({ callee, name }: Site, file: SourceFile): string {
  let value = callee;
  while (typeof value === "object" && (value?.kind === "member" || value?.kind === "call")) {
    value = value.kind === "member" ? value.object : value.callee;
  }
  if (typeof value === "object" && (value?.kind === "import" || value?.kind === "global")) {
    return `${value.name} ${lastName(name)}`;
  }
  // Every class that has a service injected gets the same one.
  return /^this\.\w+Service\./.test(name) ? name : `${file.path} ${name}`;
}

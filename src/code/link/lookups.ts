import type { Position } from "../../text/position.js";
import { ANY, isOpen, isStatic, type Site, type Value } from "../facts.js";
import type { SourceFile, Sources } from "../load-sources.js";
import { isConfigured, isTranslatorName, lastName } from "../names.js";
import { Evaluator, entered } from "./evaluate.js";
import { looseTranslator, plainTranslator } from "./libraries.js";
import { type Request, readRequest } from "./request.js";
import { type Context, only, type Results, type Translator } from "./results.js";

/** One key, or key pattern, that code asks a catalog for. */
export interface Lookup extends Omit<Request, "choices">, Position {
  readonly file: SourceFile;
  /** Any one of them will do. */
  readonly keys: readonly string[];
  /** Lookups that are right or wrong together: a library, or one function of the project's own. */
  readonly origin: string;
  /** The function is a translator for sure: a library's, or named in the config. */
  readonly isKnown: boolean;
  /** The code may never ask for this very key, since a branch that was not followed decides it. */
  readonly isConditional: boolean;
  readonly isSilenced: boolean;
}

/** A file's uses of keys. */
export interface FileUses {
  readonly file: SourceFile;
  readonly lookups: readonly Lookup[];
  readonly mentions: readonly string[];
}

/** The site as written, and the wrappers entered since. */
interface Trail {
  readonly site: Site;
  readonly file: SourceFile;
  readonly depth: number;
  readonly isStraight: boolean;
}

const MOST_WRAPPERS = 3;

export function findUses({ files, modules }: Sources, functions: readonly string[]): FileUses[] {
  const finder = new LookupFinder(new Evaluator(modules), functions);
  const found = files.map((file) => ({
    file,
    bySite: file.facts.sites.map((site) => ({ site, lookups: finder.at(site, file) })),
  }));
  return found.map(({ file, bySite }) => ({
    file,
    // A wrapper's own `t(key)` stands for its callers' keys, and those are known.
    lookups: bySite.flatMap(({ site, lookups }) =>
      finder.followed.has(site) ? lookups.filter(({ keys }) => !keys.some(isOpen)) : lookups,
    ),
    mentions: [
      ...file.facts.mentions,
      ...bySite.flatMap(({ site, lookups }) => (lookups.some((lookup) => isExact(lookup, site)) ? [] : site.literals)),
    ],
  }));
}

/** The strings at the site are accounted for: each is looked for in one place, and is no use of a key elsewhere. */
function isExact({ keys }: Lookup, { literals }: Site): boolean {
  return literals.some((literal) => keys.some((key) => key.includes(literal) || !isStatic(literal)));
}

class LookupFinder {
  /** The sites inside wrappers that were reached from a caller. */
  readonly followed = new Set<Site>();
  readonly #evaluator: Evaluator;
  readonly #functions: readonly string[];
  #visits = 0;

  constructor(evaluator: Evaluator, functions: readonly string[]) {
    this.#evaluator = evaluator;
    this.#functions = functions;
  }

  at(site: Site, file: SourceFile): Lookup[] {
    this.#evaluator.begin();
    this.#visits = 0;
    return this.#visit(site, { file }, { site, file, depth: 0, isStraight: true });
  }

  #visit(site: Site, context: Context, trail: Trail): Lookup[] {
    if (++this.#visits > 100) return [];
    const callees = this.#evaluator.evaluate(site.callee, context);
    const isNamed = isConfigured(site.name, this.#functions);
    const isCandidate = isNamed || looksLikeLookup(site);
    if (!isCandidate && site.form === "call" && callees.every((callee) => callee === ANY)) return [];
    const args = site.args.map((arg) => this.#evaluator.evaluate(arg, context));
    const translators = site.form === "call" ? only("translator", callees) : this.#ofMarkup(site, callees, args);
    if (translators.some(({ library }) => library === "foreign")) return [];
    if (translators.length > 0) {
      const translator = merged(translators, callees.includes(ANY) && site.form === "call");
      return this.#lookups(translator, site, args, trail, translator.library);
    }
    const wrappers = site.form === "call" && trail.depth < MOST_WRAPPERS ? only("function", callees) : [];
    const inner = wrappers.flatMap((wrapper) =>
      wrapper.value.sites.flatMap((next) => {
        const isStraight = trail.isStraight && wrapper.value.isStraight;
        const lookups = this.#visit(next, entered(wrapper, args), { ...trail, depth: trail.depth + 1, isStraight });
        if (lookups.length > 0) this.followed.add(next);
        return lookups;
      }),
    );
    if (inner.length > 0 || !isCandidate) return withTests(inner);
    const [defined] = only("function", callees);
    const origin = defined ? `${defined.context.file.path}#${defined.value.id}` : originOf(site, context.file);
    const guess = this.#guess(site, context.file);
    return this.#lookups(
      guess,
      site,
      args,
      trail,
      isNamed ? "configured" : guess.library === "custom" ? origin : guess.library,
    );
  }

  /** A translator that is known by its name alone. */
  #guess({ name, callee, args, isTyped, group }: Site, file: SourceFile): Translator {
    if (lastName(name) === "formatMessage" && typeof args[0] !== "string") return plainTranslator("formatjs");
    if (group !== undefined) return { ...looseTranslator("custom"), prefixes: [""] };
    const [wrapper, another] = file.facts.settings.filter((setting) => setting.name === "withTranslation");
    if (wrapper && !another && typeof callee === "object" && callee?.kind === "member" && callee.name === "t") {
      const [given] = only("holder", this.#evaluator.evaluate(wrapper.value, { file }));
      if (given) return given.translator;
    }
    return looseTranslator(isTyped ? "i18next" : "custom", lastName(name));
  }

  #ofMarkup(site: Site, callees: Results, [props = []]: readonly Results[]): Translator[] {
    if (site.form === "descriptor" || /^Formatted/.test(lastName(site.name))) return [plainTranslator("formatjs")];
    if (/^(i18n(-t)?|I18nT)$/.test(site.name)) return [plainTranslator("vue-i18n")];
    const [api] = only("api", callees);
    if (!api) return only("translator", callees);
    const hasOwn = only("object", props).some(({ value }) => value.properties.has("t"));
    if (!hasOwn) return [plainTranslator(api.library)];
    const given = only("translator", this.#evaluator.member(props, "t"));
    return given.length > 0 ? given : [looseTranslator(api.library)];
  }

  #lookups(translator: Translator, site: Site, args: readonly Results[], trail: Trail, origin: string): Lookup[] {
    const { choices, ...request } = readRequest(translator, site, args, this.#evaluator);
    const isWrapped = trail.depth > 0;
    // A key that is written in the wrapper belongs to the wrapper's own line.
    const asked = choices
      .map((keys) => keys.filter((key) => key !== "" && !(isWrapped && isStatic(key) && site.literals.includes(key))))
      .filter((keys) => keys.length > 0);
    const { line, column, isSilenced = false } = trail.site;
    return (isWrapped && asked.length > 1 ? [asked.flat()] : asked).map((keys) => ({
      ...request,
      keys,
      file: trail.file,
      line,
      column,
      origin,
      isKnown: origin === "configured" || translator.library !== "custom",
      isConditional: !trail.isStraight || (asked.length > 1 && !keys.every((key) => site.literals.includes(key))),
      // Beside a key that cannot be known, one that is not written here is only somebody's default.
      isSilenced:
        isSilenced || (asked.some(([key]) => key === ANY) && !keys.every((key) => site.literals.includes(key))),
    }));
  }
}

function looksLikeLookup({ form, name, callee, group }: Site): boolean {
  if (form === "element" || group !== undefined) return true;
  const isRenamed = typeof callee === "object" && callee?.kind === "member" && callee.name === "t";
  return (
    isRenamed ||
    isTranslatorName(name) ||
    (/^t[A-Z]\w*$/.test(name) && typeof callee === "object" && callee?.kind === "call")
  );
}

/** A wrapper that tests for a key, or tries several, copes with one that is absent. */
function withTests(lookups: Lookup[]): Lookup[] {
  const copes = lookups.some(({ use, isConditional }) => use === "test" || (isConditional && lookups.length > 1));
  return copes ? lookups.map((lookup) => ({ ...lookup, isSilenced: true })) : lookups;
}

/** Calls that start from the same import or global share an origin across files. */
function originOf(site: Site, file: SourceFile, value: Value = site.callee): string {
  if (value !== null && typeof value !== "string") {
    if (value.kind === "member") return originOf(site, file, value.object);
    if (value.kind === "call") return originOf(site, file, value.callee);
    if (value.kind === "import" || value.kind === "global") return `${value.name} ${lastName(site.name)}`;
  }
  return `${file.path} ${site.name}`;
}

/** One translator that looks wherever any of them does. */
function merged([first, ...others]: readonly Translator[], mayBeAnother: boolean): Translator {
  const translator = first as Translator;
  if (others.length === 0 && !mayBeAnother) return translator;
  const all = [translator, ...others, ...(mayBeAnother ? [looseTranslator(translator.library)] : [])];
  const namespaces = all.some((each) => each.namespaces) ? all.flatMap((each) => each.namespaces ?? ANY) : undefined;
  return { ...translator, namespaces, prefixes: [...new Set(all.flatMap(({ prefixes }) => prefixes))] };
}

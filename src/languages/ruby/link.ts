/**
 * Gives each lazy key the scope that Rails takes from the view, or from the controller and its action, and tells the
 * project's own `t` from that of Rails.
 */

import { fileNameOf } from "../../layouts/paths.js";
import { ANY, isFullyComputed } from "../../model/key-pattern.js";
import { type LinkInput, type Links, type Lookup, type SourceFile, UNSEEN_VALUES } from "../../model/language.js";
import type { BareLookup, LazyLookup, RubyFacts } from "./facts.js";

const VIEW = /(?:^|\/)(?:app|lib)\/views\/([^.]+)\./;
const CONTROLLER = /(?:^|\/)app\/controllers\/(?!concerns\/)(.+)_controller\.rb$/;
const MAILER = /(?:^|\/)app\/mailers\/(?!concerns\/)(.+)\.rb$/;

/** What the files of a project show together. */
interface App {
  /** In lower case. */
  readonly superclasses: ReadonlySet<string>;
  /** The folders of views that have layouts of their own, which Rails may be told to search as it does `app/views`. */
  readonly themes: readonly string[];
  /** The methods such as `t` that any file may have from a module or a superclass. */
  readonly sharedTranslators: readonly string[];
}

/** `shop.cart.row` for `shop/cart/_row`. */
function toScope(path: string): string {
  return path.replace(/\/_?/g, ".").replace(/^_/, "");
}

/** `superclasses` are in lower case. */
function hasHeirs({ path }: SourceFile, superclasses: ReadonlySet<string>): boolean {
  return superclasses.has(fileNameOf(path).slice(0, -".rb".length).replaceAll("_", ""));
}

/** A class with heirs runs its code under their names. */
function scopesFor(file: SourceFile, action: string | undefined, { superclasses, themes }: App): string[] {
  const { path } = file;
  const view = VIEW.exec(path)?.[1];
  if (view) {
    const inThemes = themes.filter((theme) => view.startsWith(theme)).map((theme) => view.slice(theme.length));
    return [...inThemes, view].map(toScope);
  }
  const owner = (CONTROLLER.exec(path) ?? MAILER.exec(path))?.[1];
  if (!owner) return [ANY];
  const scopes = [`${toScope(owner)}.${action ?? ANY}`, toScope(owner)];
  return hasHeirs(file, superclasses) ? [...scopes, action ? `${ANY}.${action}` : ANY] : scopes;
}

/** A method of the project's own may put any scope before the key, and add values. */
function byOwnMethod({ lookup, method }: BareLookup): Lookup {
  const prefixes = lookup.prefixes.flatMap((prefix) => [prefix, prefix ? `${ANY}.${prefix}` : ANY]);
  return {
    ...lookup,
    prefixes,
    origin: `rails own ${method}`,
    isKnown: false,
    isConditional: true,
    values: UNSEEN_VALUES,
  };
}

function linkFile(file: SourceFile, app: App): { lookups: Lookup[]; mentions: string[] } {
  const { lazyLookups = [], bareLookups = [], ownTranslators = [], mentions } = file.facts as RubyFacts;
  const isOwn = ({ method }: BareLookup): boolean =>
    ownTranslators.includes(method) || (app.sharedTranslators.includes(method) && !VIEW.test(file.path));
  const computesOwnKey = bareLookups.some((bare) => isOwn(bare) && bare.lookup.keys.some(isFullyComputed));
  const withScope = ({ lookup, action }: LazyLookup): Lookup => {
    const own = scopesFor(file, action, app);
    // Rails makes the whole key first, so a call's `scope:` stands before that.
    const prefixes = lookup.prefixes.flatMap((outer) => own.map((inner) => (outer ? `${outer}.${inner}` : inner)));
    // In a helper or a component the scope is the caller's, and a component may have a file of messages beside it.
    return { ...lookup, prefixes, mayBeAbsent: lookup.mayBeAbsent || own[0] === ANY };
  };
  const [scope = ANY] = scopesFor(file, undefined, app);
  const mailer = MAILER.exec(file.path)?.[1];
  return {
    lookups: [
      ...lazyLookups.map(withScope),
      ...bareLookups.map((bare) => (isOwn(bare) ? byOwnMethod(bare) : bare.lookup)),
    ],
    mentions: [
      ...(computesOwnKey ? mentions.map((mention) => `${ANY}.${mention}`) : []),
      ...mentions.filter((mention) => /^\.[\w\0]/.test(mention)).map((mention) => scope + mention),
      // Action Mailer looks up a subject that is not given.
      ...(mailer ? [`${toScope(mailer)}.${ANY}.subject`] : []),
    ],
  };
}

export function link({ files }: LinkInput): Links {
  const own = files.filter(({ ownLanguage }) => ownLanguage === "ruby");
  const inherited = own.flatMap(({ facts, isReported }) => (isReported && (facts as RubyFacts).superclasses) || []);
  const superclasses = new Set(inherited.map((name) => name.toLowerCase()));
  const sharedTranslators = own.flatMap((file) => {
    const { ownTranslators = [], isMixin } = file.facts as RubyFacts;
    return file.isReported && (isMixin || hasHeirs(file, superclasses)) ? ownTranslators : [];
  });
  const themes = own.flatMap(({ path }) => /^(.+?\/)layouts\//.exec(VIEW.exec(path)?.[1] ?? "")?.[1] ?? []);
  const app = { superclasses, themes: [...new Set(themes)], sharedTranslators };
  return { found: new Map(own.map((file) => [file.path, linkFile(file, app)])) };
}

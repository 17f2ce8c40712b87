/** Gives each lazy key the scope that Rails takes from the view, or from the controller and its action. */

import { ANY } from "../../model/key-pattern.js";
import type { LinkInput, Links, Lookup, SourceFile } from "../../model/language.js";
import type { LazyLookup, RubyFacts } from "./facts.js";

const VIEW = /(?:^|\/)(?:app|lib)\/views\/([^.]+)\./;
const CONTROLLER = /(?:^|\/)app\/controllers\/(?!concerns\/)(.+)_controller\.rb$/;
const MAILER = /(?:^|\/)app\/mailers\/(?!concerns\/)(.+)\.rb$/;

/** `shop.cart.row` for `shop/cart/_row`. */
function toScope(path: string): string {
  return path.replace(/\/_?/g, ".").replace(/^_/, "");
}

/** `superclasses` are in lower case. A class with heirs runs its code under their names. */
function scopesFor({ path }: SourceFile, action: string | undefined, superclasses: ReadonlySet<string>): string[] {
  const view = VIEW.exec(path)?.[1];
  if (view) return [toScope(view)];
  const owner = (CONTROLLER.exec(path) ?? MAILER.exec(path))?.[1];
  if (!owner) return [ANY];
  const hasHeirs = superclasses.has(path.slice(path.lastIndexOf("/") + 1, -".rb".length).replaceAll("_", ""));
  const scopes = [`${toScope(owner)}.${action ?? ANY}`, toScope(owner)];
  return hasHeirs ? [...scopes, action ? `${ANY}.${action}` : ANY] : scopes;
}

function linkFile(file: SourceFile, superclasses: ReadonlySet<string>): { lookups: Lookup[]; mentions: string[] } {
  const { lazyLookups = [], mentions } = file.facts as RubyFacts;
  const withScope = ({ lookup, action }: LazyLookup): Lookup => {
    const prefixes = scopesFor(file, action, superclasses);
    // In a helper or a component the scope is the caller's, and a component may have a file of messages beside it.
    return { ...lookup, prefixes, mayBeAbsent: lookup.mayBeAbsent || prefixes[0] === ANY };
  };
  const [scope = ANY] = scopesFor(file, undefined, superclasses);
  const mailer = MAILER.exec(file.path)?.[1];
  return {
    lookups: lazyLookups.map(withScope),
    mentions: [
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
  return { found: new Map(own.map((file) => [file.path, linkFile(file, superclasses)])) };
}

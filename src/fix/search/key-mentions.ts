/** What a repository's text says about keys, in languages that no parser here reads. It errs towards finding a use. */

import { isManifest } from "../../catalog/manifests.js";
import { obtain } from "../../model/collections.js";
import { detached } from "../../text/detached.js";
import { isSearchable, type Mention, type Query } from "./text-search.js";

/** Tells, once the search has run, whether it found something. */
export type Answer = () => boolean;

const QUOTE = /["'`]$/;
/** A quotation mark, or the colon of a symbol or a namespace. */
const OPENS_KEY = /["'`:]\.?$/;
/** What may follow the fixed start of a computed key: the end of a string, or an interpolation. */
const CONTINUES_COMPUTED = /^(?:["'`]|[#$]?\{|\$\w|%[sd@({\d]|\\\(|<[%?])/;
/** Code asks for a whole group, or for keys within one. */
const ASKS_FOR_GROUP = /(?:\bscope\W{1,8}|\b(?:t|trans|translate)\W{1,3})$/;
/** `name: value`, `name=value` and `"name" => value`, or a name in quotation marks as Java and PHP pass it. */
const ARGUMENT = /([\p{L}_][\p{L}\p{N}_]*)(?:%?["']|\s?[:=])/gu;
/** Placeholders and quotation marks, which code may write in another way than the catalog does. */
const NOT_VERBATIM = /%\(\w+\)\w|%[\d$.]*[\w%@]|\{[^{}]*\}|<[^<>]*>|["'`&]/;
const PHRASE_LENGTH = { least: 12, most: 40 };

const TESTS = {
  anywhere: () => true,
  /** A single word is no key where it merely continues a sentence. */
  outsideProse: ({ before }) => !/\p{L} $/u.test(before),
  quoted: ({ before, after }) => OPENS_KEY.test(before) && /^["'`,)\]]/.test(after),
  /** `t(".title")` takes the start of its key from the file's path. */
  relative: ({ before, after }) => /["']\.$/.test(before) && /^["']/.test(after),
  endOfScope: ({ before, after }) => /["'`:.]$/.test(before) && /^\.?["'`,)\]]/.test(after),
  startOfComputed: ({ before, after }) => OPENS_KEY.test(before) && CONTINUES_COMPUTED.test(after),
  group: ({ before, after }) => ASKS_FOR_GROUP.test(before) && /^["'`,)\]]/.test(after),
  dependency: ({ path, before }) => isManifest(path) && (QUOTE.test(before) || before.endsWith("/")),
} satisfies Record<string, (mention: Mention) => boolean>;

/** Code may spread a long text over lines, so only the start of its longest plain stretch is looked for. */
function distinctivePhrase(text: string): string {
  const [longest = ""] = text.split(NOT_VERBATIM).sort((one, other) => other.length - one.length);
  if (longest.length < PHRASE_LENGTH.least) return text;
  const end = longest.indexOf(" ", PHRASE_LENGTH.most);
  return end === -1 ? longest : longest.slice(0, end);
}

/** The key as it is, and as generated accessors spell it: `cart_title` and `cartTitle`. */
function spellings(key: string): string[] {
  const camelCase = key.replace(/[._-]+(.)/g, (_, letter: string) => letter.toUpperCase());
  return [...new Set([key, key.replace(/[.-]/g, "_"), camelCase])];
}

function intersect(one: ReadonlySet<string>, other: ReadonlySet<string>): boolean {
  return one.size > other.size ? intersect(other, one) : [...one].some((path) => other.has(path));
}

/** Collects questions, so that one pass over the text can answer them all. */
export class KeyMentions {
  readonly queries: Query[] = [];
  readonly #results = new Map<string, Set<string>>();

  /** Whether the text names the key: whole, within a scope, or by the start of a computed key. */
  reaches(key: string, ignoresCase = false): Answer {
    if (!isSearchable(key)) return () => true;
    if (key.includes(" ")) return this.#any([this.#find(distinctivePhrase(key), "anywhere")]);
    const test = /^\p{L}+$/u.test(key) ? "outsideProse" : "anywhere";
    const whole = this.#any(spellings(key).map((spelling) => this.#find(spelling, test, ignoresCase)));
    const parts = [...key.matchAll(/(?<=.)[._:/-](?=.)/g)].flatMap(({ 0: separator, index }) => {
      const [start, rest] = [key.slice(0, index), key.slice(index + 1)];
      const computed = this.#any([this.#find(start + separator, "startOfComputed")]);
      return separator === "." ? [computed, this.#reachesInGroup(start, rest)] : computed;
    });
    return () => whole() || parts.some((answer) => answer());
  }

  /** Whether the key stands by itself in quotation marks. */
  quotes(key: string): Answer {
    return this.#any([this.#find(key, "quoted")]);
  }

  hasWord(word: string): Answer {
    return this.#any([this.#find(word, "anywhere")]);
  }

  /** Whether a manifest names a package like this scope, as `will_paginate`, `active_admin` or `$vuetify`. */
  isDependency(scope: string): Answer {
    const name = scope.replace(/^\$/, "");
    return this.#any(["_", "-", ""].map((joint) => this.#find(name.replaceAll("_", joint), "dependency")));
  }

  /** The set that the search fills with the names of the arguments that closely follow the key. */
  argumentsNear(key: string): ReadonlySet<string> {
    return obtain(this.#results, `arguments ${key}`, () => {
      const names = new Set<string>();
      const collect = ({ after }: Mention): void => {
        for (const [, name = ""] of after.matchAll(ARGUMENT)) names.add(detached(name));
      };
      const [leaf = key] = key.split(".").slice(-1);
      this.queries.push({ phrase: distinctivePhrase(key), visit: collect });
      if (leaf !== key) this.queries.push({ phrase: leaf, visit: (it) => TESTS.quoted(it) && collect(it) });
      return names;
    });
  }

  #reachesInGroup(group: string, rest: string): Answer {
    const name = group.slice(group.lastIndexOf(".") + 1);
    const [asGroup, scopes] = [this.#find(group, "group"), this.#find(name, "endOfScope")];
    const [quoted, relative] = [this.#find(rest, "quoted"), this.#find(rest, "relative")];
    // A view's path ends in its action, and a controller's holds only the segment before that.
    const isNear = (path: string): boolean =>
      group
        .split(".")
        .slice(-2)
        .some((segment) => path.includes(segment));
    return () => asGroup.size > 0 || intersect(scopes, quoted) || [...relative].some(isNear);
  }

  #any(found: readonly ReadonlySet<string>[]): Answer {
    return () => found.some(({ size }) => size > 0);
  }

  /** The set that the search fills with the paths of the files in which a mention passes the test. */
  #find(phrase: string, test: keyof typeof TESTS, ignoresCase = false): ReadonlySet<string> {
    return obtain(this.#results, `${test} ${ignoresCase} ${phrase}`, () => {
      const paths = new Set<string>();
      const visit = (mention: Mention): void => {
        if (!paths.has(mention.path) && TESTS[test](mention)) paths.add(mention.path);
      };
      this.queries.push({ phrase, ignoresCase, visit });
      return paths;
    });
  }
}

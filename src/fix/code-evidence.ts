import type { Config } from "../config/config.js";
import { ignoredPaths } from "../config/policy.js";
import { append, obtain } from "../model/collections.js";
import type { Finding } from "../model/finding.js";
import type { CatalogAddress, KeyUsage } from "../model/key-usage.js";
import { LIMITS } from "../model/limits.js";
import { fixFor } from "../rules/index.js";
import { argumentsIn } from "../runtimes/common/icu-outline.js";
import type { Analysis } from "../scan/analysis.js";
import { contextBases, withoutVariant } from "./key-names.js";
import { type Answer, KeyMentions } from "./search/key-mentions.js";
import { searchText } from "./search/text-search.js";

/** What the code says against an edit: by its parsed calls and, after `search`, by all the repository's text. */
export class CodeEvidence {
  /** A file that could not be searched, so that the text may name anything. */
  unsearchedPath: string | undefined;
  readonly #mentions = new KeyMentions();
  readonly #reached = new Map<string, Answer[]>();
  readonly #answers = new Map<string, Answer>();
  readonly #arguments = new Map<string, ReadonlySet<string>>();

  constructor(readonly usage: KeyUsage | undefined) {}

  /** Looks, in one pass, for all that bears on these findings. The catalogs' own files are left out. */
  async search(findings: readonly Finding[], { survey, results }: Analysis, config: Config): Promise<void> {
    const catalogs = results.map(({ catalog }) => catalog);
    const ignoresCase = catalogs.some(({ runtime }) => runtime.ignoresKeyCase);
    for (const finding of findings) {
      if (fixFor(finding) === "remove") this.#askAboutKey(finding.key ?? "", ignoresCase);
      else this.#askAboutNames(finding);
    }
    const own = new Set(catalogs.flatMap(({ files }) => files.map(({ ref }) => ref.path)));
    // Ignored code can use keys like any other. Ignoring only lets a file be passed over that is too large to search.
    const isIgnored = ignoredPaths(config);
    const files = survey.files.filter(
      ({ path, size }) => !own.has(path) && !(isIgnored(path) && size > LIMITS.localeFileBytes),
    );
    this.unsearchedPath = await searchText(survey.snapshot, files, this.#mentions.queries);
  }

  mayReach(address: CatalogAddress): boolean {
    const isNamed = this.#reached.get(address.key ?? "")?.some((answer) => answer());
    return isNamed === true || this.usage?.mayBeReached(address) === true;
  }

  /** Whether the text has this key, which is the base of one that was searched for, in quotation marks. */
  quotesBase(key: string): boolean {
    return this.#answers.get(`base ${key}`)?.() === true;
  }

  isScopeOfDependency(key: string): boolean {
    return this.#answers.get(`scope ${key}`)?.() === true;
  }

  mayPass(address: CatalogAddress, name: string): boolean {
    if (this.usage?.mayBePassed(address, name)) return true;
    // Where every call was parsed, the names that merely stand near one say nothing more.
    if (this.usage?.passedByEveryCall(address)) return false;
    return this.unsearchedPath !== undefined || this.#arguments.get(address.key ?? "")?.has(name) === true;
  }

  /** Whether the text has a word that a translation uses as a keyword; `undefined` where that is not known. */
  hasKeyword(word: string): boolean | undefined {
    return this.unsearchedPath === undefined ? this.#answers.get(`word ${word}`)?.() : undefined;
  }

  #askAboutKey(key: string, ignoresCase: boolean): void {
    if (this.#reached.has(key)) return;
    for (const asked of new Set([key, withoutVariant(key) || key]))
      append(this.#reached, key, this.#mentions.reaches(asked, ignoresCase));
    for (const base of contextBases(key)) obtain(this.#answers, `base ${base}`, () => this.#mentions.quotes(base));
    const scope = /^([^\s.]+)\.\S/.exec(key)?.[1];
    if (scope) this.#answers.set(`scope ${key}`, this.#mentions.isDependency(scope));
  }

  #askAboutNames({ key = "", translationText = "" }: Finding): void {
    this.#arguments.set(key, this.#mentions.argumentsNear(key));
    for (const { text } of argumentsIn(translationText).flatMap(({ labels }) => labels))
      obtain(this.#answers, `word ${text}`, () => this.#mentions.hasWord(text));
  }
}

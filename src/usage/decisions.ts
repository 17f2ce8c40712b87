/** How far the lookups of one function are known to be meant for the catalogs at hand. */
export type Confidence = "certain" | "likely" | "none";

/** A lookup that found its key has the confidence of its function. One that did not was reported or skipped. */
export type LookupStatus = Confidence | "reported" | "skipped";

/** One tree's answers to one question, beside those of the review's base. */
export class Answers<Answer> {
  readonly #own = new Map<string, Answer | undefined>();
  readonly #base: ReadonlyMap<string, Answer | undefined>;

  constructor(base?: Answers<Answer>) {
    this.#base = base ? base.#own : new Map();
  }

  record(subject: string, answer: Answer | undefined): void {
    this.#own.set(subject, answer);
  }

  atBase(subject: string): Answer | undefined {
    return this.#base.get(subject);
  }

  /** Records the answer, and gives the base's in its place where the base had one. */
  preferBase(subject: string, answer: Answer | undefined): Answer | undefined {
    this.record(subject, answer);
    return this.atBase(subject) ?? answer;
  }
}

/**
 * Several checks are skipped or lowered on a threshold. The head of a review follows what was decided for its base,
 * so that a change that tips a threshold neither makes old findings look new nor hides a break that it causes.
 */
export class Decisions {
  /** By text: whether it is a name, which needs no translation. */
  readonly isProperName: Answers<boolean>;
  /** By text: whether nothing but its place could tell it from a name. */
  readonly isLikeName: Answers<boolean>;
  /** By package: whether it is translated at all. */
  readonly isTranslated: Answers<boolean>;
  /** By file: whether the project leaves it untranslated on purpose. */
  readonly isLeftUntranslated: Answers<boolean>;
  /** By catalog: whether code in a language that is not read may use its keys. */
  readonly isShared: Answers<boolean>;
  /** By catalog: whether it is a package's, which code outside the repository may ask. */
  readonly isExported: Answers<boolean>;
  /** By catalog: whether its files reach the library under other names or without their outer group. */
  readonly hasOwnLoader: Answers<boolean>;
  /** By catalog: whether most of the lookups that are meant for it find no key. */
  readonly isMisread: Answers<boolean>;
  /** By catalog: why some of the code that uses it could not be searched for keys. */
  readonly unsearchable: Answers<string>;
  /** By catalog, reason and group of keys: whether those keys are left out of the check for unused ones. */
  readonly skipsUnused: Answers<boolean>;
  /** By package and name: whether the strings that a property, attribute, variable or function gets are keys. */
  readonly holdsKeys: Answers<boolean>;
  /** By package, name and string: whether it is a key, and that name gets little else. */
  readonly isStoredKey: Answers<boolean>;
  /** For the whole tree: whether rich-text tags come from a set-up that is not in it. */
  readonly hasDefaultTags: Answers<boolean>;
  /** By package and key. */
  readonly lookups: Answers<LookupStatus>;

  constructor(base?: Decisions) {
    this.isProperName = new Answers(base?.isProperName);
    this.isLikeName = new Answers(base?.isLikeName);
    this.isTranslated = new Answers(base?.isTranslated);
    this.isLeftUntranslated = new Answers(base?.isLeftUntranslated);
    this.isShared = new Answers(base?.isShared);
    this.isExported = new Answers(base?.isExported);
    this.hasOwnLoader = new Answers(base?.hasOwnLoader);
    this.isMisread = new Answers(base?.isMisread);
    this.unsearchable = new Answers(base?.unsearchable);
    this.skipsUnused = new Answers(base?.skipsUnused);
    this.holdsKeys = new Answers(base?.holdsKeys);
    this.isStoredKey = new Answers(base?.isStoredKey);
    this.hasDefaultTags = new Answers(base?.hasDefaultTags);
    this.lookups = new Answers(base?.lookups);
  }
}

/** Finds the texts of a file that are in another language or script than its locale's. */

import { type Catalog, namespaceOf, type ReadFile, unitId } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import type { Entry } from "../model/document.js";
import { MARKED_LANGUAGES, markedLanguage, marksPattern, scriptOf, scriptPattern } from "../model/language-marks.js";
import { isKnownLanguage, isSameLanguage, languageOf } from "../model/locale.js";
import { proseOf } from "../text/prose.js";

/** Most of the longer texts of a file, or of those that a change wrote in it, are not what its locale calls for. */
export interface ForeignTexts {
  readonly locale: string;
  readonly file: ReadFile;
  readonly isChange: boolean;
  /** A language's code, or a script's in ISO 15924. */
  readonly found: { readonly language: string } | { readonly script: string };
  /** The texts that are in it, among a sample of `sampled`. */
  readonly entries: readonly [Entry, ...Entry[]];
  readonly sampled: number;
}

interface Sample {
  readonly entry: Entry;
  readonly prose: string;
}

/** Below this length, a detector is wrong for one text in four. A Chinese character counts as three letters. */
const LEAST_LENGTH = 30;
const SAMPLE_SIZE = { glance: 6, least: 3, most: 40 };
const MOSTLY = 2 / 3;
const SCRIPTS = "Jpan Kore Hani Cyrl Arab Hebr Grek Deva Beng Taml Telu Thai Geor Armn Ethi Latn".split(" ");
/** The detector, or the marks, take many short texts of the first language for the second. */
const CONFUSED = new Set(["no da", "da no", "sl hr", "hr sl", "hr sr", "sr hr", "sr sl", "sk cs", "cs sl", "sk sl"]);

function isLong(text: string): boolean {
  return (
    text.length >= LEAST_LENGTH || (text.length * 3 >= LEAST_LENGTH && text.charCodeAt(text.length >> 1) >= 0x3040)
  );
}

/** At most `size` of the items that `pick` takes, from all over the list. */
function spreadSample<Item>(entries: readonly Entry[], size: number, pick: (entry: Entry) => Item | undefined): Item[] {
  const stretch = Math.max(1, Math.floor(entries.length / size));
  const sample: Item[] = [];
  for (let at = 0; at < entries.length && sample.length < size; at++) {
    const entry = entries[at] as Entry;
    const item = isLong(entry.text) && entry.state !== "fuzzy" ? pick(entry) : undefined;
    if (item === undefined) continue;
    at = Math.max(at, sample.push(item) * stretch - 1);
  }
  return sample;
}

function share(sample: readonly Sample[], pattern: RegExp): number {
  return sample.filter(({ prose }) => pattern.test(prose)).length / sample.length;
}

/** Tells the language of one locale's files. It loads the detector only for texts that look like another language. */
export class LanguageCheck {
  readonly #language: string | undefined;
  readonly #marks: RegExp | undefined;

  constructor(
    private readonly catalog: Catalog,
    private readonly locale: string,
  ) {
    this.#language = markedLanguage(locale);
    const script = !this.#language && isKnownLanguage(locale) && scriptOf(locale);
    this.#marks = this.#language ? marksPattern(this.#language) : script ? scriptPattern(script) : undefined;
  }

  /** `changed` are the entries that a change wrote. Without them the whole file is judged. */
  async find(file: ReadFile, changed?: readonly Entry[]): Promise<ForeignTexts | undefined> {
    const entries = changed ?? file.document.entries;
    if (this.#looksRight(entries)) return undefined;
    // Copies and empty entries are taken out first, so that adding some does not change which texts are sampled.
    const own = entries.filter((entry) => isLong(entry.text) && this.#sourceOfTranslated(entry, file) !== undefined);
    const sample = spreadSample(own, SAMPLE_SIZE.most, (entry) => this.#toSample(entry, file));
    if (sample.length < SAMPLE_SIZE.least) return undefined;
    if (this.#marks && share(sample, this.#marks) > 0.5) return undefined;
    const foreign = this.#inOtherScript(sample) ?? (await this.#inOtherLanguage(sample));
    const [first, ...others] = foreign?.texts.map(({ entry }) => entry) ?? [];
    if (!foreign || !first || foreign.texts.length < Math.max(SAMPLE_SIZE.least, sample.length * MOSTLY))
      return undefined;
    const { locale } = this;
    return {
      locale,
      file,
      isChange: !!changed,
      found: foreign.found,
      entries: [first, ...others],
      sampled: sample.length,
    };
  }

  #looksRight(entries: readonly Entry[]): boolean {
    const marks = this.#marks;
    const hits = marks ? spreadSample(entries, SAMPLE_SIZE.glance, ({ text }) => marks.test(text)) : [];
    return hits.filter(Boolean).length * 2 >= hits.length;
  }

  /** The source's text, unless the entry is a copy of it, of which `copied-source` speaks. */
  #sourceOfTranslated({ key, context, text, original }: Entry, file: ReadFile): string | undefined {
    const { source, runtime } = this.catalog;
    const sourceText = source.namespaces.get(namespaceOf(file, runtime))?.units.get(unitId(key, context))?.entry.text;
    return sourceText === text || original?.plural === text ? undefined : sourceText;
  }

  /** A text that shares most of its words with the source is mostly names, and tells nothing. */
  #toSample(entry: Entry, file: ReadFile): Sample | undefined {
    const sourceText = this.#sourceOfTranslated(entry, file) ?? "";
    const prose = proseOf(entry.text);
    const known = new Set(sourceText.toLowerCase().split(/[^\p{L}]+/u));
    const words = prose.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];
    const isOwn = words.filter((word) => known.has(word)).length * 2 < words.length;
    return isOwn && isLong(prose) ? { entry, prose } : undefined;
  }

  #inOtherScript(sample: readonly Sample[]) {
    const expected = scriptOf(this.locale);
    const pattern = expected && scriptPattern(expected);
    if (!pattern) return undefined;
    // Names and codes put Latin letters into texts of any script, so only most of a text's letters can make it Latin.
    const isExpected = ({ prose }: Sample): boolean =>
      expected === "Latn"
        ? (prose.match(/\p{sc=Latn}/gu)?.length ?? 0) * 2 > (prose.match(/\p{L}/gu)?.length ?? 0)
        : pattern.test(prose);
    const texts = sample.filter((text) => !isExpected(text));
    if (texts.length < sample.length * MOSTLY) return undefined;
    const isIn = (script: string): boolean =>
      share(texts, script === "Jpan" ? marksPattern("ja") : (scriptPattern(script) as RegExp)) > 0.5;
    return { texts, found: { script: SCRIPTS.find(isIn) ?? "Zzzz" } };
  }

  async #inOtherLanguage(sample: readonly Sample[]) {
    const own = this.#language;
    if (!own || !this.#marks) return undefined;
    const ownShare = share(sample, this.#marks);
    const shares = new Map(MARKED_LANGUAGES.map((it) => [it, share(sample, marksPattern(it))]));
    const likelier = [...shares]
      .filter(([, part]) => part > Math.max(ownShare, 1 / 3))
      .sort(([, one], [, other]) => other - one)
      .map(([language]) => language);
    // Loading the detector takes as long as scanning a large project, which a mere neighbour's marks are not worth.
    if (likelier.length === 0 || ownShare > 0.5 || CONFUSED.has(`${own} ${likelier[0]}`)) return undefined;
    const { eld } = await import("eld/small");
    const byLanguage = groupBy(sample, ({ prose }) => eld.detect(prose).language);
    const [[detected = "", texts = []] = []] = [...byLanguage].sort(([, one], [, other]) => other.length - one.length);
    const otherChinese = detected === "zh" && ownShare === 0 && likelier.find((it) => it.startsWith("zh"));
    if (otherChinese && languageOf(own) === "zh") return { texts, found: { script: otherChinese.slice("zh-".length) } };
    const isAlike = detected === "" || isSameLanguage(detected, own) || CONFUSED.has(`${own} ${detected}`);
    return isAlike ? undefined : { texts, found: { language: detected } };
  }
}

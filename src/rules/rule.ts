import type { Catalog, ReadFile, Unit } from "../model/catalog.js";
import type { Fault, Finding, Gravity, RuleInfo } from "../model/finding.js";
import type { ForeignTexts } from "../pairing/foreign-texts.js";
import type { AbsentKeys, ExtraKey, StructureConflict, TranslatedKey } from "../pairing/keys.js";
import type { MessagePair } from "../pairing/messages.js";
import type { Rewording } from "../pairing/rewording.js";
import type { WrittenText } from "../pairing/written-text.js";
import type { Location } from "../text/position.js";
import type { HardcodedText, MissedKey, MissingValues, UnusedKey } from "../usage/subjects.js";

export interface LocaleFile {
  readonly catalog: Catalog;
  readonly file: ReadFile;
  readonly isSource: boolean;
}

/** What a rule can look at. It is given every one of its kind. */
export interface Subjects {
  readonly file: LocaleFile;
  /** Each key that both the source and a locale have, unparsed. */
  readonly translation: TranslatedKey;
  /** Each text of a translation in which the rule's `trigger` finds something, whether or not the source has its key. */
  readonly text: WrittenText;
  readonly "foreign-texts": ForeignTexts;
  readonly "extra-key": ExtraKey;
  readonly "structure-conflict": StructureConflict;
  readonly "absent-keys": AbsentKeys;
  /** Each message of the source and each translation that is not empty, parsed. */
  readonly message: MessagePair;
  /** In a review, each translation of a source text that the change reworded. */
  readonly rewording: Rewording;
  readonly "hardcoded-text": HardcodedText;
  readonly "incomplete-call": MissingValues;
  /** Keys that the code uses and the catalog lacks, and the reverse. */
  readonly "undefined-key": MissedKey;
  readonly "unused-key": UnusedKey;
  /** The same two for the published keys. */
  readonly "unpublished-key": MissedKey;
  readonly "unused-published-key": UnusedKey;
}

export type SubjectKind = keyof Subjects;

/** `fix` can repair a translation's text, remove a key from a locale, or add one to it. */
export type FixKind = "repair" | "remove" | "add";

/** What a rule yields. The scan adds the rule's own fields, and applies the config. */
export interface Problem<OwnFault extends Fault = Fault> extends Gravity {
  readonly at: Location;
  /** Whole sentences: what is wrong and what a user would see. Repository text goes through `quote`. */
  readonly message: string;
  /** Absent where a key can be wrong in only one way. */
  readonly faults?: readonly OwnFault[];
  /** It breaks the message under any runtime, so that it may be an error where the runtime is not known. */
  readonly breaksAnyRuntime?: boolean;
  /** It may well be meant, and needs a look only once. A review reports it where it is new, and a scan does not. */
  readonly isAcceptedByMerge?: boolean;
  /** Replaces the rule's help where there is something more exact to say. */
  readonly help?: string;
  /** The source's keys that it stands for, where that is more than one. */
  readonly run?: readonly Unit[];
  /** These default to the subject's. */
  readonly key?: string;
  readonly context?: string;
  readonly namespace?: string;
  readonly locale?: string;
  readonly sourceText?: string;
  /** The catalog's pattern. */
  readonly catalog?: string;
}

/** A pure check. It does no I/O, and knows no format and no runtime by name. */
export interface Rule<Kind extends SubjectKind = SubjectKind, OwnFault extends Fault = Fault> extends RuleInfo {
  readonly subject: Kind;
  /**
   * A rule on messages or translations declares with this that it looks at nothing but what `pairing/shape.ts` puts in a
   * shape, and at whether a translation is empty, a draft or a copy. It may then be spared plain texts, and messages of a
   * shape that it has already passed.
   */
  readonly needsOnlyShape?: boolean;
  /**
   * A text rule declares with this what every text that it reports has in it. The triggers of all rules are joined, so
   * that most texts cost one search. A trigger has no flags.
   */
  readonly trigger?: RegExp;
  /** What `fix` may do about its findings. It still leaves any finding for which it has no safe edit. */
  readonly fixable?: FixKind;
  /** Whether its problems do harm depends on the runtime. Where that is not known, they are warnings at most. */
  readonly restsOnRuntime?: boolean;
  /** What its findings on one key say of every locale. It completes "`key` is … 3 locales". */
  readonly summary?: string;
  check(subject: Subjects[Kind]): Iterable<Problem<OwnFault>>;
  /** A fault's line in `Finding.detail`. Stored fingerprints depend on it. Default: its kind and its name. */
  serialize?(fault: OwnFault): string;
}

/** A rule that sees every translation returns this for a sound one, which spares the scan a look inside. */
export const NO_PROBLEMS: readonly Problem<never>[] = [];

export function defineRule<Kind extends SubjectKind, OwnFault extends Fault = never>(
  rule: Rule<Kind, OwnFault>,
): Rule<Kind, OwnFault> {
  return rule;
}

/** For a rule whose fingerprints hold only a fault's name. */
export function nameAlone({ name = "" }: Fault): string {
  return name;
}

/** The faults of a finding in their rule's own type; none if it is another rule's. */
export function faultsBy<Kind extends SubjectKind, OwnFault extends Fault>(
  rule: Rule<Kind, OwnFault>,
  finding: Finding,
): readonly OwnFault[] {
  return finding.rule === rule.id ? (finding.faults as readonly OwnFault[]) : [];
}

export function rulesOn<Kind extends SubjectKind>(subject: Kind, rules: readonly Rule[]): Rule<Kind>[] {
  return rules.filter((rule): rule is Rule<Kind> => rule.subject === subject);
}

/** Finds something in each text that some text rule wants to see. */
export function joinTriggers(rules: readonly Rule[]): RegExp {
  const triggers = rulesOn("text", rules).map(({ trigger }) => trigger?.source ?? "");
  return new RegExp(triggers.length > 0 ? triggers.join("|") : "(?!)");
}

/** Whether it must see a translation even if the shape is one that it has passed. */
export function wantsEveryTranslation({ subject, needsOnlyShape }: Rule): boolean {
  return (subject === "translation" || subject === "message") && !needsOnlyShape;
}

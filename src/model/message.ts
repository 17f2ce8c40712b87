import type { Entry } from "./document.js";
import type { PluralScheme } from "./plural.js";

export interface Variable {
  /** What the caller passes: `name`, or `1` for the first positional argument. */
  readonly name: string;
  /** As written, such as `{{name}}` or `%1$s`. */
  readonly raw: string;
  /** The kind of value that it takes, where the wrong kind breaks. */
  readonly type?: string;
  /** How it is shown, where the bare value would mislead, as 0.5 does for 50%. */
  readonly format?: string;
  /** The runtime fails when it is left out, even from a form that stands for one number. */
  readonly isMandatory?: boolean;
  /** Whether anything fills it in cannot be told, so that adding it is no fault and dropping it only a doubt. */
  readonly isLoose?: boolean;
  /** It is loose only because the framework passes it to every such message. Its syntax is the runtime's own. */
  readonly isSupplied?: boolean;
  /** It is taken for a variable by its look alone, so that only to lose it is sure to break the message. */
  readonly isGuessed?: boolean;
  /** It is in a style of the project's own, and mere text to the runtime. */
  readonly isLearned?: boolean;
}

export interface Tag {
  readonly name: string;
  /** `component`: the code supplies it, and nothing else. `html`: the browser knows it. `unknown`: maybe just text. */
  readonly kind: "component" | "html" | "unknown";
  /** Why it does not pair up, if it does not. */
  readonly flaw?: "unclosed" | "unopened";
  /** Only some of the message's branches have it, and a language may do without those. */
  readonly isOptional?: boolean;
  /** The runtime gives it no meaning, and what the project's own code makes of it cannot be seen. */
  readonly isGuessed?: boolean;
}

/** A pointer to another message, such as `$t(common:brand)`. */
export interface Reference {
  readonly key: string;
  readonly namespace?: string;
  readonly raw: string;
  /** The key holds a variable, so that it cannot be looked up; `key` is then the part before it. */
  readonly isDynamic?: boolean;
  /** It is meant as a reference, but the runtime does not take it for one. */
  readonly isMalformed?: boolean;
}

export interface Branch {
  readonly label: string;
  readonly content: Content;
  /** Where the branch has an entry of its own, as `key_one` has. */
  readonly entry?: Entry;
}

/** A plural or a select. */
export interface Choice {
  /** What decides it. Absent where the caller passes the number apart from the variables, as to `ngettext`. */
  readonly variable?: string;
  /** The runtime supplies that variable itself, so that a translation may choose on it though the source does not. */
  readonly isImplicit?: boolean;
  /** A select goes by a keyword, and by no number. */
  readonly scheme: PluralScheme | "select";
  readonly offset?: number;
  readonly branches: readonly Branch[];
}

/** What a message, or one branch of it, holds besides plain text. */
export interface Content {
  readonly variables: readonly Variable[];
  readonly tags: readonly Tag[];
  readonly references: readonly Reference[];
  readonly choices: readonly Choice[];
}

/** Why a runtime would refuse a message. */
export interface Refusal {
  /** Stays the same while the same thing is wrong. */
  readonly kind: string;
  /** A clause, such as "has a `{` that is never closed". */
  readonly reason: string;
  readonly remedy: string;
  /** Some versions of the runtime accept it. */
  readonly isTolerated?: boolean;
  /** The variation that is at fault, where the message has several. */
  readonly entry?: Entry;
  /** The message is held to this syntax by its look alone. */
  readonly isGuessed?: boolean;
}

export interface Message extends Content {
  readonly refusal?: Refusal;
}

const NONE: readonly never[] = [];

/** Most messages are nothing but text, and share this value. */
export const PLAIN_TEXT: Message = { variables: NONE, tags: NONE, references: NONE, choices: NONE };

/** Content with the given parts, and no others. */
export function content({
  variables = NONE,
  tags = NONE,
  references = NONE,
  choices = NONE,
}: Partial<Content>): Content {
  const isPlain = variables.length + tags.length + references.length + choices.length === 0;
  return isPlain ? PLAIN_TEXT : { variables, tags, references, choices };
}

export function refused(refusal: Refusal): Message {
  return { ...PLAIN_TEXT, refusal };
}

/** The content itself and that of every branch below it. */
export function* everyContent(root: Content): Iterable<Content> {
  yield root;
  for (const { branches } of root.choices) for (const branch of branches) yield* everyContent(branch.content);
}

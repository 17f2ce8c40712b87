/** Foundation's format strings, with the plurals and substitutions of `.stringsdict` and `.xcstrings`. */

import type { Entry, Variation } from "../../model/document.js";
import { LIMITS } from "../../model/limits.js";
import { type Choice, content, type Message, type Refusal, refused, type Variable } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { entriesWithin } from "../../model/variations.js";
import { quote } from "../../text/quote.js";
import { intendedDirectivesIn, plainDirectivesIn, withProjectSyntax } from "../common/format-string.js";
import { CLDR_WITH_ZERO } from "../common/plural-schemes.js";
import { directivesIn, type PrintfDialect } from "../common/printf.js";
import { ICU_REPAIRS } from "../common/repairs/index.js";

const SUBSTITUTION = /#@([^@\s%]{1,100})@$/;
/** Far more than any real message has; it bounds the work on a nonsensical one. */
const MOST_SUBSTITUTIONS = 16;
const TYPES: readonly (readonly [RegExp, string | undefined])[] = [
  [/^#/, undefined],
  [/@$/, "object"],
  // Every argument takes a 64-bit slot, so that `%d` and `%ld` read the same everyday numbers.
  [/[diouxXDOUcC]$/, "integer"],
  [/[aAeEfFgG]$/, "decimal"],
  [/./, "pointer"],
];

const APPLE_PRINTF: PrintfDialect = {
  directive:
    /%(?:(?<position>[1-9]\d?)\$)?(?:\(\w{1,60}\))?(?:[-+ 0']|#(?!@[^@\s%]{1,100}@)){0,6}(?<stars>(?:\*|\d{1,4})?(?:\.(?:\*|\d{0,4}))?)(?<conversion>#@[^@\s%]{1,100}@|(?:hh?|ll?|[Lqjzt])?[diouxXDOUaAeEfFgGcCsSp@])/y,
  typeOf: (conversion) => TYPES.find(([conversions]) => conversions.test(conversion))?.[1],
  mixesPositions: true,
};

function isFormatString(source: Entry): boolean {
  const hasPlural = source.variations?.some(({ by }) => by === "plural") === true;
  return hasPlural || entriesWithin(source).some(({ text }) => plainDirectivesIn(text, APPLE_PRINTF).length > 0);
}

/** A plural of a whole message goes by its first number. */
function countPositionIn(entry: Entry | undefined): number | undefined {
  const directives = intendedDirectivesIn(entry?.text ?? "", APPLE_PRINTF);
  const count =
    directives.find(({ type }) => type === undefined || type === "integer") ??
    directives.find(({ type }) => type === "decimal");
  const name = count && SUBSTITUTION.exec(count.raw)?.[1];
  const substitution = entry?.variations?.find((variation) => name !== undefined && variation.name === name);
  return substitution?.position ?? (count && Number(count.name));
}

/** What a text holds of its own, without its substitutions. */
function ownDirectivesOf({ text }: Entry): string {
  const own = intendedDirectivesIn(text, APPLE_PRINTF).filter(({ raw }) => !SUBSTITUTION.test(raw));
  return String(own.map(({ name, type }) => `${name} ${type}`).sort());
}

/** A form that shows its own number as another type than the one that its plural declares. */
function findMistyped(
  directives: readonly Variable[],
  { position, conversion = "" }: Variation,
  entry: Entry,
): Refusal | undefined {
  const declared = APPLE_PRINTF.typeOf(conversion);
  if (declared !== "integer" && declared !== "decimal") return undefined;
  const own = directives.find(({ name, type }) => name === String(position) && type !== undefined && type !== declared);
  return (
    own && {
      kind: "declared-type",
      reason: `shows its number with ${quote(own.raw)}, though it declares the type ${quote(conversion)}`,
      remedy: "Write the directive of the declared type, or declare the type that the code passes.",
      entry,
    }
  );
}

/** Puts one entry together with the texts within it. */
class Assembler {
  readonly #substitutions = new Map<string, Variation>();
  readonly #isFormatString: boolean;
  /** The source has substitutions too and the text around them differs, so that a fault is in that text. */
  readonly #blamesOuterText: boolean;
  #undefined: string | undefined;
  #mistyped: Refusal | undefined;
  #budget = MOST_SUBSTITUTIONS * 4;

  constructor(
    private readonly entry: Entry,
    private readonly source: Entry | undefined,
  ) {
    for (const variation of entry.variations?.slice(0, MOST_SUBSTITUTIONS) ?? []) {
      if (variation.name !== undefined) this.#substitutions.set(variation.name, variation);
    }
    const isNamed = ({ variations }: Entry): boolean => variations?.every(({ name }) => name !== undefined) === true;
    this.#isFormatString = isFormatString(source ?? entry);
    this.#blamesOuterText =
      !!source && isNamed(source) && isNamed(entry) && ownDirectivesOf(source) !== ownDirectivesOf(entry);
  }

  message(): Message {
    const message = this.#parseEntry(this.entry, new Set(), undefined);
    if (this.#undefined === undefined) return this.#mistyped ? refused(this.#mistyped) : message;
    const reason = `uses ${quote(this.#undefined, 60)}, for which it has no plural forms`;
    return refused({
      kind: "undefined",
      reason,
      remedy: "Use the name under which the forms are written, untranslated.",
    });
  }

  #directivesIn(text: string, position: number | undefined): readonly Variable[] {
    // A form that starts with an object cannot mean its own number by it, and spells out all the arguments.
    const first = /^[^%]*%@/.test(text) ? 1 : position;
    if (!this.#isFormatString && !this.entry.variations) return plainDirectivesIn(text, APPLE_PRINTF);
    return this.source
      ? directivesIn(text, APPLE_PRINTF, first).variables
      : intendedDirectivesIn(text, APPLE_PRINTF, first);
  }

  /**
   * Within a substitution, unnumbered directives start at its own argument, which `%arg` names too. `open` holds the
   * substitutions around the entry, so that one which names itself ends.
   */
  #parseEntry(entry: Entry, open: ReadonlySet<string>, within: Variation | undefined): Message {
    const whole = entry.variations?.find(({ name }) => name === undefined);
    if (whole) {
      const position = within?.position ?? countPositionIn(this.source) ?? countPositionIn(entry) ?? 1;
      return content({ choices: [this.#parseVariation({ ...whole, position }, open, within)] });
    }
    const argument = `%${within?.position}$${within?.conversion ?? "lld"}`;
    const text = within ? entry.text.replaceAll("%arg", argument) : entry.text;
    const directives = this.#directivesIn(text.slice(0, LIMITS.messageLength), within?.position);
    // A translation is compared with its source instead, which says what to write.
    if (within && !this.source) this.#mistyped ??= findMistyped(directives, within, entry);
    const variables = directives
      .filter(({ raw }) => !SUBSTITUTION.test(raw))
      .map((directive) =>
        directive.raw === argument && text !== entry.text ? { ...directive, raw: "%arg" } : directive,
      );
    const choices = directives.flatMap((directive) => this.#substitute(directive, open) ?? []);
    const message = withProjectSyntax(text, this.source?.text ?? text, variables);
    return choices.length > 0 ? content({ ...message, choices }) : message;
  }

  /** The plural that a directive such as `%#@files@` stands for. */
  #substitute(directive: Variable, open: ReadonlySet<string>): Choice | undefined {
    const name = SUBSTITUTION.exec(directive.raw)?.[1];
    if (name === undefined) return undefined;
    const variation = this.#substitutions.get(name);
    // In a `.strings` file, the forms may be in another table.
    if (!variation) this.#undefined ??= this.entry.variations && directive.raw;
    if (!variation || open.has(name) || this.#budget-- <= 0) return undefined;
    const placed = { ...variation, position: variation.position ?? Number(directive.name) };
    return this.#parseVariation(placed, new Set([...open, name]), placed);
  }

  #parseVariation(
    { by, position, forms }: Variation,
    open: ReadonlySet<string>,
    within: Variation | undefined,
  ): Choice {
    const branches = forms.slice(0, MOST_SUBSTITUTIONS).map(({ label, entry }) => ({
      label,
      entry: this.#blamesOuterText ? undefined : entry,
      content: this.#parseEntry(entry, open, within),
    }));
    // Foundation takes `zero` for 0 in any language, and `other` for a form that is absent.
    if (by === "plural") return { variable: String(position), isImplicit: true, scheme: CLDR_WITH_ZERO, branches };
    return { isImplicit: true, scheme: "select", branches };
  }
}

export const runtime: Runtime = {
  parse: (entry, source) => new Assembler(entry, source).message(),
  repairs: ICU_REPAIRS,
  outcomes: {
    refusal: "users see `(null)`, garbage or the raw directive",
    unknownVariable: "users see garbage there, or the app crashes",
    emptyText: "blank",
  },
};

import type { Refusal, Variable } from "../../model/message.js";
import { quote } from "../../text/quote.js";

export interface PrintfDialect {
  /** Matches one directive at a `%`. Groups: `position` (the 1 of `%1$s`), `name`, `stars` and `conversion`. */
  readonly directive: RegExp;
  /** The kind of value that a conversion takes. None for one that takes any; `null` for one that takes no value. */
  typeOf(conversion: string): string | undefined | null;
  /** Numbered and unnumbered directives may share a text. */
  readonly mixesPositions?: boolean;
  /** The runtime fails when an unnamed argument is left over. */
  readonly needsAllArguments?: boolean;
}

export interface Directives {
  readonly variables: readonly Variable[];
  /** The text from the first `%` that starts no directive. */
  readonly stray?: string;
  /** Directives with a name or number stand beside ones without, which the dialect forbids. */
  readonly isMixed: boolean;
}

function numericType(conversion: string): string | undefined {
  if (/[diouxXb]$/.test(conversion)) return "integer";
  return /[aAeEfFgG]$/.test(conversion) ? "decimal" : undefined;
}

/** C, Objective-C and Swift. The length is part of the type: `%ld` reads other bytes than `%d`. */
export const C_PRINTF: PrintfDialect = {
  directive:
    /%(?:(?<position>[1-9]\d?)\$)?[-+ #0'I]{0,6}(?<stars>(?:\*|\d{1,4})?(?:\.(?:\*|\d{0,4}))?)(?<conversion>(?:hh?|ll?|[Lqjzt])?[diouxXaAeEfFgGcCsSpnm@]|<PRI\w{2,12}>)/y,
  typeOf(conversion) {
    if (conversion === "m") return null;
    const type = numericType(conversion);
    if (type === "integer") return `${/^[lqjzt]/.test(conversion) ? "long " : ""}integer`;
    return type ?? { s: "string", c: "character", "@": "object" }[conversion] ?? conversion;
  },
};

export const PYTHON_PRINTF: PrintfDialect = {
  directive:
    /%(?:\((?<name>[^()]{0,200})\))?[-+ #0]{0,6}(?<stars>(?:\*|\d{1,4})?(?:\.(?:\*|\d{0,4}))?)[hlL]?(?<conversion>[diouxXeEfFgGcrsa])/y,
  typeOf: (conversion) => (/[rsa]/.test(conversion) ? "string" : (numericType(conversion) ?? "character")),
  needsAllArguments: true,
};

export const PHP_PRINTF: PrintfDialect = {
  directive: /%(?:(?<position>[1-9]\d?)\$)?(?:[-+ 0]|'.){0,6}\d{0,4}(?:\.\d{1,4})?l?(?<conversion>[bcdeEfFgGosuxX])/y,
  typeOf: (conversion) => numericType(conversion) ?? (conversion === "s" ? "string" : "character"),
  mixesPositions: true,
};

/** Ruby's `format`, in which `%<name>d` is a named directive and `%{name}` a named string. */
export const RUBY_PRINTF: PrintfDialect = {
  directive:
    /%[-+ #0]{0,6}(?:(?<position>[1-9]\d?)\$)?(?:\d{0,4}(?:\.\d{1,4})?[<{](?<name>[^<>{}]{0,100})(?:(?<=<[^<>{}]{0,100})>|(?=\})))?[-+ #0]{0,6}(?<stars>(?:\*|\d{1,4})?(?:\.(?:\*|\d{0,4}))?)(?<conversion>[diouxXbBeEfgGaAcps]|(?<=\{[^<>{}]{0,100})\})/y,
  typeOf: (conversion) =>
    ({ s: "string", "}": "string", p: "inspected", c: "character", B: "integer" })[conversion] ??
    numericType(conversion),
};

/** The directives that take a value, and the text from the first `%` that starts no directive. */
function scanDirectives(text: string, dialect: PrintfDialect): { matches: RegExpExecArray[]; stray?: string } {
  const matches: RegExpExecArray[] = [];
  let stray: string | undefined;
  for (let at = text.indexOf("%"); at !== -1; at = text.indexOf("%", at)) {
    dialect.directive.lastIndex = at;
    const match = dialect.directive.exec(text);
    if (match) {
      at += match[0].length;
      if (dialect.typeOf(match.groups?.conversion ?? "") !== null) matches.push(match);
    } else if (text[at + 1] === "%") at += 2;
    else {
      stray ??= /^\S*/.exec(text.slice(at, at + 20))?.[0];
      at++;
    }
  }
  return { matches, stray };
}

/** `first` is the argument that the first unnumbered directive takes. */
export function directivesIn(text: string, dialect: PrintfDialect, first = 1): Directives {
  const { matches, stray } = scanDirectives(text, dialect);
  const variables: Variable[] = [];
  let unnumbered = 0;
  const next = (): string => String(first + unnumbered++);
  for (const { 0: raw, groups = {} } of matches) {
    const { position, name, stars = "", conversion = "" } = groups;
    for (const _ of stars.matchAll(/\*/g)) variables.push({ name: next(), raw, type: "integer" });
    // Java's `%<s` takes the previous argument again.
    const given = name ?? position ?? (raw[1] === "<" && !raw.endsWith(">") ? variables.at(-1)?.name : undefined);
    const isMandatory = given === undefined && dialect.needsAllArguments;
    variables.push({ name: given ?? next(), raw, type: dialect.typeOf(conversion) ?? undefined, isMandatory });
  }
  return { variables, stray, isMixed: !dialect.mixesPositions && unnumbered > 0 && unnumbered < variables.length };
}

export function toRefusal({ stray, isMixed }: Directives): Refusal | undefined {
  if (stray !== undefined) {
    const reason = `has ${quote(stray)}, which is not a complete format directive`;
    return {
      kind: "stray-percent",
      reason,
      remedy: "Write the placeholder as the source does, and a percent sign as `%%`.",
    };
  }
  if (!isMixed) return undefined;
  const reason = "mixes format directives that have a name or number with ones that have none";
  return { kind: "mixed-directives", reason, remedy: "Name or number all of them, and write a percent sign as `%%`." };
}

import type { Entry } from "../../model/document.js";
import { entriesWithin } from "../../model/variations.js";

/** A name that a message derives from one of its inputs, as in `local countPlural = count: plural`. */
export interface Local {
  readonly input: string;
  /** Set where it holds a plural category. */
  readonly pluralType?: Intl.PluralRuleType;
}

export interface Declarations {
  readonly locals: ReadonlyMap<string, Local>;
  /** The inputs that the source declares, which the code passes whether or not its text shows them. */
  readonly inputs: ReadonlySet<string>;
  /** Code that expects no markup asks for a plain string, from which any is left out. */
  readonly rendersMarkup: boolean;
}

const LOCAL = /^local (\w+) = (\w+): (\w+)/;

function toLocal(declaration: string): [string, Local][] {
  const [, name, input, formatter] = LOCAL.exec(declaration) ?? [];
  if (name === undefined || input === undefined) return [];
  const type = /\btype ?= ?ordinal/.test(declaration) ? "ordinal" : "cardinal";
  return [[name, { input, pluralType: formatter === "plural" ? type : undefined }]];
}

/** All locales of a message share their declarations, so that a translation need not repeat the source's. */
export function readDeclarations({ flags: own = [] }: Entry, source: Entry | undefined): Declarations {
  const inherited = source?.flags ?? [];
  return {
    locals: new Map([...inherited, ...own].flatMap(toLocal)),
    rendersMarkup: !source || entriesWithin(source).some(({ text }) => text.includes("{#")),
    inputs: new Set(inherited.filter((it) => it.startsWith("input ")).map((it) => it.slice("input ".length).trim())),
  };
}

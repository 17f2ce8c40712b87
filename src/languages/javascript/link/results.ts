/** What a value can turn out to be once imports and arguments are followed. */

import { ANY } from "../../../model/key-pattern.js";
import type { Lookup, SourceFile } from "../../../model/language.js";
import type { Library } from "../../../model/library.js";
import type { Constant, FunctionValue, ObjectValue, Value } from "../facts.js";

/** A function that looks up keys, with whatever it was bound to. */
export interface Translator extends Pick<Lookup, "namespaces" | "laterNamespaces" | "prefixes" | "use"> {
  readonly kind: "translator";
  readonly library: Library;
}

export interface Context {
  readonly file: SourceFile;
  /** The arguments of the calls being followed, by function. */
  readonly calls?: ReadonlyMap<number, readonly Results[]>;
}

export interface Closure<Kind extends string, Inner> {
  readonly kind: Kind;
  readonly value: Inner;
  readonly context: Context;
}

/** A string is a pattern, and `ANY` alone is a value of which nothing is known. */
export type Result =
  | string
  | Constant
  | Translator
  | Closure<"object", ObjectValue>
  | Closure<"function", FunctionValue>
  | (Closure<"list", readonly Value[]> & { readonly isOpen?: boolean })
  | { readonly kind: "module"; readonly file: SourceFile }
  /** An object that has messages as its properties, or the part of one at `path`. */
  | { readonly kind: "messages"; readonly library: Library; readonly path: readonly string[] }
  /** A library's export. */
  | { readonly kind: "export"; readonly library: Library; readonly name: string }
  /** An object that hands out a translator: an i18n instance, or what a hook returns. */
  | { readonly kind: "instance"; readonly translator: Translator };

/** All that one value may be. */
export type Results = readonly Result[];

export const UNKNOWN: Results = [ANY];

export function isAbsent(result: Result): boolean {
  return typeof result !== "string" && result.kind === "constant" && !result.value && result.value !== 0;
}

export function only<Kind extends Exclude<Result, string>["kind"]>(
  kind: Kind,
  results: Results,
): Extract<Result, { kind: Kind }>[] {
  return results.filter(
    (result): result is Extract<Result, { kind: Kind }> => typeof result !== "string" && result.kind === kind,
  );
}

/** Looks into the arguments of a call. */
export interface Inspector {
  evaluate(value: Value, context: Context): Results;
  member(objects: Results, name: string): Results;
  /** The strings among the results, and those in any list among them. */
  strings(results: Results): string[];
}

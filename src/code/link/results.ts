/** What a value can turn out to be once imports and arguments are followed. */

import { ANY, type Constant, type FunctionValue, type ObjectValue, type Value } from "../facts.js";
import type { SourceFile } from "../load-sources.js";

/** `custom`: known only by its name. `foreign`: a library whose ids are not written in the code. */
export type Library =
  "i18next" | "next-intl" | "formatjs" | "vue-i18n" | "svelte-i18n" | "chrome" | "custom" | "foreign";

export interface Translator {
  readonly kind: "translator";
  readonly library: Library;
  /** Absent: the default one. They and the prefixes are patterns. */
  readonly namespaces?: readonly string[];
  /** `useTranslation(["a", "b"])` loads `b`, but looks there only under `nsMode: "fallback"`. */
  readonly laterNamespaces?: readonly string[];
  readonly prefixes: readonly string[];
  /** `test` only asks whether the key exists. `group` may be given a key that holds others. */
  readonly use: "text" | "test" | "group";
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
  | Closure<"list", readonly Value[]>
  | { readonly kind: "module"; readonly file: SourceFile }
  /** A library's export. */
  | { readonly kind: "api"; readonly library: Library; readonly name: string }
  /** An object that hands out a translator: an i18n instance, or what a hook returns. */
  | { readonly kind: "holder"; readonly translator: Translator };

/** Every possibility. */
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

/** Reads what a library is given. */
export interface Inspector {
  member(objects: Results, name: string): Results;
  /** The strings among the results, and those in any list among them. */
  strings(results: Results): string[];
}

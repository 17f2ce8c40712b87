import { ANY, isStatic, LONGEST_KEY } from "../../../model/key-pattern.js";
import type { SourceFile } from "../../../model/language.js";
import { type FunctionValue, moduleFacts, NOTHING, type ObjectValue, type Value } from "../facts.js";
import type { Libraries } from "./libraries.js";
import type { Modules } from "./modules.js";
import { type Closure, type Context, type Inspector, isAbsent, type Result, type Results, UNKNOWN } from "./results.js";

const MOST_RESULTS = 32;
const MOST_DEPTH = 40;
/** The steps that one site may take. Past them everything is unknown, so that no code can make following it slow. */
const MOST_STEPS = 3000;

/** Works out what values can be, across files. It reads code and never runs it. */
export class Evaluator implements Inspector {
  readonly #modules: Modules;
  readonly #libraries: Libraries;
  #steps = 0;
  #depth = 0;

  constructor(modules: Modules, libraries: Libraries) {
    this.#libraries = libraries;
    this.#modules = modules;
  }

  /** Starts the allowance of steps afresh. */
  begin(): void {
    this.#steps = 0;
  }

  /** With an allowance of its own, so that the result is the same whichever site asks first. */
  evaluateApart(value: Value, context: Context): Results {
    const steps = this.#steps;
    this.#steps = 0;
    const results = this.evaluate(value, context);
    this.#steps = steps;
    return results;
  }

  evaluate(value: Value, context: Context): Results {
    if (typeof value === "string") return [value];
    if (value === null || ++this.#steps > MOST_STEPS || this.#depth > MOST_DEPTH) return UNKNOWN;
    this.#depth++;
    const results = this.#compound(value, context);
    this.#depth--;
    return bounded(results);
  }

  #compound(value: Exclude<Value, string | null>, context: Context): Results {
    const inner = (part: Value): Results => this.evaluate(part, context);
    switch (value.kind) {
      case "constant":
        return [value];
      case "object":
        return [{ kind: "object", value, context }];
      case "function":
        return [{ kind: "function", value, context }];
      case "list":
        return [{ kind: "list", value: value.parts, context, isOpen: value.isOpen }];
      case "either":
        return value.parts.flatMap(inner);
      case "join":
        return value.parts.reduce<string[]>((heads, part) => joined(heads, inner(part)), [""]);
      case "default": {
        const given = inner(value.value);
        const present = given.filter((result) => !isAbsent(result) && !(value.skipsEmpty && result === ""));
        const isSettled = present.length === given.length && !given.includes(ANY) && !given.includes("");
        return isSettled ? given : [...present, ...inner(value.fallback)];
      }
      case "guarded":
        return inner(value.value).filter((result) => typeof result !== "string" || !value.excluded.includes(result));
      case "global":
        return [this.#libraries.global(value.name)];
      case "parameter": {
        const args = context.calls?.get(value.functionId);
        return args ? (args[value.index] ?? [NOTHING]) : UNKNOWN;
      }
      case "import":
        return this.#import(value.source, value.name, context.file);
      case "member":
        return inner(value.name).flatMap((name) => {
          const text = asText(name);
          if (!isStatic(text)) return UNKNOWN;
          // What an imported function returns is no component, so that a `$t` in it may be the project's own.
          return this.member(inner(value.object), text, !isImportedCall(value.object));
        });
      case "call":
        return inner(value.callee).flatMap((callee) => this.#call(callee, value.args, context));
    }
  }

  #call(callee: Result, args: readonly Value[], context: Context): Results {
    if (typeof callee === "string" || (callee.kind !== "export" && callee.kind !== "function")) return UNKNOWN;
    const given = args.map((arg) => this.evaluate(arg, context));
    if (callee.kind === "export") return [this.#libraries.call(callee.library, callee.name, given, this)];
    return this.evaluate(callee.value.returns, callContext(callee, given));
  }

  /** A module that a library's compiler wrote stands for the library, though it may be in the repository. */
  #resolve(source: string, from: SourceFile): SourceFile | undefined {
    const isCompiled = this.#libraries.findByModule(source)?.calls?.properties?.kind === "functions";
    return isCompiled ? undefined : this.#modules.resolveFile(source, from.path);
  }

  #import(source: string, name: string, from: SourceFile): Results {
    const file = this.#resolve(source, from);
    if (!file) return [this.#libraries.imported(source, name)];
    return name === "*" ? [{ kind: "module", file }] : (this.#export(file, name, new Set()) ?? UNKNOWN);
  }

  /** Modules may pass one another on in a ring, so each one that is entered counts as a step and as a level. */
  #export(file: SourceFile, name: string, seen: Set<SourceFile>): Results | undefined {
    if (++this.#steps > MOST_STEPS || this.#depth > MOST_DEPTH) return UNKNOWN;
    this.#depth++;
    const results = this.#findExport(file, name, seen);
    this.#depth--;
    return results;
  }

  #findExport(file: SourceFile, name: string, seen: Set<SourceFile>): Results | undefined {
    const { exports, reexports } = moduleFacts(file);
    if (exports.has(name)) return this.evaluate(exports.get(name) ?? null, { file });
    if (seen.has(file)) return undefined;
    seen.add(file);
    let fromLibrary: Result = ANY;
    for (const source of reexports) {
      const next = this.#resolve(source, file);
      const found = next && this.#export(next, name, seen);
      if (found) return found;
      if (!next && fromLibrary === ANY) fromLibrary = this.#libraries.imported(source, name);
    }
    if (fromLibrary !== ANY) return [fromLibrary];
    // `module.exports = { name }`
    const whole = seen.size === 1 ? exports.get("default") : undefined;
    return whole ? this.member(this.evaluate(whole, { file }), name) : undefined;
  }

  /** An unknown object that `mayBeComponent` has the methods that a library gives to every component. */
  member(objects: Results, name: string, mayBeComponent = true): Results {
    return bounded(
      objects.flatMap((object) => (object === ANY && !mayBeComponent ? UNKNOWN : this.#member(object, name))),
    );
  }

  #member(object: Result, name: string): Results {
    // In `Array.isArray(ns) ? ns[0] : ns`, a string never takes the first branch.
    if (typeof object === "string")
      return name === "0" && isStatic(object) ? [] : [this.#libraries.componentMethod(name)];
    switch (object.kind) {
      case "constant":
        return [NOTHING];
      case "object":
        return this.#property(object, name);
      case "list":
        return /^\d+$/.test(name) ? this.evaluate(object.value[Number(name)] ?? null, object.context) : UNKNOWN;
      case "module":
        return this.#export(object.file, name, new Set()) ?? UNKNOWN;
      case "translator":
        return [this.#libraries.translatorMember(object, name)];
      case "messages":
        return [this.#libraries.messagesMember(object, name)];
      case "instance":
        return [this.#libraries.instanceMember(object.translator, name)];
      default:
        return UNKNOWN;
    }
  }

  #property({ value, context }: Closure<"object", ObjectValue>, name: string): Results {
    if (value.properties.has(name)) return this.evaluate(value.properties.get(name) ?? null, context);
    if (value.spreads.length === 0) return [NOTHING];
    if (this.#depth >= MOST_DEPTH) return UNKNOWN;
    this.#depth++;
    const results = value.spreads.flatMap((spread) => this.member(this.evaluate(spread, context), name));
    this.#depth--;
    return results;
  }

  strings(results: Results): string[] {
    const items = results.flatMap((result) =>
      typeof result !== "string" && result.kind === "list"
        ? result.value.flatMap((item) => this.evaluate(item, result.context))
        : [result],
    );
    return [...new Set(items.filter((item) => !isAbsent(item)).map(asText))];
  }
}

/** The context inside a function that is called with those arguments. */
export function callContext({ value, context }: Closure<"function", FunctionValue>, args: readonly Results[]): Context {
  return { file: context.file, calls: new Map(context.calls).set(value.id, args) };
}

function isImportedCall(value: Value): boolean {
  const callee = typeof value === "object" && value?.kind === "call" ? value.callee : null;
  return typeof callee === "object" && callee?.kind === "import";
}

function bounded(results: Results): Results {
  const distinct = results.length > 1 ? [...new Set(results)] : results;
  return distinct.length > MOST_RESULTS ? UNKNOWN : distinct;
}

function asText(result: Result): string {
  if (typeof result === "string") return result;
  return result.kind === "constant" && typeof result.value === "number" ? String(result.value) : ANY;
}

function joined(heads: readonly string[], parts: Results): string[] {
  const tails = heads.length * parts.length > MOST_RESULTS ? [ANY] : parts.map(asText);
  return heads.flatMap((head) =>
    tails.map((tail) =>
      (head.length + tail.length > LONGEST_KEY ? head + ANY : head + tail).replaceAll(ANY + ANY, ANY),
    ),
  );
}

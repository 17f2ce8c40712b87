import { obtain } from "../model/collections.js";
import type { Gravity, RuleInfo, Severity } from "../model/finding.js";
import { normalizeLocale } from "../model/locale.js";
import { gitignore } from "../text/gitignore.js";
import { matchesWildcard } from "../text/wildcard.js";
import type { Config } from "./config.js";

/** What a finding is about, as far as the config can select on it. */
export interface Scope {
  readonly path: string;
  /** For a missing translation, the file that lacks it. */
  readonly otherPath?: string;
  readonly locale?: string;
  readonly namespace?: string;
  readonly key?: string;
}

export interface Verdict {
  readonly severity: Severity;
  /** The config names this severity. */
  readonly isConfigured?: boolean;
}

const VERDICTS: Readonly<Record<Severity, Verdict>> = {
  error: { severity: "error" },
  warning: { severity: "warning" },
  info: { severity: "info" },
};

type Test = (scope: Scope) => boolean;

function remembering(test: (value: string) => boolean): (value: string) => boolean {
  const known = new Map<string, boolean>();
  return (value) => obtain(known, value, () => test(value));
}

/** `folder` leads from where the patterns start to where the paths do. */
function anyPath(patterns: readonly string[], folder = ""): (path: string) => boolean {
  if (patterns.length === 0) return () => false;
  const matches = gitignore(patterns);
  return remembering((path) => matches(folder + path));
}

export function ignoredPaths({ ignore, folder }: Config): (path: string) => boolean {
  return anyPath(ignore.paths, folder);
}

export function anyLocale(patterns: readonly string[]): (locale: string) => boolean {
  const wanted = patterns.map((pattern) => normalizeLocale(pattern).replaceAll("_", "-").toLowerCase());
  return remembering((locale) => wanted.some((pattern) => matchesWildcard(pattern, locale.toLowerCase())));
}

/** A pattern matches the key, or `namespace:key`. */
function anyKey(patterns: readonly string[]): (key: string, namespace: string | undefined) => boolean {
  if (patterns.length === 0) return () => false;
  const matches = remembering((key) => patterns.some((pattern) => matchesWildcard(pattern, key)));
  return (key, namespace) => matches(key) || (!!namespace && matches(`${namespace}:${key}`));
}

function compileTests(
  { paths, locales, keys }: Partial<Record<"paths" | "locales" | "keys", readonly string[]>>,
  folder: string | undefined,
): Test[] {
  const [isPath, isLocale, isKey] = [anyPath(paths ?? [], folder), anyLocale(locales ?? []), anyKey(keys ?? [])];
  const tests: (Test | false)[] = [
    !!paths && (({ path, otherPath }) => isPath(path) || (otherPath !== undefined && isPath(otherPath))),
    !!locales && (({ locale }) => locale !== undefined && isLocale(locale)),
    !!keys && (({ key, namespace }) => key !== undefined && isKey(key, namespace)),
  ];
  return tests.filter((test) => test !== false);
}

/** What the config makes of a rule's problem. */
export class Policy {
  /** Differs between any two policies that can judge a problem differently. */
  readonly id: string;
  /** Without `ignore` and `overrides`, a problem's scope makes no difference, and need not be worked out. */
  readonly isSelective: boolean;
  readonly ignoresKey: (key: string, namespace: string | undefined) => boolean;
  readonly #config: Config;
  readonly #isLater: boolean;
  readonly #ignores: readonly Test[];
  readonly #overriddenKeys: readonly ((key: string, namespace: string | undefined) => boolean)[];
  readonly #overrides: readonly { readonly tests: readonly Test[]; readonly rules: Config["rules"] }[];

  constructor(config: Config, mode: "inline" | "later") {
    const { rules, ignore, overrides, folder } = config;
    this.id = JSON.stringify([mode, rules, ignore, overrides, folder]);
    this.ignoresKey = anyKey(ignore.keys);
    this.#config = config;
    this.#isLater = mode === "later";
    this.#ignores = compileTests(
      Object.fromEntries(Object.entries(ignore).filter(([, patterns]) => patterns.length > 0)),
      folder,
    );
    this.#overrides = overrides
      .map((override) => ({ tests: compileTests(override, folder), rules: override.rules }))
      .reverse();
    this.#overriddenKeys = overrides.flatMap(({ keys }) => (keys ? anyKey(keys) : []));
    this.isSelective = this.#ignores.length + overrides.length > 0;
  }

  ignores(scope: Scope): boolean {
    for (const test of this.#ignores) if (test(scope)) return true;
    return false;
  }

  /** Equal for any two keys of one file that the overrides treat alike. */
  overridesOfKey(key: string, namespace: string | undefined): string {
    return this.#overriddenKeys.map((matches) => matches(key, namespace)).join();
  }

  #configuredIn(scope: Scope, { id }: RuleInfo): Severity | "off" | undefined {
    if (this.ignores(scope)) return "off";
    const override = this.#overrides.find(({ tests, rules }) => rules[id] && tests.every((test) => test(scope)));
    return (override ?? this.#config).rules[id];
  }

  /** `undefined` for a problem that is not to be reported. A policy that `isSelective` needs its `scope`. */
  judge(rule: RuleInfo, problem: Gravity, scope?: Scope): Verdict | undefined {
    const configured = scope ? this.#configuredIn(scope, rule) : this.#config.rules[rule.id];
    if (configured === "off") return undefined;
    const { atMost, isFatal, isLag, asGraveAs } = problem;
    if (atMost === "info") return VERDICTS.info;
    if (configured) return { severity: configured, isConfigured: true };
    const peer = asGraveAs && this.judge(asGraveAs, { atMost, isFatal, isLag }, scope);
    if (peer?.severity === "error") return peer;
    const severity = isFatal ? "error" : rule.severity;
    const isSoftened = atMost === "warning" || (isLag && this.#isLater);
    return VERDICTS[isSoftened && severity === "error" ? "warning" : severity];
  }
}

import { type Catalog, type Unit, unitsIn } from "../model/catalog.js";
import type { Choice } from "../model/message.js";
import { namedHosts } from "../text/hosts.js";
import { findCount } from "./count.js";
import { type ParsedUnit, parseUnit } from "./parsed-unit.js";
import type { LocalePlurals } from "./plurals.js";

/** Stands for the selector of a plural whose number the runtime supplies itself. */
export const IMPLICIT_SELECTOR = "";

/** The messages of one catalog's source. Every locale compares with them, so each is parsed once. */
export class SourceMessages {
  readonly #parsed = new WeakMap<Unit, ParsedUnit>();
  #hosts: readonly string[] | undefined;
  #countPairs: ReadonlySet<string> | undefined;

  constructor(
    readonly catalog: Catalog,
    private readonly plurals: LocalePlurals,
  ) {}

  parse(unit: Unit): ParsedUnit {
    return this.#parsed.get(unit) ?? this.#parseAnew(unit);
  }

  #parseAnew(unit: Unit): ParsedUnit {
    const parsed = parseUnit(unit, this.plurals, this.catalog.runtime);
    this.#parsed.set(unit, parsed);
    return parsed;
  }

  /** Whether any message of the source names a host at or below this domain. */
  namesDomain(domain: string): boolean {
    this.#hosts ??= [
      ...new Set([...unitsIn(this.catalog.source)].flatMap(({ entry }) => namedHosts(entry.linkedText ?? entry.text))),
    ];
    return this.#hosts.some((host) => `.${host}`.endsWith(`.${domain}`));
  }

  /** Whether some plural of the source is picked by the variable `selector`, and shows its number as `display`. */
  showsCountAs(selector: string, display: string): boolean {
    this.#countPairs ??= new Set(
      [...unitsIn(this.catalog.source)].flatMap((unit) => this.parse(unit).content.choices).flatMap(countPairs),
    );
    return this.#countPairs.has(`${selector} ${display}`);
  }
}

function countPairs(choice: Choice): string[] {
  if (choice.scheme === "select") return [];
  const selector = choice.isImplicit ? IMPLICIT_SELECTOR : choice.variable;
  return [...findCount(choice).names].filter((name) => name !== choice.variable).map((name) => `${selector} ${name}`);
}

/** Reads what one call or element gives its message to fill in. */

import { ANY } from "../../../model/key-pattern.js";
import { type PassedValues, UNSEEN_VALUES } from "../../../model/language.js";
import { CUSTOM_LIBRARY, type Library, type ValueArguments } from "../../../model/library.js";
import type { Site, Value } from "../facts.js";
import { type Inspector, isAbsent, only, type Result, type Results } from "./results.js";

const NO_VALUES: PassedValues = { names: [], isPartial: false };
const MOST_SPREADS = 4;
/** The props of an element that hold values or tags. */
const VALUE_PROPS = ["values", "components", "tOptions", "places", "args"];

function together(parts: readonly PassedValues[]): PassedValues {
  return {
    names: [...new Set(parts.flatMap(({ names }) => names))],
    isPartial: parts.some((part) => part.isPartial),
    fixedNumbers: parts.flatMap(({ fixedNumbers = [] }) => fixedNumbers),
  };
}

/** Where a value may be one of several, only what all of them hold is certain. */
function inCommon([first = NO_VALUES, ...others]: readonly PassedValues[]): PassedValues {
  if (others.length === 0) return first;
  const names = first.names.filter((name) => others.every((other) => other.names.includes(name)));
  return { names, isPartial: [first, ...others].some((each) => each.isPartial || each.names.length > names.length) };
}

function isNumber(value: Value | undefined): boolean {
  return typeof value === "object" && value?.kind === "constant" && typeof value.value === "number";
}

/** The names in an object, or the indexes of a list. */
export function namesIn(results: Results, inspector: Inspector, depth = 0): PassedValues {
  const namesInOne = (result: Result): PassedValues => {
    if (isAbsent(result)) return NO_VALUES;
    if (typeof result === "string" || depth > MOST_SPREADS) return UNSEEN_VALUES;
    if (result.kind === "list") {
      return { names: result.value.map((_, index) => String(index)), isPartial: result.isOpen === true };
    }
    if (result.kind !== "object") return UNSEEN_VALUES;
    const { properties, spreads } = result.value;
    const spread = spreads.map((value) => namesIn(inspector.evaluate(value, result.context), inspector, depth + 1));
    const names = [...properties.keys()];
    const fixedNumbers = names.filter((name) => isNumber(properties.get(name)));
    return together([{ names, isPartial: false, fixedNumbers }, ...spread]);
  };
  return inCommon(results.map(namesInOne));
}

/** `args` start with the key, or with the props of an element. */
export function passedValues(
  library: Library,
  site: Site,
  args: readonly Results[],
  inspector: Inspector,
): PassedValues {
  const form = library.calls?.values;
  // A component of the project's own may make values of any of its props.
  if (!form || (library === CUSTOM_LIBRARY && site.form === "element")) return UNSEEN_VALUES;
  const passed =
    site.form === "element"
      ? inProps(form, site, args[0] ?? [], inspector)
      : inArguments(library, form, args, inspector);
  // Given no values at all, most libraries return the message as it is written.
  const mayBeFilledLater = site.isReworked && (library.keepsPlaceholders || passed.names.length === 0);
  return mayBeFilledLater ? { ...passed, isPartial: true } : passed;
}

/** `formatString` fills `{0}` from the list of its values, and `{name}` from the first of them. */
export function formatValues(list: Results, inspector: Inspector): PassedValues {
  const indexes = namesIn(list, inspector);
  if (indexes.names.length === 0) return indexes;
  return together([indexes, namesIn(inspector.member(list, "0"), inspector)]);
}

function inProps({ countNames = [] }: ValueArguments, site: Site, props: Results, inspector: Inspector): PassedValues {
  const { names: written, isPartial } = namesIn(props, inspector);
  const children = site.childNames ?? [];
  const names = [
    ...written.filter((name) => name === "count" || name === "context"),
    ...(written.includes("plural") || written.includes("choice") ? countNames : []),
    ...children.filter((name) => name !== ANY),
  ];
  return together([
    { names, isPartial: isPartial || children.includes(ANY) },
    ...VALUE_PROPS.filter((name) => written.includes(name)).map((name) =>
      namesIn(inspector.member(props, name), inspector),
    ),
  ]);
}

function isCollection(arg: Results): boolean {
  return only("object", arg).length + only("list", arg).length > 0;
}

function inArguments(
  library: Library,
  form: ValueArguments,
  [first = [], ...afterKey]: readonly Results[],
  inspector: Inspector,
): PassedValues {
  const given = afterKey.filter((arg) => !arg.every(isAbsent));
  const holder = given.find(isCollection) ?? (form.option?.isRequired && isCollection(first) ? first : undefined);
  const others = given.filter((arg) => arg !== holder).flat();
  // Beside an object of values, anything else is a default text, a number or more options.
  const mayBeValues = library.calls?.takesPositionalValues ? others.length > 0 : others.includes(ANY);
  const isUnseen = library === CUSTOM_LIBRARY ? others.length > 0 : !holder && mayBeValues;
  const passed = holder ? inOptions(form, holder, inspector) : NO_VALUES;
  const hasCount = others.length > 0 || passed.names.some((name) => form.countNames?.includes(name));
  return together([passed, { names: hasCount ? (form.countNames ?? []) : [], isPartial: isUnseen }]);
}

function inOptions({ option, opaqueOptions }: ValueArguments, options: Results, inspector: Inspector): PassedValues {
  const own = namesIn(options, inspector);
  if (option && (option.isRequired || own.names.includes(option.name))) {
    const count = { names: own.names.filter((name) => name === "count"), isPartial: own.isPartial };
    return together([namesIn(inspector.member(options, option.name), inspector), count]);
  }
  const isOpaque = (name: string): boolean =>
    opaqueOptions?.test(name) === true && !onlySetsEscaping(namesIn(inspector.member(options, name), inspector));
  return own.names.some(isOpaque) ? { ...own, isPartial: true } : own;
}

/** As `interpolation: { escapeValue: false }` does, which fills nothing in. */
function onlySetsEscaping({ names, isPartial }: PassedValues): boolean {
  return !isPartial && names.join() === "escapeValue";
}

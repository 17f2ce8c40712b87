/** Turns a chain of properties that starts at a library's messages into a lookup. */

import { ANY } from "../../../model/key-pattern.js";
import { type Lookup, PLAIN_LOOKUP, type SourceFile } from "../../../model/language.js";
import type { Library } from "../../../model/library.js";
import type { Site, Value } from "../facts.js";
import { stepsToTexts } from "../names.js";
import type { Evaluator } from "./evaluate.js";
import { formatValues, passedValues } from "./passed-values.js";
import { only } from "./results.js";

/** What follows a message's own path where the code goes on to work with its text or its list. */
const AFTER_TEXT = /(^|\.)length$/;

/** The messages may be a few properties down, as in `texts.strings.title` or on a CommonJS module. */
const MOST_STEPS_DOWN = 2;

function findMessages(start: Value, path: readonly Value[], file: SourceFile, evaluator: Evaluator) {
  let results = evaluator.evaluate(start, { file });
  for (let steps = 0; ; steps++) {
    const [messages] = only("messages", results);
    if (messages) return { messages, rest: path.slice(steps) };
    const name = path[steps];
    if (typeof name !== "string" || steps >= MOST_STEPS_DOWN) return undefined;
    results = evaluator.member(results, name);
  }
}

/** An object of texts that comes as a prop or from a hook is known by its name alone. */
function guessMessages(site: Site, path: readonly Value[], file: SourceFile, evaluator: Evaluator, library?: Library) {
  const steps = stepsToTexts(site.name);
  if (!library || steps === undefined) return undefined;
  if (steps === 0 && !evaluator.evaluate(site.callee, { file }).includes(ANY)) return undefined;
  return { messages: { library, path: [] }, rest: path.slice(steps) };
}

/** `textsLibrary` is the one, among the project's dependencies, that holds its texts in an object. */
export function propertyLookups(site: Site, file: SourceFile, evaluator: Evaluator, textsLibrary?: Library): Lookup[] {
  const [chain, ...given] = site.args;
  if (typeof chain !== "object" || chain?.kind !== "list") return [];
  const followed = findMessages(site.callee, chain.parts, file, evaluator);
  const found = followed ?? guessMessages(site, chain.parts, file, evaluator, textsLibrary);
  if (!found) return [];
  const { messages, rest } = found;
  const { library } = messages;
  const isFunction = library.calls?.properties?.kind === "functions";
  const whole = [...messages.path, ...rest].filter((name, index) => !(isFunction && index === 0 && name === "m"));
  // A message that is a function has no parts, and calling anything else calls a method of it.
  const own = isFunction ? whole.slice(0, 1) : whole.slice(0, site.isCalled ? -1 : undefined);
  const isByName = !isFunction && site.isCalled && whole.length === 1 && whole[0] === "getString";
  const path = isByName ? given.slice(0, 1) : own;
  const parts = path.flatMap((name, index) => (index > 0 ? [".", name] : [name]));
  const keys = evaluator.strings(evaluator.evaluate({ kind: "join", parts }, { file }));
  const args = given.slice(0, 1).map((arg) => evaluator.evaluate(arg, { file }));
  const calledWith = isFunction && site.isCalled ? passedValues(library, site, [[ANY], ...args], evaluator) : undefined;
  const formattedWith = !isFunction && !site.isCalled && args[0] ? formatValues(args[0], evaluator) : undefined;
  const { line, column, isSilenced = false, isGuarded = false } = site;
  return keys
    .map((key) => (isFunction ? key : key.replace(AFTER_TEXT, "")))
    .filter((key) => key !== "")
    .map((key) => ({
      ...PLAIN_LOOKUP,
      keys: [key],
      library: library.id,
      origin: followed ? library.id : `${library.id} ${site.name.split(".")[stepsToTexts(site.name) ?? 0]}`,
      isKnown: followed !== undefined,
      line,
      column,
      isSilenced,
      // Something else may go by that name in any one place.
      isConditional: keys.length > 1 || !followed,
      // `getString` gives `null` for an absent key, and is how code tries one.
      mayBeAbsent: isGuarded || isByName === true,
      values: calledWith ?? formattedWith,
    }));
}

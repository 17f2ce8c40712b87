import type { Entry } from "../model/document.js";
import { type Branch, type Choice, type Content, everyContent, type Tag, type Variable } from "../model/message.js";
import { isBlank, type ParsedUnit } from "./parsed-unit.js";
import { reachOf } from "./plural-reach.js";

/** One branch taken at one choice. */
export interface Turn {
  readonly choice: Choice;
  readonly branch: Branch;
  /** The numbers that take it. Absent for a select, and where the locale's rules are not known. */
  readonly numbers: readonly number[] | undefined;
}

/** One way in which a message can come out. */
export interface Rendering {
  readonly entry: Entry;
  readonly turns: readonly Turn[];
  /** What this branch itself, and the text around it, holds. */
  readonly variables: readonly Variable[];
  readonly tags: readonly Tag[];
  /** What the choices beside it can add. Counting them all keeps the renderings as few as the branches. */
  readonly beside: readonly Content[];
}

function* below(content: Content, outer: Rendering, parsed: ParsedUnit): Iterable<Rendering> {
  const variables = [...outer.variables, ...content.variables];
  const tags = [...outer.tags, ...content.tags];
  if (content.choices.length === 0) yield { ...outer, variables, tags };
  for (const choice of content.choices) {
    const others = content.choices.filter((other) => other !== choice).flatMap((other) => other.branches);
    const beside = [...outer.beside, ...others.flatMap((branch) => [...everyContent(branch.content)])];
    const reach = reachOf(choice, parsed.locale, parsed.unit.file.document.pluralForms);
    for (const [index, branch] of choice.branches.entries()) {
      const turns = [...outer.turns, { choice, branch, numbers: reach?.numbers[index] }];
      yield* below(branch.content, { entry: branch.entry ?? outer.entry, turns, variables, tags, beside }, parsed);
    }
  }
}

/** One for each innermost branch, but for those that are empty or refused. */
export function renderingsOf(parsed: ParsedUnit): Rendering[] {
  const whole: Rendering = { entry: parsed.unit.entry, turns: [], variables: [], tags: [], beside: [] };
  const isRefused = (entry: Entry): boolean =>
    parsed.refusals.some((it) => it.entry === entry && !it.refusal.isTolerated);
  return [...below(parsed.content, whole, parsed)].filter(({ entry }) => !isBlank(entry) && !isRefused(entry));
}

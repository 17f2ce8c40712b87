import { isBlank } from "../model/blank.js";
import type { Entry } from "../model/document.js";
import { type Branch, type Choice, type Content, everyContent, type Tag, type Variable } from "../model/message.js";
import { formUsage, type ParsedUnit } from "./parsed-unit.js";

/** One branch taken at one choice. */
export interface Selection {
  readonly choice: Choice;
  readonly branch: Branch;
  /** The numbers that take it. Absent for a select, and where the locale's rules are not known. */
  readonly numbers: readonly number[] | undefined;
}

/** One way in which a message can come out. */
export interface Rendering {
  readonly entry: Entry;
  readonly selections: readonly Selection[];
  /** What this branch itself, and the text around it, holds. */
  readonly variables: readonly Variable[];
  readonly tags: readonly Tag[];
  /** What the choices beside it can add. Counting them all keeps the renderings as few as the branches. */
  readonly beside: readonly Content[];
}

function* renderingsBelow(content: Content, outer: Rendering, parsed: ParsedUnit): Iterable<Rendering> {
  const variables = [...outer.variables, ...content.variables];
  const tags = [...outer.tags, ...content.tags];
  if (content.choices.length === 0) yield { ...outer, variables, tags };
  for (const choice of content.choices) {
    const others = content.choices.filter((other) => other !== choice).flatMap((other) => other.branches);
    const beside = [...outer.beside, ...others.flatMap((branch) => [...everyContent(branch.content)])];
    const usage = formUsage(choice, parsed);
    for (const [index, branch] of choice.branches.entries()) {
      const selections = [...outer.selections, { choice, branch, numbers: usage?.numbers[index] }];
      yield* renderingsBelow(
        branch.content,
        { entry: branch.entry ?? outer.entry, selections, variables, tags, beside },
        parsed,
      );
    }
  }
}

/** One for each innermost branch, but for those that are empty or refused. */
export function listRenderings(parsed: ParsedUnit): Rendering[] {
  const whole: Rendering = { entry: parsed.unit.entry, selections: [], variables: [], tags: [], beside: [] };
  const isRefused = (entry: Entry): boolean =>
    parsed.refusals.some((it) => (it.entry === entry || it.refusal.entry !== undefined) && !it.refusal.isTolerated);
  return [...renderingsBelow(parsed.content, whole, parsed)].filter(
    ({ entry }) => !isBlank(entry) && !isRefused(entry),
  );
}

import { type KeyNode, type KeyTree, lineageOf } from "./key-tree.js";

/** One level of a key. */
export interface Step {
  readonly name: string;
  /** It is an index into a list. */
  readonly isIndex?: boolean;
  /** How the source writes it. */
  readonly written?: string;
}

/** How a translation spreads a dotted key over levels, compared with its source. */
export type Nesting = "same" | "flat" | "nested";

function stepsOf(node: KeyNode, { file, root }: KeyTree): Step[] {
  return lineageOf(node).map(({ name, parent, field }) => ({
    name,
    isIndex: parent !== root && parent?.container?.isList,
    written: file.text.slice(field?.start, field?.keyEnd),
  }));
}

function hasGroups({ root }: KeyTree): boolean {
  return root.children.some(({ container }) => container && !container.isList);
}

export function nestingOf(target: KeyTree, source: KeyTree): Nesting {
  const dotted = target.file.document.entries.flatMap(({ key }) => (key.includes(".") && target.nodes.get(key)) || []);
  const differences = dotted.flatMap((node) => {
    const twin = source.nodes.get(node.key);
    return twin ? Math.sign(lineageOf(node).length - lineageOf(twin).length) : [];
  });
  if (differences.length > 0) {
    const mean = differences.reduce((sum, difference) => sum + difference) / differences.length;
    return Math.abs(mean) <= 0.5 ? "same" : mean < 0 ? "flat" : "nested";
  }
  // With no dotted key in common, each file's own habit must tell.
  if (!dotted.some(({ key }) => !key.includes(" ")) || hasGroups(target) === hasGroups(source)) return "same";
  return hasGroups(target) ? "nested" : "flat";
}

function nameOf(steps: readonly Step[]): string {
  return steps.map(({ name }) => name).join(".");
}

/** The levels of `key`, which is the source's `model` or another plural form of it. Empty where they cannot be told. */
export function pathOf(key: string, model: string, source: KeyTree, nesting: Nesting): Step[] {
  const node = source.nodes.get(model);
  // A key that comes from an alias is not written out, so that a number in it may or may not be an index.
  if (!node && /\.\d+(?:\.|$)/.test(model)) return [];
  const steps: Step[] = node ? stepsOf(node, source) : model.split(".").map((name) => ({ name }));
  const kept = steps.filter((_, at) => `${key}.`.startsWith(`${nameOf(steps.slice(0, at + 1))}.`));
  const rest = key.slice(kept.length > 0 ? nameOf(kept).length + 1 : 0);
  const path = rest === "" && kept.length > 0 ? kept : [...kept, { name: rest }];
  if (nesting === "same") return path;
  if (nesting === "nested") {
    const isSentence = (name: string): boolean => /\s|^\.|\.\.|\.$/.test(name);
    return path.flatMap((step) =>
      step.name.includes(".") && !isSentence(step.name) ? step.name.split(".").map((name) => ({ name })) : step,
    );
  }
  const firstIndex = path.findIndex(({ isIndex }) => isIndex);
  const joined = firstIndex === -1 ? path : path.slice(0, firstIndex);
  return [{ name: nameOf(joined) }, ...path.slice(joined.length)];
}

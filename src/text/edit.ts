export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Replaces a span of a text. An empty span inserts; an empty `text` deletes. */
export interface Edit extends Span {
  readonly text: string;
}

export function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

export function deletion({ start, end }: Span): Edit {
  return { start, end, text: "" };
}

/** Insertions at one place keep their order. */
export function inOrder<Item extends Span>(spans: readonly Item[]): Item[] {
  return spans.toSorted((one, other) => one.start - other.start || one.end - other.end);
}

export function overlap(edits: readonly Edit[]): boolean {
  return inOrder(edits).some((edit, index, all) => edit.start < (all[index - 1]?.end ?? 0));
}

/** All offsets are into `text` as it is given. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let at = 0;
  for (const edit of inOrder(edits)) {
    result += text.slice(at, edit.start) + edit.text;
    at = Math.max(at, edit.end);
  }
  return result + text.slice(at);
}

/** The same edit, without the characters at either end that it would leave as they are. */
export function narrowed(text: string, edit: Edit): Edit {
  const [before, after] = [[...text.slice(edit.start, edit.end)], [...edit.text]];
  let { start, end } = edit;
  while (before.length > 0 && before[0] === after[0]) {
    start += (before.shift() as string).length;
    after.shift();
  }
  while (before.length > 0 && before.at(-1) === after.at(-1)) {
    end -= (before.pop() as string).length;
    after.pop();
  }
  return { start, end, text: after.join("") };
}

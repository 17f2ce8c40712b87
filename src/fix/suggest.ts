import { createHash } from "node:crypto";
import { Anchors } from "../compare/anchors.js";
import type { CatalogChange, Changes } from "../compare/catalog-change.js";
import { isTranslationUntouched } from "../compare/rewordings.js";
import { endOfLine, startOfLine } from "../formats/editing/lines.js";
import { type Bundle, filesIn } from "../model/catalog.js";
import { groupBy, obtain } from "../model/collections.js";
import type { Editor } from "../model/editor.js";
import type { Finding } from "../model/finding.js";
import type { FullReview, Remark, Suggestion } from "../model/report.js";
import { fixFor } from "../rules/index.js";
import type { Analysis } from "../scan/analysis.js";
import { CatalogChecker } from "../scan/catalog-checker.js";
import type { ScanContext } from "../scan/context.js";
import { applyEdits, type Edit, inOrder } from "../text/edit.js";
import { LineIndex } from "../text/position.js";
import { CodeEvidence } from "./code-evidence.js";
import { loadEditors } from "./editors.js";
import { LocaleEditor } from "./locale-editor.js";
import { applyRepairs, type MessageRepair, MessageRepairer } from "./repair-messages.js";
import { CatalogNameCheck } from "./repairs/name-check.js";
import { type EditableFile, Workspace } from "./workspace.js";

/** What one review may spend on repairs. The App posts ten at a time, and annotates 200 findings. */
const BUDGET = { findings: 500, characters: 200_000, files: 20, bytes: 4 * 1024 * 1024, trials: 40 };

interface Candidates {
  readonly checker: CatalogChecker;
  readonly bundle: Bundle;
  readonly repairs: readonly MessageRepair[];
}

/** The first `most` items whose sizes fit into `room` together. */
function withinBudget<Item>(
  items: readonly Item[],
  most: number,
  room: number,
  measure: (item: Item) => number,
): Item[] {
  const taken: Item[] = [];
  let left = room;
  for (const item of items) {
    if (taken.length === most || measure(item) > left) continue;
    taken.push(item);
    left -= measure(item);
  }
  return taken;
}

function findCandidates(
  introduced: readonly Finding[],
  changes: Changes,
  { policy, plurals }: ScanContext,
  code: CodeEvidence,
): Candidates[] {
  const repairable = introduced.filter((it) => fixFor(it) === "repair" && changes.has(it.catalog ?? ""));
  // Only a translation that the change wrote is in the diff, where a suggestion can be posted.
  const byTouch = groupBy(repairable, (it) =>
    isTranslationUntouched(it, changes.get(it.catalog ?? "") as CatalogChange),
  );
  const textLength = ({ sourceText = "", translationText = "" }: Finding): number =>
    sourceText.length + translationText.length;
  const wanted = withinBudget(
    [...(byTouch.get(false) ?? []), ...(byTouch.get(true) ?? [])],
    BUDGET.findings,
    BUDGET.characters,
    textLength,
  );
  const repairers = new Map<CatalogChange, MessageRepairer>();
  return [...groupBy(wanted, ({ catalog, locale }) => `${locale} ${catalog}`).values()].flatMap((findings) => {
    const { catalog = "", locale = "" } = findings[0] as Finding;
    const change = changes.get(catalog) as CatalogChange;
    const bundle = change.translations.get(locale)?.after;
    if (!bundle || change.head.sourceKind === "guessed") return [];
    const repairer = obtain(
      repairers,
      change,
      () =>
        new MessageRepairer(new CatalogChecker(change.head, policy, plurals), new CatalogNameCheck(change.head, code)),
    );
    return { checker: repairer.checker, bundle, repairs: repairer.findRepairs(findings, bundle) };
  });
}

/** Reads the files with repairs, as far as the budget goes, and returns their paths. */
async function fetchFiles(candidates: readonly Candidates[], workspace: Workspace): Promise<Set<string>> {
  const refs = candidates.flatMap(({ bundle, repairs }) =>
    filesIn(bundle).flatMap(({ ref }) => (repairs.some(({ path }) => path === ref.path) ? ref : [])),
  );
  const wanted = withinBudget([...new Set(refs)], BUDGET.files, BUDGET.bytes, ({ size }) => size);
  await workspace.fetch(wanted);
  return new Set(wanted.map(({ path }) => path));
}

function fingerprint(repairs: readonly MessageRepair[]): string {
  const identities = repairs.map(({ fixes: [it], entry, shown }) => [
    it?.locale,
    it?.namespace,
    entry.key,
    entry.context,
    shown,
  ]);
  return createHash("sha256").update(JSON.stringify(identities)).digest("hex").slice(0, 32);
}

/** Makes one suggestion for each repair. Repairs that share a line are merged, since each suggestion replaces whole lines. */
function suggestionsIn(file: EditableFile, repairs: readonly MessageRepair[], editor: Editor): Suggestion[] {
  const { text, ref, encoding, hasBom } = file;
  // GitHub would commit the lines in UTF-8, and does not count a lone carriage return as a line end.
  if (encoding !== "utf-8" || /\r(?!\n)/.test(text)) return [];
  const placed = repairs.map((repair) => {
    const edits = inOrder(editor.rewrite?.(file, repair.entry, repair.edits) ?? []);
    const [first, last] = [edits[0], edits.at(-1)] as [Edit, Edit];
    return { start: startOfLine(text, first.start), end: endOfLine(text, last.end), edits, repairs: [repair] };
  });
  const merged: typeof placed = [];
  for (const next of inOrder(placed)) {
    const last = merged.at(-1);
    if (!last || next.start > last.end) merged.push(next);
    else
      Object.assign(last, {
        end: next.end,
        edits: [...last.edits, ...next.edits],
        repairs: [...last.repairs, ...next.repairs],
      });
  }
  const lines = new LineIndex(text);
  return merged
    .filter(({ start }) => start > 0 || !hasBom)
    .map(({ start, end, edits, repairs: own }) => ({
      filePath: ref.path,
      startLine: lines.positionAt(start).line,
      endLine: lines.positionAt(end).line,
      replacement: applyEdits(text.slice(0, end), edits).slice(start).replaceAll("\r\n", "\n"),
      message: own[0]?.fixes[0]?.message ?? "",
      fingerprint: fingerprint(own),
    }));
}

/** A remark that stands for several findings quotes the first, and so shows the repair of that one. */
function withRepairedTexts(remarks: readonly Remark[], repairs: readonly MessageRepair[], changes: Changes): Remark[] {
  const fixed = repairs.flatMap(({ fixes, shown }) => fixes.map((finding) => ({ finding, shown })));
  const placeId = ({ filePath, line, column }: Pick<Remark, "filePath" | "line" | "column">): string =>
    `${line}:${column}:${filePath}`;
  const anchors = new Anchors(changes);
  const byAnchor = groupBy(fixed, ({ finding }) => placeId(anchors.find(finding)));
  return remarks.map((remark) => {
    const repair = byAnchor
      .get(placeId(remark))
      ?.find(({ finding }) => remark.message.startsWith(finding.message.replace(/\.$/, "")));
    return repair ? { ...remark, repairedText: repair.shown } : remark;
  });
}

/** The checked repairs of what a change introduced. It reads from `head` once at most. */
export async function suggest(
  { introduced, remarks }: Pick<FullReview, "introduced" | "remarks">,
  changes: Changes,
  head: Analysis,
  context: ScanContext,
): Promise<Pick<FullReview, "remarks" | "suggestions">> {
  const candidates = findCandidates(introduced, changes, context, new CodeEvidence(head.keyUsage));
  const workspace = new Workspace(head.survey.snapshot);
  const paths = await fetchFiles(candidates, workspace);
  const trials = { left: BUDGET.trials };
  const checked: MessageRepair[] = [];
  const suggestions: Suggestion[] = [];
  for (const { checker, bundle, repairs } of candidates) {
    const wanted = repairs.filter(({ path }) => paths.has(path));
    if (wanted.length === 0) continue;
    const editorFor = await loadEditors(checker.catalog);
    // Each suggestion is taken or left on its own, so every locale starts from the files of the head.
    const locale = new LocaleEditor(bundle, {
      editorFor,
      checker,
      workspace: workspace.withoutEdits(),
      trials,
    });
    const applied = await applyRepairs(wanted, locale);
    checked.push(...applied);
    for (const file of context.config.suggestions ? filesIn(bundle) : []) {
      const own = applied.filter(({ path }) => path === file.ref.path);
      const original = own.length > 0 && (await workspace.open(file));
      if (original) suggestions.push(...suggestionsIn(original, own, editorFor(file.ref.path)));
    }
  }
  return { remarks: withRepairedTexts(remarks, checked, changes), suggestions };
}

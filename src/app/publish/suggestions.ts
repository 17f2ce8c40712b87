import type { Suggestion } from "../../model/report.js";
import { counted } from "../../text/phrases.js";
import { listOwn, type PendingWrite, type PullTarget } from "./comment.js";
import type { PublishContext } from "./context.js";
import { writeOnce } from "./write-once.js";

export interface RenderedSuggestion extends Omit<Suggestion, "message" | "replacement"> {
  readonly body: string;
}

/** No more than this many suggestions wait for the author at a time, so that they do not bury the conversation. */
const MOST_SUGGESTIONS = 10;
const MARKER = /<!-- i18n-doctor:1 suggestion ([0-9a-f]+) -->\s*$/;
/** GitHub takes 65,536 bytes in a comment, and the marker needs some of them. */
const LONGEST_BODY_BYTES = 65_000;

/** Prepares one review with the suggestions that were never posted and that GitHub can attach to the diff. */
export async function prepareSuggestions(
  context: PublishContext,
  target: PullTarget,
  suggestions: readonly RenderedSuggestion[],
): Promise<PendingWrite | undefined> {
  if (suggestions.length === 0) return undefined;
  const listMarks = async () => (await listOwn(context, target, "pulls", MARKER)).map(({ mark }) => mark);
  const posted = new Set(await listMarks());
  const fresh = suggestions.filter(({ fingerprint }) => !posted.has(fingerprint));
  const room = MOST_SUGGESTIONS - (suggestions.length - fresh.length);
  if (fresh.length === 0 || room <= 0) return undefined;

  const patches = await fetchPatches(context, target, new Set(fresh.map(({ filePath }) => filePath)));
  const comments = fresh
    .filter((suggestion) => Buffer.byteLength(suggestion.body) <= LONGEST_BODY_BYTES)
    .filter((suggestion) => isInOneHunk(suggestion, patches.get(suggestion.filePath) ?? ""))
    .slice(0, room)
    .map(({ filePath, startLine, endLine, body, fingerprint }) => ({
      path: filePath,
      line: endLine,
      side: "RIGHT",
      ...(startLine < endLine && { start_line: startLine, start_side: "RIGHT" }),
      body: `${body.trimEnd()}\n\n<!-- i18n-doctor:1 suggestion ${fingerprint} -->`,
    }));
  if (comments.length === 0) return undefined;
  const review = {
    commit_id: target.headSha,
    event: "COMMENT",
    body: `${counted(comments.length, "repair")} that you can commit from here.`,
    comments,
  };
  const send = () => context.api.write("POST", `${context.path}/pulls/${target.number}/reviews`, review);
  return () => writeOnce(context.api, send, async () => (await listMarks()).find((mark) => !posted.has(mark)));
}

/** GitHub leaves out the patch of a large file, and lists 3,000 files at most. */
async function fetchPatches({ api, path }: PublishContext, { number }: PullTarget, wanted: ReadonlySet<string>) {
  const patches = new Map<string, string | undefined>();
  for await (const page of api.pages<{ filename: string; patch?: string }[]>(`${path}/pulls/${number}/files`)) {
    for (const { filename, patch } of page) if (wanted.has(filename)) patches.set(filename, patch);
    if (patches.size === wanted.size) break;
  }
  return patches;
}

/** One comment outside a hunk makes GitHub refuse the whole review. */
function isInOneHunk({ startLine, endLine }: RenderedSuggestion, patch: string): boolean {
  for (const [, first, count = "1"] of patch.matchAll(/(?:^|\n)@@ -\S+ \+(\d+)(?:,(\d+))? @@/g)) {
    if (startLine >= Number(first) && endLine < Number(first) + Number(count)) return true;
  }
  return false;
}

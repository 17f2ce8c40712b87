import { isProjectFile } from "../catalog/project-files.js";
import { SettingsFiles } from "../catalog/settings-files.js";
import type { Survey } from "../catalog/survey.js";
import type { UnreadSet } from "../catalog/unread-sets.js";
import { isSourcePath } from "../languages/source-files.js";
import type { FileRef } from "../model/snapshot.js";

function checkedFiles({ files, sets }: Survey, withCode: boolean): Map<string, FileRef> {
  const settingsFiles = new SettingsFiles(files);
  const refs = [
    ...sets.flatMap((set) => settingsFiles.settingsFor(set) ?? []),
    ...(sets.some(({ prescribedRuntime }) => prescribedRuntime) ? files.filter(({ path }) => isProjectFile(path)) : []),
    ...sets.flatMap((set) => set.files.map(({ ref }) => ref)),
    ...(withCode ? files.filter(({ path }) => isSourcePath(path, sets)) : []),
  ];
  return new Map(refs.map((ref) => [ref.path, ref]));
}

/** Whether any file that is checked differs. Paths and content ids tell; nothing is read. */
export function isRelevant(base: Survey, head: Survey, withCode: boolean): boolean {
  const [before, after] = [checkedFiles(base, withCode), checkedFiles(head, withCode)];
  return before.size !== after.size || [...after].some(([path, { id }]) => before.get(path)?.id !== id);
}

/** The sets that are not read, and in which the change adds or edits a file. */
export function changedUnreadSets(base: Survey, head: Survey): UnreadSet[] {
  const before = new Map(base.unreadSets.flatMap(({ files }) => files.map((ref) => [ref.path, ref])));
  return head.unreadSets.filter(({ files }) => files.some(({ path, id }) => before.get(path)?.id !== id));
}

import { CONFIG_PATHS, type Config } from "../config/config.js";
import type { Loader } from "../loader/loader.js";
import type { Catalog } from "../model/catalog.js";
import type { KeyUsage } from "../model/key-usage.js";
import type { SourceFile } from "../model/language.js";
import type { CatalogReport } from "../model/report.js";
import type { FileRef, Snapshot } from "../model/snapshot.js";
import { checkPublished } from "../remote/check-published.js";
import { REMOTE_SECONDS, RemoteError } from "../remote/fetch.js";
import { describePublished, fetchPublished, type Published, type Remote } from "../remote/published.js";
import { CONFIGURABLE_RULES } from "../rules/index.js";
import { type Problem, type Rule, rulesOn, type SubjectKind, type Subjects } from "../rules/rule.js";
import { counted } from "../text/phrases.js";
import { FILE_START } from "../text/position.js";
import { quote } from "../text/quote.js";
import { checkCatalogs } from "../usage/check-catalogs.js";
import { Decisions } from "../usage/decisions.js";
import { hardcodedTexts } from "../usage/hardcoded.js";
import { loadProject, type Project } from "../usage/project.js";
import type { Failures } from "./failures.js";
import type { EngineOptions } from "./options.js";

export interface CodeInput {
  readonly snapshot: Snapshot;
  readonly files: readonly FileRef[];
  readonly catalogs: readonly Catalog[];
  readonly config: Config;
  readonly loader: Loader;
  readonly options: EngineOptions;
  readonly failures: Failures;
}

export interface CodeResult {
  readonly problems: readonly { readonly rule: Rule; readonly problem: Problem }[];
  readonly notes: readonly string[];
  readonly filesScanned: number;
  readonly remoteCatalog?: CatalogReport;
  /** Absent where only the published keys were checked. */
  readonly keyUsage?: KeyUsage;
  readonly baseline: CodeBaseline;
}

/** What the base of a review hands on to its head, so that both are judged alike and against one download. */
export interface CodeBaseline {
  readonly decisions: Decisions;
  readonly published: Published | RemoteError | undefined;
}

const MOST_FILES_NAMED = 20;

/** Key use, hardcoded text and published keys. The head of a review is given the `baseline` of its base's result. */
export async function checkCode(input: CodeInput, base?: CodeBaseline): Promise<CodeResult> {
  const { catalogs, config, options, failures } = input;
  const decisions = new Decisions(base?.decisions);
  const project = await loadProject(input, catalogs, config, decisions);
  const files = project.sources.uses.map(({ file }) => file);
  const own = options.skip?.code ? undefined : checkOwnKeys(input, project);
  const remote = options.skip?.sync ? undefined : config.remote;
  const sync =
    remote &&
    (await failures.attempt("published", async () => {
      const published = base?.published ?? (await downloadPublished(input, remote, project));
      return { published, ...(await checkSync(input, published, project)) };
    }));
  return {
    problems: [...(own?.problems ?? []), ...(sync?.problems ?? [])],
    notes: [...unparsedNotes(files), ...(own?.notes ?? []), ...(sync?.notes ?? [])],
    filesScanned: files.length,
    keyUsage: own?.keyUsage,
    remoteCatalog: sync?.remoteCatalog,
    baseline: { decisions, published: sync?.published },
  };
}

function checkOwnKeys(
  { catalogs, config }: CodeInput,
  project: Project,
): Pick<CodeResult, "problems" | "notes" | "keyUsage"> {
  const { missed, unused, lacking, notes, usage } = checkCatalogs(project, catalogs);
  const problems = [
    ...apply("undefined-key", missed),
    ...apply("incomplete-call", lacking),
    ...apply("unused-key", unused),
    ...apply("hardcoded-text", hardcodedTexts(project, config.ignore.text)),
  ];
  return { problems, notes, keyUsage: usage };
}

async function downloadPublished(
  { catalogs, config, options }: CodeInput,
  remote: Remote,
  project: Project,
): Promise<Published | RemoteError> {
  const locale = config.sourceLocale ?? ([...project.indexes.keys()][0] ?? catalogs[0])?.sourceLocale ?? "en";
  const access = { hosts: options.remoteHosts ?? [], signal: AbortSignal.timeout(REMOTE_SECONDS * 1000) };
  try {
    return await fetchPublished(remote, locale, access);
  } catch (error) {
    if (error instanceof RemoteError) return error;
    throw error;
  }
}

async function checkSync(
  { files }: CodeInput,
  published: Published | RemoteError,
  project: Project,
): Promise<Pick<CodeResult, "problems" | "notes" | "remoteCatalog">> {
  if (published instanceof RemoteError) {
    return { problems: [], notes: [`Published keys were not checked: ${published.message}.`] };
  }
  const filePath = CONFIG_PATHS.find((path) => files.some((file) => file.path === path)) ?? ".i18n-doctor.yml";
  const { missed, unused, notes } = await checkPublished(project, published, { filePath, ...FILE_START });
  return {
    problems: [...apply("unpublished-key", missed), ...apply("unused-published-key", unused)],
    notes,
    remoteCatalog: describePublished(published),
  };
}

function byLocation({ at: one }: Problem, { at: other }: Problem): number {
  if (one.filePath !== other.filePath) return one.filePath < other.filePath ? -1 : 1;
  return one.line - other.line || one.column - other.column;
}

function apply<Kind extends SubjectKind>(kind: Kind, subjects: readonly Subjects[Kind][]): CodeResult["problems"] {
  return rulesOn(kind, CONFIGURABLE_RULES).flatMap((rule) =>
    subjects
      .flatMap((subject) => [...rule.check(subject)])
      .sort(byLocation)
      .map((problem) => ({ rule, problem })),
  );
}

function unparsedNotes(files: readonly SourceFile[]): string[] {
  const unparsed = files.filter(({ facts, isReported }) => isReported && facts.fault !== undefined);
  const notes = unparsed
    .slice(0, MOST_FILES_NAMED)
    .map(({ path, facts }) => `${quote(path)} was not parsed (${facts.fault}), so its code was not checked.`);
  const more = unparsed.length - notes.length;
  return more > 0 ? [...notes, `${counted(more, "more source file")} could not be parsed.`] : notes;
}

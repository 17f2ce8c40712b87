import type { LinkInput, Links, SourceFile } from "../../../model/language.js";
import { moduleFacts } from "../facts.js";
import { Evaluator } from "./evaluate.js";
import { Libraries } from "./libraries.js";
import { findLookups } from "./lookups.js";
import { Modules } from "./modules.js";
import { settingsReader } from "./settings.js";

/** These extractors keep the key of `// t("a")`, which is how a project declares one that its code computes. */
const READS_COMMENTS = /^i18next-(parser|scanner|cli)$/;

/** Follows imports and calls across scripts and components, to tell which of their sites look up which keys. */
export function link({ files, otherPaths, packages, libraries, functions }: LinkInput): Links {
  const jsonPaths = otherPaths.filter((path) => path.endsWith(".json"));
  const modules = new Modules(files, jsonPaths, packages);
  const known = new Libraries(libraries, packages);
  const evaluator = new Evaluator(modules, known);
  const resolveImports = (file: SourceFile, ending = ""): string[] =>
    moduleFacts(file)
      .imports.filter((source) => source.endsWith(ending))
      .flatMap((source) => modules.resolvePath(source, file.path) ?? []);
  const importedJson = new Set(files.flatMap((file) => resolveImports(file, ".json")));
  const withSettings = files.filter((file) => file.isReported && moduleFacts(file).settings.length > 0);
  const found = findLookups(files, evaluator, known, functions);
  return {
    found: packages.dependsOn(READS_COMMENTS) ? withCommentedKeys(found, files) : found,
    dataPaths: jsonPaths.filter((path) => importedJson.has(path)),
    imports: (file) => resolveImports(file),
    settings(isInPackage) {
      const reader = settingsReader(withSettings, isInPackage, evaluator);
      const all = libraries.flatMap((library) => library.readSettings?.(reader) ?? []);
      return Object.assign({}, ...all, { defaultValues: all.flatMap(({ defaultValues }) => defaultValues ?? []) });
    },
  };
}

function withCommentedKeys(found: Links["found"], files: readonly SourceFile[]): Links["found"] {
  return new Map(
    files.map((file) => {
      const { lookups = [], mentions = [] } = found.get(file.path) ?? {};
      return [file.path, { lookups, mentions: [...mentions, ...(moduleFacts(file).commentedKeys ?? [])] }];
    }),
  );
}

import { ANY } from "../facts.js";
import type { SourceFile, Sources } from "../load-sources.js";
import { Evaluator } from "./evaluate.js";
import { isAbsent, only } from "./results.js";

/** How a package sets up its i18n library. Where it has several set-ups, this allows what any of them does. */
export interface LibraryOptions {
  /** Empty where the code does not say. */
  readonly defaultNamespaces: readonly string[];
  readonly fallbackNamespaces: readonly string[];
  readonly triesEveryNamespace: boolean;
  readonly namespaceSeparators: readonly string[];
  readonly keySeparators: readonly string[];
  readonly contextSeparators: readonly string[];
  readonly pluralSeparators: readonly string[];
  readonly returnsObjects: boolean;
  /** The code names its namespaces itself, so that they need not match the files' names. */
  readonly namesNamespaces: boolean;
  /** The code adds messages at run time, or the package has a file of them that is in no catalog. */
  readonly hasOtherMessages: boolean;
  /** Part of the set-up comes from somewhere that cannot be read. */
  readonly isPartial: boolean;
  readonly inlineNames: ReadonlySet<string>;
}

/** The options that `own` files set; each one that they do not set is taken from the rest of the repository. */
export function libraryOptions(
  { files, modules }: Sources,
  isOwn: (file: SourceFile) => boolean,
  hasStrayFile: boolean,
): LibraryOptions {
  const evaluator = new Evaluator(modules);
  const configured = files.filter((file) => file.isReported && file.facts.settings.length > 0);
  const own = configured.filter(isOwn);
  const valuesIn = (from: readonly SourceFile[], name: string) =>
    from.flatMap((file) =>
      file.facts.settings
        .filter((setting) => setting.name === name)
        .flatMap(({ value }) => {
          evaluator.begin();
          return evaluator.evaluate(value, { file });
        }),
    );
  const values = (name: string) => {
    const found = valuesIn(own, name);
    return found.length > 0 ? found : valuesIn(configured, name);
  };
  const strings = (name: string, ...standard: string[]) => [
    ...new Set([...evaluator.strings(values(name)), ...standard]),
  ];
  const separators = (name: string, standard: string) => strings(name, standard).filter((text) => text && text !== ANY);
  const inherited = values("inherited");
  const isOwnDefault = valuesIn(own, "defaultNS").length > 0;
  return {
    // Another package's default may be this one's, or may have nothing to do with it.
    defaultNamespaces: isOwnDefault ? strings("defaultNS") : strings("defaultNS").map(() => ANY),
    fallbackNamespaces: strings("fallbackNS"),
    triesEveryNamespace: strings("nsMode").some((mode) => mode !== "default"),
    namespaceSeparators: separators("nsSeparator", ":"),
    keySeparators: separators("keySeparator", "."),
    contextSeparators: separators("contextSeparator", "_"),
    pluralSeparators: separators("pluralSeparator", "_"),
    returnsObjects: [...values("returnObjects"), ...values("joinArrays")].some((value) => !isAbsent(value)),
    namesNamespaces: values("resources").length > 0,
    hasOtherMessages: hasStrayFile || values("merged").length > 0,
    isPartial: only("object", inherited).length + only("module", inherited).length < inherited.length,
    inlineNames: new Set(configured.flatMap(({ facts }) => facts.inlineNames)),
  };
}

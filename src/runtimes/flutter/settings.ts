import { arb } from "../../formats/arb/index.js";
import type { CatalogFile, ReadFile } from "../../model/catalog.js";
import type { RuntimeSettings } from "../../model/runtime.js";

/** Gives a file whose name has no locale the one in its `@@locale`. Of the rest, only templates are kept. */
function withStatedLocales(
  files: readonly CatalogFile[],
  read: readonly ReadFile[],
  isTemplate: (file: CatalogFile) => boolean,
): CatalogFile[] {
  const taken = new Set(files.map(({ locale }) => locale));
  return files.flatMap((file) => {
    if (file.locale !== undefined) return [file];
    const locale = read.find(({ ref }) => ref === file.ref)?.document.locale;
    if (!taken.has(locale)) return [{ ...file, locale }];
    // `intl_translation` extracts to `intl_messages.arb`.
    return isTemplate(file) || /_messages\.arb$/i.test(file.ref.path) ? [file] : [];
  });
}

/** The settings of `flutter gen-l10n`, which name the template and choose among three syntaxes. */
export const l10nSettings: RuntimeSettings = {
  fileName: "l10n.yaml",
  format: arb,
  apply(set, read, settings) {
    const setting = (name: string): string | undefined => settings?.entries.find(({ key }) => key === name)?.text;
    const isTemplate = ({ ref }: CatalogFile): boolean => `/${ref.path}`.endsWith(`/${setting("template-arb-file")}`);
    const files = withStatedLocales(set.files, read, isTemplate);
    const escaping = setting("use-escaping") === "true" ? "flutter-escaping" : undefined;
    // With relaxed syntax, a brace that starts no placeholder is text.
    const prescribedRuntime = setting("relax-syntax") === "true" ? "generic" : escaping;
    return {
      ...set,
      files,
      prescribedRuntime,
      sourceLocale: set.configured?.sourceLocale ?? files.find(isTemplate)?.locale,
    };
  },
};

import type { FoundCatalog } from "../catalog/found-catalog.js";
import { localesOf } from "../catalog/source-locale.js";
import type { Survey } from "../catalog/survey.js";
import { guideToPlatform, platformConfigIn } from "../catalog/translation-platforms.js";
import type { Config } from "../config/config.js";
import type { Loader } from "../loader/loader.js";
import type { TranslationsMode } from "../model/report.js";
import { quote } from "../text/quote.js";

/** Nobody writes more translations than this in the pull request that adds the text. */
const MOST_INLINE_LOCALES = 10;

export async function chooseTranslationsMode(
  config: Config,
  { snapshot, files }: Survey,
  found: readonly FoundCatalog[],
  loader: Loader,
): Promise<TranslationsMode> {
  if (config.translations !== "auto") return { mode: config.translations, reason: "the config says so" };
  const platform = platformConfigIn(files);
  if (platform) return { mode: "later", reason: `${quote(platform)} configures a translation platform` };
  // The source counts even where it has no file of its own, as with a gettext template.
  const most = Math.max(0, ...found.map(({ set, sourceLocale }) => new Set([sourceLocale, ...localesOf(set)]).size));
  if (most > MOST_INLINE_LOCALES) return { mode: "later", reason: `a catalog has ${most} locales` };
  const guide = most > 1 ? await guideToPlatform(snapshot, files, loader) : undefined;
  if (guide) return { mode: "later", reason: `${quote(guide)} sends translators to a translation platform` };
  return {
    mode: "inline",
    reason: `no translation platform is configured and no catalog has more than ${MOST_INLINE_LOCALES} locales`,
  };
}

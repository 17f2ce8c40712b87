import type { FoundCatalog } from "../catalog/found-catalog.js";
import { localesOf } from "../catalog/source-locale.js";
import { platformConfigIn } from "../catalog/translation-platforms.js";
import type { Config } from "../config/config.js";
import type { TranslationsMode } from "../model/report.js";
import type { FileRef } from "../model/snapshot.js";
import { quote } from "../text/quote.js";

/** Nobody writes more translations than this in the pull request that adds the text. */
const MOST_INLINE_LOCALES = 10;

export function chooseTranslationsMode(
  config: Config,
  files: readonly FileRef[],
  found: readonly FoundCatalog[],
): TranslationsMode {
  if (config.translations !== "auto") return { mode: config.translations, reason: "the config says so" };
  const platform = platformConfigIn(files);
  if (platform) return { mode: "later", reason: `${quote(platform)} configures a translation platform` };
  // The source counts even where it has no file of its own, as with a gettext template.
  const most = Math.max(0, ...found.map(({ set, sourceLocale }) => new Set([sourceLocale, ...localesOf(set)]).size));
  if (most > MOST_INLINE_LOCALES) return { mode: "later", reason: `a catalog has ${most} locales` };
  return {
    mode: "inline",
    reason: `no translation platform is configured and no catalog has more than ${MOST_INLINE_LOCALES} locales`,
  };
}

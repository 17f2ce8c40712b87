import { php } from "../../formats/php/index.js";
import type { FileSet } from "../../model/catalog.js";
import type { Document } from "../../model/document.js";
import { normalizeLocale } from "../../model/locale.js";
import type { RuntimeSettings } from "../../model/runtime.js";

/** The framework has the English of these itself. */
export const OWN_GROUPS: readonly string[] = ["auth", "pagination", "passwords", "validation"];

function readLocale(settings: Document | undefined, name: string): string[] {
  const written =
    settings?.entries.find(({ key }) => key === name)?.text ??
    settings?.unread?.find(({ key }) => key === name)?.defaultText;
  return written ? [normalizeLocale(written)] : [];
}

/** Every new app falls back on English and has the framework's files for it, whatever language it is written in. */
function hasOwnMessages({ files }: FileSet, locale: string): boolean {
  return files.some((file) => file.locale === locale && !OWN_GROUPS.includes(file.namespace));
}

/** The app's settings name its source. They do not bear on JSON, for which Laravel shows the key and no other locale. */
export const appSettings: RuntimeSettings = {
  fileName: "config/app.php",
  format: php,
  apply(set, _, settings, isChosen) {
    if (isChosen || set.holdsOverrides) return set;
    const named = [...readLocale(settings, "fallback_locale"), ...readLocale(settings, "locale")];
    const sourceLocale = named.find((locale) => hasOwnMessages(set, locale));
    return sourceLocale === undefined ? set : { ...set, sourceLocale };
  },
};

import { isForeignFolder } from "../layouts/folders.js";
import { rootOf } from "../layouts/paths.js";
import type { FileRef } from "../model/snapshot.js";

/** The config files of Crowdin, Transifex, Weblate, Phrase, Lokalise, Tolgee and other translation platforms. */
const PLATFORM_CONFIG =
  /(?:^|\/)(\.?crowdin[\w.-]{0,30}\.ya?ml|\.tx\/config|\.?transifex\.ya?ml|\.weblate(?:\.ini)?|weblate\.ini|\.phrase(?:app)?\.ya?ml|\.?lokalise[\w.-]{0,30}\.(?:ya?ml|json|cfg)|\.tolgeerc(?:\.\w+)?|tolgee\.config\.\w+|localazy\.json|\.locize|smartling\.ya?ml|\.?poeditor\.(?:json|ya?ml)|simplelocalize\.ya?ml|l10n\.toml|zanata\.xml|\.wti|\.localeapp\/config\.rb)$/;

/** The path of a translation platform's config file, if the project has one. */
export function platformConfigIn(files: readonly FileRef[]): string | undefined {
  return files.find(({ path }) => {
    const match = PLATFORM_CONFIG.exec(path);
    return match && !rootOf(path.slice(0, match.index + 1)).some((name) => name !== ".github" && isForeignFolder(name));
  })?.path;
}

import { isForeignFolder } from "../layouts/folders.js";
import { rootOf } from "../layouts/paths.js";
import type { Loader, Parser } from "../loader/loader.js";
import { LIMITS } from "../model/limits.js";
import type { FileRef, Snapshot } from "../model/snapshot.js";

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

/** The pages on which a project tells its contributors how to help. */
const GUIDE = /^(?:\.github\/|docs\/)?(?:readme|contributing|translating|translations?)(?:\.(?:md|rst|adoc|txt))?$/i;
/** One project's page or badge on a platform. A link to a platform's own front page or manual says nothing. */
const PLATFORM_PROJECT = new RegExp(
  [
    String.raw`crowdin\.(?:com|net)\/(?:project|translate)\/\w|badges\.crowdin\.net\/\w`,
    // Weblate is often self-hosted, and then known by its paths.
    String.raw`\/\/(?:hosted\.weblate|weblate|translate|translations?|l10n)\.[\w.-]{1,80}\/(?:engage|projects|widgets?)\/\w`,
    String.raw`\/\/(?:www\.|app\.|explore\.)?transifex\.com\/(?!blog|features|pricing)[\w-]{1,80}\/\w`,
    String.raw`\/\/(?!www\.|support\.)[\w-]{1,80}\.oneskyapp\.com`,
    String.raw`poeditor\.com\/join\/|lokalise\.com?\/public\/|localazy\.com\/p\/|gitlocalize\.com\/repo\/`,
    String.raw`translatewiki\.net\/wiki\/Translating:|translations\.launchpad\.net\/\w|pontoon\.mozilla\.org\/projects\/`,
  ].join("|"),
  "i",
);

const guideParser: Parser<{ readonly ref: FileRef }, { readonly linksToPlatform: boolean }> = {
  variant: () => "guide",
  maxBytes: LIMITS.configFileBytes,
  tooLarge: () => ({ linksToPlatform: false }),
  parse: (bytes) => ({ linksToPlatform: PLATFORM_PROJECT.test(new TextDecoder().decode(bytes)) }),
  weigh: () => 100,
};

/** The path of a guide that sends translators to a platform, which many projects use without any config file. */
export async function guideToPlatform(
  snapshot: Snapshot,
  files: readonly FileRef[],
  loader: Loader,
): Promise<string | undefined> {
  const guides = files.flatMap((ref) => (GUIDE.test(ref.path) ? { ref } : []));
  const read = await loader.load(snapshot, guides, guideParser);
  return guides.find((_, index) => read[index]?.linksToPlatform)?.ref.path;
}

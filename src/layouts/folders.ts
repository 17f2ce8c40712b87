/** What a folder's name says about the files below it. */

const LOCALE_FOLDER =
  /(?:^|[._-])(?:loc|locales?|i18n|l10n|intl|lang|langs|languages?|translations?|messages|locali[sz]ations?|nls|strings|dictionaries|po)(?:$|[._-])/i;
const DEPENDENCIES =
  /^(?:node_modules|bower_components|jspm_packages|vendor|third[_-]party|Pods|Carthage|site-packages|venv)$/;
const OUTPUT = /^(?:dist|_?build|out|target|obj|coverage|storybook-static|DerivedData)$/;
/** Catalogs in tests are often broken on purpose. */
const TESTS = /^(?:tests?|__tests__|spec|fixtures|__fixtures__|__mocks__|test[-_]?(?:data|resources|fixtures))$/;
/** Sites keep one folder of pages and menus per language, whose files differ on purpose. */
const SITE_CONTENT = /^(?:docs?|content|blog|pages|posts)$/i;

export function isLocaleFolder(name: string): boolean {
  return LOCALE_FOLDER.test(name);
}

/** Dependencies, build output, tests, and tools' own folders. Below `src`, `build` or `coverage` names a feature. */
export function isForeignFolder(name: string, index = 0, path: readonly string[] = []): boolean {
  if (OUTPUT.test(name)) return !path.slice(0, index).includes("src");
  // There a project keeps its own wording of its packages' messages.
  if (name === "vendor" && path[index - 1] === "lang") return false;
  return DEPENDENCIES.test(name) || TESTS.test(name) || (name.startsWith(".") && name !== ".vitepress");
}

/** Where a site keeps the files that it serves as they are, and the folders there that hold other people's libraries. */
const SERVED = /^(?:static|public|public_html|assets|www|wwwroot|webroot|htdocs|webapp|media)$/i;
const LIBRARIES = /^(?:libs?|libraries|vendors|externals?|3rd[_-]?party|thirdparty|bower)$/i;
/** Libraries that come with many translations, and that sites serve from a copy. */
const TRANSLATED_LIBRARIES =
  /^(?:pdf\.?js(?:-dist)?|tiny_?mce|ckeditor\d?|fullcalendar|datatables|select2|summernote|video-?js)$/i;
/** Folders such as `external_js` or `vendor-libs`, which hold other people's code wherever they stand. */
const BORROWED =
  /^(?:(?:3rd|third)[_-]?party|(?:external|vendor|(?:3rd|third)[_-]?party)[_-](?:js|libs?|libraries|scripts))$/i;
/** A folder that is named for a release, such as `tinymce-4.9.2`. At the top of a repository it is the project's own. */
const RELEASE = /^[a-z][\w.-]*[-_@]v?\d+\.\d+(?:\.\d+)?(?:-dist)?$/i;

/** Whether the folders of a path lead into a copy of someone else's library, which the project does not maintain. */
export function isVendored(folders: readonly string[]): boolean {
  const served = folders.findIndex((name) => SERVED.test(name));
  // A library has a folder of its own there, whereas `static/lib/locales` is the project's.
  const isLibrary = (name: string, index: number): boolean =>
    served !== -1 &&
    index > served &&
    LIBRARIES.test(name) &&
    index + 1 < folders.length &&
    !isLocaleFolder(folders[index + 1] as string);
  const holder = folders.findIndex((name) => SERVED.test(name) || LIBRARIES.test(name) || name === "js");
  if (holder !== -1 && folders.slice(holder).some((name) => TRANSLATED_LIBRARIES.test(name))) return true;
  return folders.some(
    (name, index) => isLibrary(name, index) || (index > 0 && RELEASE.test(name)) || BORROWED.test(name),
  );
}

export function isSiteContentFolder(name: string): boolean {
  return SITE_CONTENT.test(name);
}

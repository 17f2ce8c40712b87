/** What a folder's name says about the files below it. */

const LOCALE_FOLDER =
  /(?:^|[._-])(?:locales?|i18n|l10n|intl|lang|langs|languages?|translations?|messages|locali[sz]ations?|nls|strings|dictionaries|po)(?:$|[._-])/i;
const NOT_THE_PROJECT = new Set([
  ..."node_modules bower_components jspm_packages vendor third_party third-party Pods Carthage site-packages venv".split(
    " ",
  ),
  ..."dist build out target obj coverage storybook-static _build DerivedData".split(" "),
  // Catalogs in tests are often broken on purpose.
  ..."test tests __tests__ spec fixtures __fixtures__ __mocks__ testdata".split(" "),
]);
/** Sites keep one folder of pages and menus per language, whose files differ on purpose. */
const SITE_CONTENT = /^(?:docs?|content|blog|pages|posts)$/i;

export function isLocaleFolder(name: string): boolean {
  return LOCALE_FOLDER.test(name);
}

/** Dependencies, build output, tests, and tools' own folders. */
export function isForeignFolder(name: string): boolean {
  return NOT_THE_PROJECT.has(name) || (name.startsWith(".") && name !== ".vitepress");
}

export function isSiteContentFolder(name: string): boolean {
  return SITE_CONTENT.test(name);
}

/** What a folder's name says about the files below it. */

const LOCALE_FOLDER =
  /(?:^|[._-])(?:locales?|i18n|l10n|intl|lang|langs|languages?|translations?|messages|locali[sz]ations?|nls|strings|dictionaries|po)(?:$|[._-])/i;
const DEPENDENCIES =
  /^(?:node_modules|bower_components|jspm_packages|vendor|third[_-]party|Pods|Carthage|site-packages|venv)$/;
const OUTPUT = /^(?:dist|_?build|out|target|obj|coverage|storybook-static|DerivedData)$/;
/** Catalogs in tests are often broken on purpose. */
const TESTS = /^(?:tests?|__tests__|spec|fixtures|__fixtures__|__mocks__|testdata)$/;
/** Sites keep one folder of pages and menus per language, whose files differ on purpose. */
const SITE_CONTENT = /^(?:docs?|content|blog|pages|posts)$/i;

export function isLocaleFolder(name: string): boolean {
  return LOCALE_FOLDER.test(name);
}

/** Dependencies, build output, tests, and tools' own folders. Below `src`, `build` or `coverage` names a feature. */
export function isForeignFolder(name: string, index = 0, path: readonly string[] = []): boolean {
  if (OUTPUT.test(name)) return !path.slice(0, index).includes("src");
  return DEPENDENCIES.test(name) || TESTS.test(name) || (name.startsWith(".") && name !== ".vitepress");
}

export function isSiteContentFolder(name: string): boolean {
  return SITE_CONTENT.test(name);
}

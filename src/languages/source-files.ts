/** What a path alone says about a source file. Every scan imports this, so it stays light. */

import { isVendored } from "../layouts/folders.js";
import { fileNameOf } from "../layouts/paths.js";
import type { LanguagePlugin } from "../model/language.js";
import { LANGUAGES } from "./index.js";

const DEPENDENCIES =
  /(^|\/)(node_modules|bower_components|jspm_packages|Pods|\.(git|yarn|next|nuxt|output|svelte-kit|expo|turbo|venv))\//;
/** These are also names for a page or a feature, and count as output only outside the folders that hold those. */
const OUTPUT = /(^|\/)(dist|build|out|coverage|storybook-static|vendor|vendors|third[-_]?party)\//;
const APPLICATION = /(^|\/)(src|app|pages|routes|components|features|views|screens)\//;
const DERIVED_FILE = /[.-](min|bundle|chunk)\.[cm]?js$|\.d\.[cm]?ts$|(^|\/)\.pnp\./;

const TEST_FOLDER =
  /(^|\/)(__\w+__|tests?|specs?|e2e|cypress|playwright|testing|test[-_]?utils|mocks?|fixtures?|\.?storybook|step_definitions)\//i;
const TEST_FILE =
  /[.-]((self|type)?test(-d)?|spec|cy|e2e|stories|story|mocks?|fixtures?|bench)\.\w+$|(^|\/)(test[-_]?(utils|helpers?)|setupTests)\.\w+$/i;
const BORROWED = /(^|\/)(_*generated_*|vendor|vendored|third[-_]?party)\/|[.-](gen|generated)\.\w+$/i;
const OTHER_CODE = /\.(rb|erb|haml|slim|py|php|twig|go|rs|java|kt|swift|dart|cs|cshtml|razor|exs?|lua|c|cpp)$/;

function isOwn(path: string): boolean {
  if (DEPENDENCIES.test(path) || DERIVED_FILE.test(path)) return false;
  const output = OUTPUT.exec(path);
  return !output || APPLICATION.test(path.slice(0, output.index + 1));
}

/** The languages that may read a file, in their order; none for a file that is not the project's own code. */
export function findLanguages(path: string): LanguagePlugin[] {
  const languages = LANGUAGES.filter(({ paths }) => paths.test(path));
  return languages.length > 0 && isOwn(path) ? languages : [];
}

/** The language whose package this file is the manifest of. */
export function findManifestLanguage(path: string): LanguagePlugin | undefined {
  const name = fileNameOf(path);
  const language = LANGUAGES.find(({ manifest }) => manifest?.fileName === name);
  return language && isOwn(path) ? language : undefined;
}

/** Whether a change to this path can alter what is found in the code, in a project with those catalogs. */
export function isSourcePath(path: string, catalogs: readonly { readonly pattern: string }[]): boolean {
  const isNeeded = ({ needsOwnCatalog, catalogPaths }: LanguagePlugin): boolean =>
    !needsOwnCatalog || catalogs.some(({ pattern }) => catalogPaths?.test(pattern));
  return findLanguages(path).some(isNeeded) || findManifestLanguage(path) !== undefined;
}

/** Whether it is a program in neither a script nor the language with that id. */
export function isOtherCode(path: string, language: string | undefined): boolean {
  return OTHER_CODE.test(path) && !LANGUAGES.some(({ id, paths }) => id === language && paths.test(path));
}

/** Whether the libraries of the language with that id, or by default those of scripts, can load this locale file. */
export function isLoadableCatalog(path: string, language?: string): boolean {
  return LANGUAGES.some(
    ({ id, catalogPaths, needsOwnCatalog }) =>
      (language ? id === language : !needsOwnCatalog) && catalogPaths?.test(path),
  );
}

/** The languages that are parsed, as in "JavaScript, Vue or Svelte". */
export function languageNames(): string {
  const names = LANGUAGES.flatMap((language) => language.names ?? []);
  return `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`;
}

/** Nothing imports a test or a story, and nothing in one is reported, so it need only be searched for keys. */
export function isTest(path: string): boolean {
  return TEST_FILE.test(path) || /(^|\/)(spec|tests)\/.*\.(rb|php)$/.test(path);
}

/** Tests, stories, generated and vendored code: the keys in them count as used, and nothing in them is reported. */
export function isAuxiliary(path: string): boolean {
  return (
    TEST_FOLDER.test(path) || TEST_FILE.test(path) || BORROWED.test(path) || isVendored(path.split("/").slice(0, -1))
  );
}

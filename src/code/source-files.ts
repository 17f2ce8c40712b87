/** What a path alone says about a file's part in the code layer. Every scan imports this, so it stays light. */

/** `template`: markup that is not parsed, and is only searched for keys. */
export type SourceKind = "js" | "ts" | "tsx" | "vue" | "svelte" | "template";

const KINDS: readonly (readonly [RegExp, SourceKind])[] = [
  [/\.([cm]?js|jsx)$/i, "js"],
  [/\.[cm]?ts$/i, "ts"],
  [/\.tsx$/i, "tsx"],
  [/\.vue$/i, "vue"],
  [/\.svelte$/i, "svelte"],
  [/\.(html?|astro|mdx|hbs|handlebars|mustache|ejs|pug|njk|liquid|marko|gjs|gts|coffee)$/i, "template"],
];

const DEPENDENCIES =
  /(^|\/)(node_modules|bower_components|jspm_packages|Pods|\.(git|yarn|next|nuxt|output|svelte-kit|expo|turbo|venv))\//;
/** These are also names for a page or a feature, and count as output only outside the folders that hold those. */
const OUTPUT = /(^|\/)(dist|build|out|coverage|storybook-static|vendor|vendors|third[-_]?party)\//;
const APPLICATION = /(^|\/)(src|app|pages|routes|components|features|views|screens)\//;
const DERIVED_FILE = /[.-](min|bundle|chunk)\.[cm]?js$|\.d\.[cm]?ts$|(^|\/)\.pnp\./;

const TEST_FOLDER =
  /(^|\/)(__\w+__|tests?|specs?|e2e|cypress|playwright|testing|test[-_]?utils|mocks?|fixtures?|\.?storybook)\//i;
const TEST_FILE =
  /[.-](test|spec|cy|e2e|stories|story|mocks?|fixtures?|bench)\.\w+$|(^|\/)(test[-_]?(utils|helpers?)|setupTests)\.\w+$/i;
const BORROWED = /(^|\/)(_*generated_*|vendor|vendored|third[-_]?party)\/|[.-](gen|generated)\.\w+$/i;

function isOwn(path: string): boolean {
  if (DEPENDENCIES.test(path) || DERIVED_FILE.test(path)) return false;
  const output = OUTPUT.exec(path);
  return !output || APPLICATION.test(path.slice(0, output.index + 1));
}

/** How a file is read, or nothing for one that is not the project's own code. */
export function sourceKindOf(path: string): SourceKind | undefined {
  const kind = KINDS.find(([extension]) => extension.test(path))?.[1];
  return kind && isOwn(path) ? kind : undefined;
}

export function isPackageManifest(path: string): boolean {
  return (path === "package.json" || path.endsWith("/package.json")) && isOwn(path);
}

/** Whether a change to this path can alter what the code layer finds. */
export function isSourcePath(path: string): boolean {
  return sourceKindOf(path) !== undefined || isPackageManifest(path);
}

/** Tests, stories, generated and vendored code: the keys in them count as used, and nothing in them is reported. */
export function isAuxiliary(path: string): boolean {
  return TEST_FOLDER.test(path) || TEST_FILE.test(path) || BORROWED.test(path);
}

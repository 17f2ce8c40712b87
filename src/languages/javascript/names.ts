/** The names by which translation functions are known where their origin cannot be followed. */

const TRANSLATOR = /^(\$?t[cem]?|\$?translate|\$_|__|_t|tr|msg|formatMessage|\|transl(ate|oco))$/;
const TRANSLATOR_METHOD =
  /(^|\.)(t\.(rich|raw|markup|has)|i18n(ext)?\.(exists|getMessage)|[\w$]*([tT]ransl(ate|oco)(Service)?|([tT]ranslat(or|ion)|[iI]18n)Service)\.((instant|get|translate)(Async|Sync)?|stream|selectTranslate))$/;

export function lastName(dotted: string): string {
  return dotted.slice(dotted.lastIndexOf(".") + 1);
}

export function isTranslatorName(dotted: string): boolean {
  return TRANSLATOR.test(lastName(dotted)) || TRANSLATOR_METHOD.test(dotted);
}

const TEXTS_OBJECT = /^((?:this\.)?props\.)?(?:i18n|l10n|strings|translations|locali[sz]ation|loc)\./;

/** In a chain such as `props.strings.title`: how many properties lead to what, by its name, is an object of texts. */
export function stepsToTexts(dotted: string): number | undefined {
  const match = TEXTS_OBJECT.exec(dotted);
  return match ? (match[1] ?? "").split(".").length - 1 : undefined;
}

export function isServiceName(name: string): boolean {
  return /^Transl(ate|oco)Service$/.test(name);
}

/** `i18n.tr` in the config also names `this.i18n.tr`. */
export function isConfigured(dotted: string, functions: readonly string[]): boolean {
  return functions.some((name) => dotted === name || dotted.endsWith(`.${name}`));
}

/** Whether a module belongs to an i18n library. Its siblings, such as `next-intl/server`, do too. */
export function isI18nLibrary(source: string): boolean {
  return /^(?![.~#]|@\/)(@[\w-]+\/)?[\w-]*(i18next|-i18n|i18n-|-intl|intl-messageformat|next-translate)|^@(lingui|formatjs|intlify|tolgee|ngx-translate|(jsverse|ngneat)\/transloco|nuxtjs\/i18n)/.test(
    source,
  );
}

/** Such as `element-ui/lib/locale/lang/en`: the messages that a dependency comes with. */
export function isDependencyMessages(source: string): boolean {
  return /^(?![.~#$]|@\/|src\/).+\/(lib|dist|esm?|cjs)\/(.+\/)?(locales?|langs?|i18n)\/en([-_.]|$)/.test(source);
}

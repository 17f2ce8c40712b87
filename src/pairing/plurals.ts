import type { ReadFile } from "../model/catalog.js";
import { obtain } from "../model/collections.js";
import { isKnownLanguage, languageOf } from "../model/locale.js";
import type { Choice } from "../model/message.js";
import {
  EVERYDAY_NUMBERS,
  PLURAL_CATEGORIES,
  type PluralRules,
  type PluralScheme,
  type PluralSetting,
  RARE_NUMBERS,
} from "../model/plural.js";
import { type FormUsage, tryNumbers } from "./form-usage.js";

/** A plural's forms without their texts. */
export type Forms = Pick<Choice, "scheme" | "offset"> & { readonly branches: readonly { readonly label: string }[] };

/** European Portuguese is the one region whose rules differ from its language's. */
function rulesTag(locale: string): string {
  return locale === "pt-PT" ? locale : languageOf(locale);
}

export function hasPluralRules(locale: string): boolean {
  return isKnownLanguage(locale) && Intl.PluralRules.supportedLocalesOf(rulesTag(locale)).length > 0;
}

/** `undefined` where CLDR does not know the language. */
export function loadPluralRules(locale: string, type: Intl.PluralRuleType = "cardinal"): PluralRules | undefined {
  if (!hasPluralRules(locale)) return undefined;
  const rules = new Intl.PluralRules(rulesTag(locale), { type });
  const categories = new Map([...EVERYDAY_NUMBERS, ...RARE_NUMBERS].map((n) => [n, rules.select(n)]));
  const select = (n: number): string => categories.get(n) ?? rules.select(n);
  const used = new Set(EVERYDAY_NUMBERS.map(select));
  return { language: languageOf(locale), select, everyday: PLURAL_CATEGORIES.filter((category) => used.has(category)) };
}

/** One locale's plurals. It has few distinct sets of forms and each is asked about often, so the answers are kept. */
export class LocalePlurals {
  readonly #rules = new Map<Intl.PluralRuleType, PluralRules | undefined>();
  readonly #usages = new Map<string, FormUsage | undefined>();

  constructor(readonly locale: string) {}

  rules(type: Intl.PluralRuleType): PluralRules | undefined {
    if (!this.#rules.has(type)) this.#rules.set(type, loadPluralRules(this.locale, type));
    return this.#rules.get(type);
  }

  setting(scheme: PluralScheme, { branches, offset = 0 }: Forms, file: ReadFile): PluralSetting {
    const header = scheme.followsHeader ? file.document.pluralForms : undefined;
    return { labels: branches.map(({ label }) => label), offset, header, rules: this.rules(scheme.type) };
  }

  /** For a plural in `file`. `undefined` for a select, and where the locale's rules are not known. */
  usage(forms: Forms, file: ReadFile): FormUsage | undefined {
    const { scheme } = forms;
    if (scheme === "select") return undefined;
    const setting = this.setting(scheme, forms, file);
    const id = `${scheme.id} ${setting.offset} ${setting.labels.join(" ")} ${setting.header}`;
    if (!this.#usages.has(id)) {
      const select = scheme.selector(setting);
      this.#usages.set(id, select && tryNumbers(select, setting));
    }
    return this.#usages.get(id);
  }
}

/** The plurals of every locale that one scan or review meets. */
export class Plurals {
  readonly #locales = new Map<string, LocalePlurals>();

  in(locale: string): LocalePlurals {
    return obtain(this.#locales, locale, () => new LocalePlurals(locale));
  }
}

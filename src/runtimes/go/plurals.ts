import { type ReadFile, withEntries } from "../../model/catalog.js";
import type { Entry } from "../../model/document.js";
import type { PluralScheme, PluralSetting } from "../../model/plural.js";
import type { PluralKeys } from "../../model/runtime.js";
import { nearest } from "../../text/nearest.js";
import { isGoFormat, verbsIn } from "../common/go-printf.js";
import { formPosition, isRegular } from "../common/plural-schemes.js";

function knownRules({ rules }: PluralSetting): PluralSetting["rules"] {
  return rules && isRegular(rules) ? rules : undefined;
}

/** Each project has a table of its own, which is taken to agree with CLDR only where such tables do. */
const BY_POSITION: PluralScheme = {
  id: "form-list",
  type: "cardinal",
  selector(setting) {
    const rules = knownRules(setting);
    // Some tables give a language without plurals, such as Indonesian, two forms all the same.
    if (!rules || setting.labels.length > rules.everyday.length) return undefined;
    return (n) => ({ own: String(formPosition(rules, n)), fallbacks: [""] });
  },
  neededLabels: (setting) => knownRules(setting)?.everyday.map((_, index) => String(index)),
};

/** An array of plural forms in gettext's order, whose length follows the language. */
export const FORM_LISTS: PluralKeys = {
  kind: "group",
  match(key) {
    const label = /(?<=.)\.([0-5])$/.exec(key)?.[1];
    return label === undefined ? undefined : { key: key.slice(0, -2), label, scheme: BY_POSITION };
  },
  // The items of any other list neither all show a number nor are nearly the same.
  confirm({ forms, members }) {
    const [first, ...others] = [...forms.values()].map(({ text }) => text);
    if (first === undefined || members !== forms.size || !forms.has("0")) return false;
    const showsNumber = (text: string): boolean => verbsIn(text).variables.some(({ type }) => type !== "string");
    if (others.length === 0) return showsNumber(first);
    return others.every(showsNumber) || others.every((text) => nearest(first, [text], 3) !== undefined);
  },
  allowsForms: () => false,
};

function isKeyOfForm({ key, text }: Entry): boolean {
  return text === key && /\.[0-5]$/.test(key) && isGoFormat(key);
}

/**
 * Where keys are their own English and no file has it, the source is made of the translations' keys. There `%d files.0`
 * to `%d files.2` follow the language that gave them, so they are replaced by the two forms that English has.
 */
export function withEnglishForms(file: ReadFile): ReadFile {
  const { entries } = file.document;
  if (!entries.some(isKeyOfForm)) return file;
  const english = entries.flatMap((entry) => {
    if (!isKeyOfForm(entry)) return entry;
    const text = entry.key.slice(0, -2);
    return entry.key.endsWith("0") ? [0, 1].map((place) => ({ ...entry, key: `${text}.${place}`, text })) : [];
  });
  return withEntries(file, english);
}

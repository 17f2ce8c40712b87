/** Quick signs of a text's language. They prove nothing, but spare nearly every scan the loading of a real detector. */

import { isKnownLanguage, languageOf } from "./locale.js";

/** For each language, the letters and the short words that are frequent in it and rare in its neighbours. */
const MARKS: Readonly<Record<string, readonly [letters: string, words?: string]>> = {
  az: ["ə", "və bu üçün"],
  ca: ["àò·", "els les amb per aquest aquesta és pot heu ha"],
  cs: ["řěů", "se pro není nebo jsou"],
  da: ["æøå", "og ikke til af er at"],
  de: ["äöüß", "der die das und nicht ist ein eine zu von mit werden wird den für auf"],
  en: ["", "the to is are of and you your this that be not will for with has have was from can cannot please"],
  es: ["ñ¿¡", "el los las del para una con por y puede este esta en ha"],
  et: ["õ", "ja ei on või kui see"],
  eu: ["", "eta ez da bat behar dira du edo hau izan"],
  fi: ["äö", "ja ei on tai"],
  fr: ["èêçœù", "le les des du une est pas vous pour et dans sur votre ce"],
  hr: ["ćđ", "je za nije ili se na od će biti"],
  hu: ["őű", "az és nem egy vagy meg hogy"],
  is: ["ðþ"],
  it: ["àèìòù", "il di che per non della gli questo sono essere una con"],
  lt: ["ėįųū", "ir yra"],
  lv: ["āēīļņķ"],
  ms: ["", "yang dan untuk tidak ini anda dengan akan dari telah di ke"],
  nl: ["", "het een van niet voor je op wordt worden naar zijn te deze"],
  no: ["æøå", "og ikke ikkje til av er"],
  pl: ["ąęłśżźń", "nie się jest"],
  pt: ["ãõçê", "não um uma com os em do da ao seu sua foi"],
  ro: ["ăâîșțşţ", "nu este pentru"],
  sk: ["ľôäĺť", "sa pre nie alebo sú"],
  sl: ["čšž", "je za ni ali se na"],
  sq: ["ë"],
  sv: ["åäö", "och inte att till av"],
  tl: ["", "ang ng mga sa ay hindi"],
  tr: ["ığş", "bir ve için bu"],
  vi: ["ơưđạ-ỹ"],
  be: ["ўі"],
  bg: ["ъ", "да се е са за от"],
  ru: ["ыэё", "что или для не это"],
  sr: ["ђјљњћџ"],
  uk: ["іїєґ"],
  ar: ["ةيكى"],
  fa: ["پچژگکی"],
  ur: ["ٹڈڑںےھہ"],
  ja: ["ぁ-ヿ"],
  "zh-Hans": ["这们说为个时发无设请录选项务应输误开关户认确败动据显链载删"],
  "zh-Hant": ["這們說為個時發無設請錄選項務應輸誤開關戶認確敗動據顯鏈載刪"],
};

/** Languages that short texts do not tell from another, with that other. */
const READS_LIKE: Readonly<Record<string, string>> = { nb: "no", nn: "no", id: "ms", in: "ms", bs: "hr", fil: "tl" };
/** Projects write these in more than one script, often without saying which. So they do many small languages. */
const HAS_SEVERAL_SCRIPTS = /^(?:ae|az|bs|cr|ff|ha|iu|kk|ks|ku|mn|oj|pa|pi|sa|sd|sh|sr|tg|tk|tt|ug|uz|[a-z]{3})$/;
/** CLDR's likely script for the other two-letter codes, where it is not Latin. `Intl.Locale` is slow to start. */
const LANGUAGES_BY_SCRIPT: Readonly<Record<string, string>> = {
  Arab: "ar fa ps ur",
  Armn: "hy",
  Beng: "as bn",
  Cyrl: "ab av ba be bg ce cu cv kv ky mk os ru uk",
  Deva: "bh hi mr ne",
  Ethi: "am ti",
  Geor: "ka",
  Grek: "el",
  Gujr: "gu",
  Hebr: "he iw ji yi",
  Jpan: "ja",
  Khmr: "km",
  Knda: "kn",
  Kore: "ko",
  Laoo: "lo",
  Mlym: "ml",
  Mymr: "my",
  Orya: "or",
  Sinh: "si",
  Taml: "ta",
  Telu: "te",
  Thaa: "dv",
  Thai: "th",
  Tibt: "bo dz",
  Yiii: "ii",
};
const UNICODE_SCRIPTS: Readonly<Record<string, readonly string[]>> = {
  Hans: ["Hani"],
  Hant: ["Hani"],
  Jpan: ["Hani", "Hira", "Kana"],
  Kore: ["Hang"],
};

export const MARKED_LANGUAGES: readonly string[] = Object.keys(MARKS);

/** The name under which a locale's language has its marks, if it has any. */
export function markedLanguage(locale: string): string | undefined {
  const language = languageOf(locale);
  // The marks are those of a language's usual script, and in another one it may read like any neighbour.
  const isTranscribed =
    locale.includes("-Latn") && !HAS_SEVERAL_SCRIPTS.test(language) && scriptOf(language) !== "Latn";
  if (isTranscribed) return undefined;
  const alias = Object.hasOwn(READS_LIKE, language) ? (READS_LIKE[language] as string) : language;
  // A bare `zh` may be in either script, and so may a code of a project's own, such as `zh-TR` for Traditional.
  const name = language === "zh" && /-(?:Han[st]|CN|SG|MY|TW|HK|MO)\b/.test(locale) ? `zh-${scriptOf(locale)}` : alias;
  return Object.hasOwn(MARKS, name) ? name : undefined;
}

/** Finds a mark of the language in a text. */
export function marksPattern(language: string): RegExp {
  const [letters = "", words] = MARKS[language] ?? [];
  return new RegExp(`[${letters}]${words ? `|(?:^| )(?:${words.replaceAll(" ", "|")}) ` : ""}`, "i");
}

/** The ISO 15924 code of the script in which a locale is written, where there is no doubt about it. */
export function scriptOf(locale: string): string | undefined {
  const stated = /-([A-Z][a-z]{3})\b/.exec(locale)?.[1];
  if (stated || HAS_SEVERAL_SCRIPTS.test(languageOf(locale))) return stated;
  if (!/^[a-z]{2}(?:-[A-Z]{2}|-\d{3})?$/.test(locale) || !isKnownLanguage(locale)) return undefined;
  const language = languageOf(locale);
  if (language === "zh") return /TW|HK|MO/.test(locale) ? "Hant" : "Hans";
  return Object.keys(LANGUAGES_BY_SCRIPT).find((script) => LANGUAGES_BY_SCRIPT[script]?.includes(language)) ?? "Latn";
}

/** Finds a letter of the script in a text; `undefined` for a script that Unicode does not know by this code. */
export function scriptPattern(script: string): RegExp | undefined {
  try {
    return new RegExp((UNICODE_SCRIPTS[script] ?? [script]).map((name) => `\\p{sc=${name}}`).join("|"), "u");
  } catch {
    return undefined;
  }
}

import type { PluralScheme, PluralSetting, SchemeFault } from "../../model/plural.js";
import { counted } from "../../text/phrases.js";
import { parsePluralFormula } from "./plural-formula.js";
import { isRegular } from "./plural-schemes.js";

const REMEDY = "Make the entry's forms and the file's `Plural-Forms` header agree with the language.";

/** `msgfmt` holds every plural to its file's header, whatever numbers the forms serve. */
function checkAgainstHeader({ labels, rules, header = "" }: PluralSetting): SchemeFault | undefined {
  const formula = parsePluralFormula(header);
  if (!formula) {
    const reason = "is a plural, but its file has no valid `Plural-Forms` header, so English rules pick its form";
    return { kind: "header", reason, remedy: REMEDY };
  }
  if (labels.length !== formula.count) {
    const reason = `has ${counted(labels.length, "form")} where its file's header declares ${formula.count}, which \`msgfmt -c\` refuses`;
    return { kind: "count", reason, remedy: REMEDY };
  }
  const needed = rules && rules.everyday.length > 2 && isRegular(rules) ? rules.everyday.length : 0;
  if (needed <= formula.count) return undefined;
  const reason = `has ${counted(formula.count, "form")}, as its file's header declares, but the language needs ${needed}`;
  return { kind: "header", reason, remedy: REMEDY };
}

/** The forms `msgstr[n]` of a PO file, which its `Plural-Forms` header picks among, whichever runtime reads it. */
export const NUMBERED_FORMS: PluralScheme = {
  id: "numbered",
  type: "cardinal",
  followsHeader: true,
  selector({ header = "" }) {
    const indexOf = parsePluralFormula(header)?.indexOf ?? ((n: number) => Number(n !== 1));
    return (n) => ({ own: String(indexOf(Math.trunc(n))), fallbacks: [""] });
  },
  neededLabels({ header = "", rules }) {
    const length = parsePluralFormula(header)?.count ?? rules?.everyday.length;
    return length === undefined ? undefined : Array.from({ length }, (_, index) => String(index));
  },
  spell: (label) => `msgstr[${label}]`,
  check: checkAgainstHeader,
};

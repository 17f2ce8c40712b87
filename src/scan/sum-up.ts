import { groupBy } from "../model/collections.js";
import { countFindings, type Finding } from "../model/finding.js";
import { LIMITS } from "../model/limits.js";
import { describeLocale } from "../model/locale.js";
import { missingTranslations } from "../rules/missing-translations.js";
import { named } from "../rules/wording.js";
import { counted } from "../text/phrases.js";

function isMissing({ rule }: Finding): boolean {
  return rule === missingTranslations.id;
}

function summed([first, ...others]: readonly [Finding, ...Finding[]]): Finding {
  const count = countFindings([first, ...others]);
  if (count === 1) return first;
  const keys = `${counted(count, "key")} of this file are missing in ${describeLocale(first.locale ?? "")}`;
  const message = `${keys}, starting with ${named({ key: first.key ?? "", context: first.context })}. The project is too large to list each.`;
  return { ...first, message, count, run: undefined, key: undefined, context: undefined, sourceText: undefined };
}

/** Where the findings of one locale have many missing keys, one finding stands for those of each source file. */
export function sumUpMissing(findings: readonly Finding[]): readonly Finding[] {
  const missing = findings.filter(isMissing);
  if (countFindings(missing) <= LIMITS.listedAbsentKeys) return findings;
  const byFile = groupBy(missing, ({ filePath, severity }) => `${severity} ${filePath}`);
  const sums = [...byFile.values()].map((own) => summed(own as [Finding, ...Finding[]]));
  return [...sums, ...findings.filter((finding) => !isMissing(finding))];
}

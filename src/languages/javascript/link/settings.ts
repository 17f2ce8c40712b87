import { ANY } from "../../../model/key-pattern.js";
import type { SourceFile } from "../../../model/language.js";
import type { SettingsReader } from "../../../model/library.js";
import { moduleFacts } from "../facts.js";
import type { Evaluator } from "./evaluate.js";
import { namesIn } from "./passed-values.js";
import { isAbsent, only, type Results } from "./results.js";

/** Reads the settings of one package, out of all the `files` that have any. */
export function settingsReader(
  files: readonly SourceFile[],
  isInPackage: (file: SourceFile) => boolean,
  evaluator: Evaluator,
): SettingsReader {
  const own = files.filter(isInPackage);
  const valuesIn = (from: readonly SourceFile[], name: string): Results =>
    from.flatMap((file) =>
      moduleFacts(file)
        .settings.filter((setting) => setting.name === name)
        .flatMap(({ value }) => {
          evaluator.begin();
          return evaluator.evaluate(value, { file });
        }),
    );
  const values = (name: string): Results => {
    const found = valuesIn(own, name);
    return found.length > 0 ? found : valuesIn(files, name);
  };
  return {
    strings: (name) => evaluator.strings(values(name)),
    names(name) {
      return values(name).flatMap((value) => {
        const { names, isPartial } = namesIn([value], evaluator);
        return isPartial ? [...names, ANY] : names;
      });
    },
    isSet: (name) => values(name).length > 0,
    isSetInPackage: (name) => valuesIn(own, name).length > 0,
    isOn: (name) => values(name).some((value) => !isAbsent(value)),
    isPartial() {
      const inherited = values("inherited");
      return only("object", inherited).length + only("module", inherited).length < inherited.length;
    },
  };
}

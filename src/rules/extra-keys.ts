import { locate } from "../model/catalog.js";
import type { KeyPair } from "../pairing/keys.js";
import { defineRule } from "./rule.js";
import { aboutLanguage, named } from "./wording.js";

const isOnlyIn = aboutLanguage((language) => ` is in ${language} but not in the source.`);

export const extraKeys = defineRule<KeyPair>({
  id: "extra-keys",
  category: "Performance",
  severity: "warning",
  help: "Remove the key (`i18n-doctor fix --prune` does), or add it to the source.",
  *check({ status, translation, locale, catalog }) {
    if (status !== "extra") return;
    yield {
      at: locate(translation, translation.entry),
      message: named(translation) + isOnlyIn(locale),
      // Among several translations of a source that lives elsewhere, the first is as likely to lack a key.
      atMost: catalog.sourceKind === "guessed" && catalog.targets.size > 1 ? "info" : undefined,
    };
  },
});

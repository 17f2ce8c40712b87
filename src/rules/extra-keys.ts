import { locate } from "../model/catalog.js";
import { keySupplier } from "../model/runtime.js";
import { defineRule } from "./rule.js";
import { named } from "./wording.js";

export const extraKeys = defineRule({
  id: "extra-keys",
  subject: "extra-key",
  category: "Performance",
  severity: "warning",
  help: "Remove the key (`i18n-doctor fix --prune` does), or add it to the source.",
  fixable: "remove",
  summary: "no longer in the source but still in",
  *check({ translation, mayBeInSource, target: { catalog, language } }) {
    if (mayBeInSource) return;
    const supplier = keySupplier(catalog.runtime, translation.key);
    // Among several translations of a source that lives elsewhere, the first is as likely to lack a key.
    const isSourceDoubtful = catalog.sourceKind === "guessed" && catalog.targets.size > 1;
    yield {
      at: locate(translation, translation.entry),
      message: `${named(translation)} is in ${language} but not in the source${supplier ? `, though ${supplier} may have it` : ""}.`,
      atMost: supplier || isSourceDoubtful ? "info" : undefined,
    };
  },
});

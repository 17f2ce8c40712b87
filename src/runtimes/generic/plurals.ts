import type { PluralKeys } from "../../model/runtime.js";
import { pluralGroups } from "../common/plural-groups.js";
import { CLDR_WITH_ZERO } from "../common/plural-schemes.js";
import { pluralSuffixes } from "../i18next/plurals.js";

/** The ways to spread a plural over keys that are looked for where the runtime is not known. */
export const COMMON_PLURAL_KEYS: readonly PluralKeys[] = [pluralSuffixes, pluralGroups(CLDR_WITH_ZERO)];

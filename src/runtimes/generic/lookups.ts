import type { Library } from "../../model/library.js";

const PACKAGES = /^(react(-native)?-localization|localized-strings)$/;

const localizedStrings: Library = {
  id: "localized-strings",
  groups: "usual",
  hidesAbsentKeys: true,
  calls: {
    modules: PACKAGES,
    properties: { packages: PACKAGES, kind: "texts" },
    takesPositionalValues: true,
    values: {},
  },
};

export const libraries = [localizedStrings];

import type { Library } from "../../model/library.js";

const laravel: Library = {
  id: "laravel",
  hasNamespaces: true,
  groups: "usual",
  // A JSON file may hold these groups as dotted keys.
  builtInKeys: /^(validation|passwords|pagination)\./,
  keepsPlaceholders: true,
  fillsStartOfWord: true,
};

export const libraries = [laravel];

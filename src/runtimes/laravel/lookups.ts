import type { Library } from "../../model/library.js";

const laravel: Library = {
  id: "laravel",
  hasNamespaces: true,
  groups: "usual",
  keepsPlaceholders: true,
  fillsStartOfWord: true,
};

export const libraries = [laravel];

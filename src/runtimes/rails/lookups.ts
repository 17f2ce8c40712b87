import type { Library } from "../../model/library.js";

const rails: Library = {
  id: "rails",
  groups: "usual",
  needsValuesToFill: true,
  // The scopes that Rails itself reads are the runtime's `ownKeys`; these are read by common gems.
  builtInKeys:
    /^(active_?admin|administrate|aasm|countries|enumerize|flash\.actions|formtastic|kaminari|mongoid|pagy|pundit|ransack|recaptcha|unauthorized|will_paginate)\./,
};

export const libraries = [rails];

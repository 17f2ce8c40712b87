import type { Library } from "../../model/library.js";

const rails: Library = {
  id: "rails",
  groups: "usual",
  needsValuesToFill: true,
  // The scopes that Rails itself reads are the runtime's `ownKeys`; these are read by common gems.
  builtInKeys:
    /^(active_?admin|administrate|aasm|countries|enumerize|flash\.actions|formtastic|kaminari|mongoid|pagy|pundit|ransack|recaptcha|unauthorized|will_paginate)\./,
  // Devise's translations bring the attributes of `user`.
  unsuppliedKeys:
    /^(active(record|model)\.(attributes|models)\.(?!user\b)|errors\.(?!attributes|format|messages|models|template))/,
};

export const libraries = [rails];

import type { Library } from "../../model/library.js";

/** The scopes that Rails itself reads are the runtime's `ownKeys`; these are read by common gems. */
const GEM_SCOPES = String.raw`active_?admin|administrate|aasm|countries|enumerize|flash\.actions|formtastic|kaminari|mongoid|pagy|pundit|ransack|recaptcha|unauthorized|will_paginate`;
/** Devise's translations bring the name of the model `user`, and these of its attributes. */
const DEVISE_ATTRIBUTES =
  "(confirmation|reset_password)_(sent_at|token)|(confirmed|created|locked|remember_created|updated)_at|(current|last)_sign_in_(at|ip)|" +
  "(current_|encrypted_)?password|password_confirmation|(unconfirmed_)?email|failed_attempts|remember_me|sign_in_count|unlock_token";

const rails: Library = {
  id: "rails",
  groups: "usual",
  needsValuesToFill: true,
  builtInKeys: new RegExp(String.raw`^(${GEM_SCOPES})\.`),
  sharedKeys: new RegExp(String.raw`^(${GEM_SCOPES}|devise|doorkeeper|simple_form)\.`),
  unsuppliedKeys: new RegExp(
    String.raw`^(active(record|model)\.(attributes\.(?!user\.(${DEVISE_ATTRIBUTES})$)|models\.(?!user\b))|errors\.(?!attributes|format|messages|models|template))`,
  ),
};

export const libraries = [rails];

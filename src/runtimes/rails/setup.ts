/** Whose plural rules a project has. I18n itself has none but `one` for 1. */

import type { Project, SetupCode } from "../../model/project.js";

export const APP_FILE = "config/application.rb";

/** Where projects keep plural rules of their own, which are taken to be CLDR's. */
const OWN_PLURAL_RULES = [
  "config/locales/plurals.rb",
  "config/locales/pluralization.rb",
  "config/initializers/pluralization.rb",
];

export const setupCode: SetupCode = {
  appFile: APP_FILE,
  paths: /^(?:Gemfile\.lock|config\/(?!routes|deploy).*\.rb|lib\/(?=.*(?:i18n|locale|plural)).*\.rb)$/,
  marks: {
    lockFile: /^DEPENDENCIES\r?$/m,
    // Other gems bring it along, as Solidus's and Decidim's do.
    gem: /^ {4}rails-i18n \(/m,
    // Any backend but the stock one may have rules, and so may a gem for CLDR.
    ownRules:
      /Pluralization|pluralization_key|def pluralize|\bbackend ?=|[cC]ldr|CLDR|^ {4}(?:russian|\w{1,30}-plurals?) \(/m,
  },
};

/** Rules are `unsure` where none is found, but a gem or the app that mounts an engine may yet bring some. */
export function findPluralRules(project: Project): "cldr" | "gem" | "none" | "unsure" {
  const { setupMarks } = project;
  if (project.findFile(...OWN_PLURAL_RULES)) return "cldr";
  if (project.dependsOn("rails-i18n") || setupMarks?.has("gem")) return "gem";
  if (setupMarks?.has("ownRules")) return "cldr";
  return setupMarks?.has("lockFile") ? "none" : "unsure";
}

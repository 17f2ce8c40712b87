import type { Library } from "../../model/library.js";

const paraglide: Library = {
  id: "paraglide",
  groups: "refused",
  hidesAbsentKeys: true,
  calls: {
    // The compiler writes this module into the project, which as a rule keeps it out of git.
    modules: /(^|[/$#@])paraglide\/(messages(\/_index)?|messages\/index)(\.js)?$/,
    properties: { packages: /^@inlang\/paraglide/, kind: "functions" },
    values: {},
  },
};

export const libraries = [paraglide];

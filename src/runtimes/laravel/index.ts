import { json } from "../../formats/json/index.js";
import { php } from "../../formats/php/index.js";
import type { RuntimePlugin } from "../../model/runtime.js";
import { packageOverrides } from "./layout.js";
import { appSettings } from "./settings.js";

export const laravel: RuntimePlugin = {
  id: "laravel",
  alsoReads: [php],
  signs: {
    shares: /(?<![\w:]):[A-Za-z]|^[{[][\d*, ]{1,20}[}\]][^|]{0,400}\|/,
    packages: [
      "laravel/framework",
      "laravel/lumen-framework",
      "illuminate/translation",
      "illuminate/support",
      "illuminate/contracts",
      "orchestra/testbench",
      "laravel-vue-i18n",
      "laravel-react-i18n",
    ],
    configFiles: ["artisan"],
    formats: [php, json],
    paths: { pattern: /(?:^|resources\/)lang\/\{locale\}\.json$|\blang\/.*\.php$/i, needsProof: true },
  },
  layouts: [packageOverrides],
  settings: appSettings,
  readOptions: (project) => ({ isApp: project.findFile("artisan") !== undefined }),
  load: () => import("./runtime.js"),
  loadLookups: () => import("./lookups.js"),
};

import type { RuntimePlugin } from "../../model/runtime.js";
import { DOUBLE_BRACED } from "../common/signs.js";

export const symfony: RuntimePlugin = {
  id: "symfony",
  signs: {
    marks: /%[a-zA-Z_][\w.]{1,60}%|^[{[\]]\s?(?:\d|-Inf)[^|]{0,200}[}[\]] [^|]{0,400}\|/,
    shares: DOUBLE_BRACED,
    packages: ["symfony/translation", "symfony/framework-bundle", "symfony/symfony"],
    configFiles: ["config/packages/translation.yaml"],
    paths: { pattern: /translations\/\{namespace\}\.\{locale\}\.(?:ya?ml|xlf|xliff)$/ },
  },
  readOptions: (project) => ({ app: project.findFile("bin/console") }),
  load: () => import("./runtime.js"),
};

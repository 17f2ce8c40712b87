import { arb } from "../../formats/arb/index.js";
import type { RuntimePlugin } from "../../model/runtime.js";
import { l10nSettings } from "./settings.js";

export const flutter: RuntimePlugin = {
  id: "flutter",
  ownFormats: [arb],
  settings: l10nSettings,
  load: () => import("./runtime.js"),
};

export const flutterEscaping: RuntimePlugin = {
  id: "flutter-escaping",

  load: () => import("./escaping.js"),
};

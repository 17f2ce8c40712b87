import type { RuntimePlugin } from "../../model/runtime.js";
import { i18next } from "../i18next/index.js";

export const i18nJs: RuntimePlugin = {
  id: "i18n-js",
  signs: {
    shares: /\{\{\w{1,60}\}\}|%\{\w{1,60}\}/,
    packages: ["i18n-js", "react-native-i18n"],
    variantOf: {
      id: i18next.id,
      fits: (source) => source.some(({ key, text }) => key.endsWith(".other") && /count ?\}/.test(text)),
    },
  },
  load: () => import("./runtime.js"),
};

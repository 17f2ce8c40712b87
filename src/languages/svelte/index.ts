import type { LanguagePlugin } from "../../model/language.js";

export const svelte: LanguagePlugin = {
  id: "svelte",
  names: ["Svelte"],
  paths: /\.svelte$/i,
  load: () => import("./language.js"),
};

import type { LanguagePlugin } from "../../model/language.js";

/** Templates that no parser here reads. They are only searched, so that their keys count as used. */
export const templates: LanguagePlugin = {
  id: "templates",
  paths:
    /\.(html?|astro|mdx|hbs|handlebars|mustache|ejs|pug|njk|liquid|marko|gjs|gts|coffee|twig|jinja2?|j2|eta|jade|edge)$/i,
  load: () => import("./language.js"),
};

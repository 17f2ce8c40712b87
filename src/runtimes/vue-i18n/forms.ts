import { type Content, content, type Reference, type Variable } from "../../model/message.js";
import { tagsIn } from "../common/markup.js";
import { byPosition } from "../common/pipes.js";
import { VUE_PLURALS } from "./plurals.js";

/** One of the parts between a message's pipes. */
export interface VueForm {
  readonly variables: readonly Variable[];
  readonly references: readonly Reference[];
  readonly text: string;
}

/** In a plural, vue-i18n gives the number to both `{n}` and `{count}`. */
export function vueContent(forms: readonly VueForm[], sourceText: string): Content {
  const isPlural = sourceText.replaceAll("{'|'}", "").includes("|");
  const contents = forms.map(({ variables, references, text }) =>
    content({
      variables: variables.map((variable) =>
        isPlural && variable.name === "n" ? { ...variable, name: "count" } : variable,
      ),
      references,
      tags: tagsIn(text),
    }),
  );
  return byPosition(contents, VUE_PLURALS, isPlural || !sourceText.includes("{n}") ? "count" : "n");
}

import type { Runtime } from "../../model/runtime.js";
import { withProjectSyntax } from "../common/format-string.js";
import { ICU_REPAIRS } from "../common/repairs/index.js";

const ARGUMENT = /%(\d{1,2})\$[ds]/g;

/** Compose Multiplatform reads Android's files, but needs no escapes and fills in only `%1$s` and `%1$d`. */
export const runtime: Runtime = {
  parse({ text }, source) {
    const variables = [...text.matchAll(ARGUMENT)].map(([raw, name = ""]) => ({ name, raw }));
    return withProjectSyntax(text, source?.text ?? text, variables);
  },
  mergesFiles: true,
  repairs: ICU_REPAIRS,
  outcomes: {
    refusal: "the build fails",
    unknownVariable: "`stringResource` throws or leaves it unfilled",
    emptyText: "blank",
  },
};

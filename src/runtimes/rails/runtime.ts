import { yaml } from "../../formats/yaml/index.js";
import { content, PLAIN_TEXT, type Variable } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { tagsIn } from "../common/markup.js";
import { pluralGroups } from "../common/plural-groups.js";
import { CLDR_WITH_ZERO } from "../common/plural-schemes.js";

const INTERPOLATION =
  /%%|%\{([\p{L}\p{M}\d_|]{1,100})\}|%<(\w{1,100})>[^\d%]{0,6}?\d{0,4}\.?\d{0,4}([bBdiouxXeEfgGcps])/gu;
/** Active Model passes these to every validation message, whether or not the source uses them. */
const ERROR_KEY = /(?:^|\.)errors\.(?:messages|models|attributes)\./;
const ERROR_VARIABLES = new Set(["attribute", "model", "value"]);
/** Rails and its common gems bring their own English for these scopes. */
const OWN_SCOPES =
  /^(?:activemodel|activerecord|attributes|date|datetime|devise|doorkeeper|errors|helpers|i18n|number|simple_form|support|time|views\.pagination)\./;

export const runtime: Runtime = {
  parse({ key, text }, source) {
    if (!text.includes("%") && !text.includes("<")) return PLAIN_TEXT;
    const variables: Variable[] = [];
    const rest = text.replace(INTERPOLATION, (raw, plain?: string, formatted?: string, conversion = "") => {
      const name = plain ?? formatted;
      const type = /[bBdiouxXeEfgG]/.test(conversion) ? "number" : undefined;
      const isLoose = source && name !== undefined && ERROR_VARIABLES.has(name) && ERROR_KEY.test(key);
      if (name !== undefined) variables.push({ name, raw, type, isLoose });
      return "_";
    });
    return content({ variables, tags: tagsIn(rest) });
  },
  pluralKeys: [pluralGroups(CLDR_WITH_ZERO)],
  countVariable: "count",
  mergesFiles: true,
  ownKeys: { pattern: OWN_SCOPES, supplier: "Rails or a gem" },
  rendersHtml: (key) => /[._]html$/.test(key),
  // Polyglot has the same placeholders, and reads JSON.
  isReadByScripts: (format) => format !== yaml,
  outcomes: {
    refusal: "it cannot be shown",
    unknownVariable: "I18n raises `MissingInterpolationArgument`",
    emptyText: "blank",
  },
};

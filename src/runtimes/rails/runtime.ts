import { yaml } from "../../formats/yaml/index.js";
import { content, PLAIN_TEXT, type Variable } from "../../model/message.js";
import type { PluralKeys, Runtime } from "../../model/runtime.js";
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

/** Active Model asks for a model's name with a count of 1, so that `one` alone serves there. */
const MODEL_NAME = /^active(?:record|model)\.(?:models|attributes)\./;
const GROUPS = pluralGroups(CLDR_WITH_ZERO);

/** A group of nothing but a singular, with or without `zero`, is a plural too: one that lacks `other`. */
const PLURAL_GROUPS: PluralKeys = {
  ...GROUPS,
  confirm(candidate) {
    const { forms, members } = candidate;
    const one = forms.get("one");
    const isSingularAlone = one !== undefined && members === 1 + Number(forms.has("zero")) && !MODEL_NAME.test(one.key);
    return isSingularAlone || GROUPS.confirm(candidate);
  },
};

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
  pluralKeys: [PLURAL_GROUPS],
  countVariable: "count",
  mergesFiles: true,
  ownKeys: { pattern: OWN_SCOPES, supplier: "Rails or a gem", hasOtherScopes: true },
  rendersHtml: (key) => /[._]html$/.test(key),
  // Polyglot has the same placeholders, and reads JSON.
  isReadByScripts: (format) => format !== yaml,
  outcomes: {
    refusal: "it cannot be shown",
    unknownVariable: "I18n raises `MissingInterpolationArgument`",
    emptyText: "blank",
    missingForm: "I18n raises `InvalidPluralizationData`",
  },
};

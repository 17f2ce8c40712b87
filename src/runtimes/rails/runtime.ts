import { yaml } from "../../formats/yaml/index.js";
import type { Entry } from "../../model/document.js";
import { content, type Message, PLAIN_TEXT, refused, type Variable } from "../../model/message.js";
import type { PluralScheme } from "../../model/plural.js";
import type { PluralKeys, Runtime } from "../../model/runtime.js";
import { quote } from "../../text/quote.js";
import { tagsIn } from "../common/markup.js";
import { pluralGroups } from "../common/plural-groups.js";
import { CLDR_WITH_ZERO } from "../common/plural-schemes.js";
import { PLURAL_SCHEMES } from "./plurals.js";

const INTERPOLATION =
  /%%|%\{([\p{L}\p{M}\d_|]{1,100})\}|%<(\w{1,100})>[^\d%]{0,6}?\d{0,4}\.?\d{0,4}([bBdiouxXeEfgGcps])/gu;
/** The values that Rails and Devise pass to these keys. A text may use them, or as well say "this field". */
const SUPPLIED = [
  {
    keys: /(?:^|\.)errors\.(?:messages|models|attributes)\.|^devise\.failure\./,
    names: ["attribute", "model", "value", "authentication_keys"],
  },
  { keys: /^helpers\.submit\./, names: ["model"] },
  { keys: /^devise\.registrations\.edit\.title$/, names: ["resource"] },
];
/** Rails and its common gems bring their own English for these scopes. */
const OWN_SCOPES =
  /^(?:activemodel|activerecord|attributes|date|datetime|devise|doorkeeper|errors|helpers|i18n|number|simple_form|support\.(?:array|select)|time|views\.pagination)\./;

/** Active Model asks for a model's name with a count of 1, so that `one` alone serves there. */
const MODEL_NAME = /^active(?:record|model)\.(?:models|attributes)\./;
/** These are options of `I18n.t`, which it never passes on as values. */
const RESERVED =
  /^(?:cascade|deep_interpolation|default|exception_handler|fallback|fallback_in_progress|fallback_original_locale|format|object|raise|resolve|scope|separator|throw)$/;

/** A group of nothing but a singular, with or without `zero`, is a plural too: one that lacks `other`. */
function pluralKeysFor(scheme: PluralScheme): PluralKeys {
  const groups = pluralGroups(scheme);
  return {
    ...groups,
    confirm(candidate) {
      const { forms, members } = candidate;
      const one = forms.get("one");
      const isSingularAlone =
        one !== undefined && members === 1 + Number(forms.has("zero")) && !MODEL_NAME.test(one.key);
      return isSingularAlone || groups.confirm(candidate);
    },
  };
}

function parse({ key, text }: Entry): Message {
  if (!text.includes("%") && !text.includes("<")) return PLAIN_TEXT;
  const variables: Variable[] = [];
  const rest = text.replace(INTERPOLATION, (raw, plain?: string, formatted?: string, conversion = "") => {
    const name = plain ?? formatted;
    const type = /[bBdiouxXeEfgG]/.test(conversion) ? "number" : undefined;
    const isLoose = name !== undefined && SUPPLIED.some(({ keys, names }) => names.includes(name) && keys.test(key));
    if (name !== undefined) variables.push({ name, raw, type, isLoose, isSupplied: isLoose });
    return "_";
  });
  return content({ variables, tags: tagsIn(rest) });
}

/** A translation that brings such a name in by itself has a variable that its source lacks, which says more. */
function parseInRuby(entry: Entry, source?: Entry): Message {
  const message = parse(entry);
  const reserved = message.variables.find(
    ({ name, raw }) => RESERVED.test(name) && (source ?? entry).text.includes(raw),
  );
  if (!reserved) return message;
  return refused({
    kind: "reserved",
    reason: `has ${quote(reserved.raw)}, whose name I18n reserves for an option of its own`,
    remedy: "Rename the variable, in the code and in every locale.",
  });
}

export const runtime: Runtime = {
  parse,
  configure: ({ format, options }) => ({
    parse: format === yaml ? parseInRuby : parse,
    pluralKeys: [pluralKeysFor(PLURAL_SCHEMES[String(options.pluralRules)] ?? CLDR_WITH_ZERO)],
    app: options.app?.toString(),
  }),
  pluralKeys: [pluralKeysFor(CLDR_WITH_ZERO)],
  countVariable: "count",
  mergesFiles: true,
  mergesCatalogs: true,
  ownKeys: { pattern: OWN_SCOPES, supplier: "Rails or a gem", hasOtherScopes: true },
  rendersHtml: (key) => /[._]html$/.test(key),
  language: "ruby",
  // Polyglot has the same placeholders, and reads JSON.
  isReadByScripts: (format) => format !== yaml,
  outcomes: {
    refusal: "I18n raises an error or leaves it unfilled",
    unknownVariable: "I18n raises `MissingInterpolationArgument`",
    emptyText: "blank",
    missingForm: "I18n raises `InvalidPluralizationData`",
  },
};

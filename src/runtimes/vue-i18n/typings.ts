import type { Entry } from "../../model/document.js";
import { everyContent } from "../../model/message.js";
import type { TypingsInput, TypingsWriter } from "../../model/typings.js";
import { block, flattened, inlineObject, literal, singleTree, treeMembers, unionType } from "../common/typescript.js";
import { runtime } from "./runtime.js";

/** A number after the key fills in the first two, and a list the numbered ones. */
const PASSED_OTHERWISE = /^(?:count|n|\d+)$/;

/**
 * vue-i18n's own `t` takes any string, and an augmentation can add signatures but remove none. So `useI18n` is given an
 * overload that returns a stricter `t`. A key that is computed is let pass, since nothing is known of it.
 */
const STRICT_TYPES =
  `type Known<Key extends string> = Key extends MessageKey ? Key : {} extends Record<Key, 0> ? Key : MessageKey;
type Last = number | string | TranslateOptions;
type Rest<Key> = [Key] extends [keyof MessageValues]
  ? [named: MessageValues[Key] & NamedValue, last?: Last]
  : [first?: number | string | unknown[] | NamedValue, last?: Last];
export type Translate = <Key extends string>(key: Known<Key>, ...rest: Rest<Key>) => string;`.split("\n");
const STRICT_OVERLOAD =
  'export function useI18n(options?: { useScope: "global" }): Omit<Composer, "t"> & { t: Translate };';

/** With a schema, vue-i18n asks that any messages have all of it, which a locale that lags and a component do not. */
const LENIENT_OVERLOADS = `export function useI18n(options: WithAnyMessages<UseI18nOptions>): Composer;
export function createI18n<Options extends WithAnyMessages<I18nOptions>>(
  options: Options,
): I18n<Options["messages"], {}, {}, string, Options["legacy"] extends false ? false : true>;`.split("\n");
const LENIENT_TYPE = 'type WithAnyMessages<Options> = Omit<Options, "messages"> & { messages: Record<string, {}> };';

function namedValues(entry: Entry): string[] {
  const names = [...everyContent(runtime.parse(entry))].flatMap(({ variables }) => variables.map(({ name }) => name));
  return [...new Set(names)].filter((name) => !PASSED_OTHERWISE.test(name));
}

function write(input: TypingsInput) {
  const tree = singleTree(input, "nested");
  const messages = [...new Map(flattened(tree))];
  const values = messages.flatMap(([key, entry]) => {
    const names = namedValues(entry);
    return names.length > 0 ? `${literal(key)}: ${inlineObject(names.map((name) => [name, "unknown"]))};` : [];
  });
  const { hasLocalMessages } = input;
  const schema = block(
    "export interface DefineLocaleMessage",
    treeMembers(tree, () => "string"),
  );
  return {
    lines: [
      'import type { Composer, I18n, I18nOptions, NamedValue, TranslateOptions, UseI18nOptions } from "vue-i18n";',
      "",
      ...block('declare module "vue-i18n"', [
        ...(hasLocalMessages ? [] : [STRICT_OVERLOAD]),
        ...LENIENT_OVERLOADS,
        ...schema,
      ]),
      "",
      LENIENT_TYPE,
      ...STRICT_TYPES,
      "",
      ...block("export interface MessageValues", values),
      "",
      ...unionType(
        "MessageKey",
        messages.map(([key]) => key),
      ),
    ],
    notes: [
      hasLocalMessages
        ? "Some components have messages of their own, so an editor completes keys, but a wrong one still compiles."
        : "Keys are checked in the `t` of `useI18n()`. vue-i18n's types let any string through `$t` and `global.t`.",
    ],
  };
}

export const writers: readonly TypingsWriter[] = [
  { packages: ["vue-i18n", "@nuxtjs/i18n"], library: "vue-i18n", write },
];

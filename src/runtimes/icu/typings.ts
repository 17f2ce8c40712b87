import type { Entry } from "../../model/document.js";
import { isStatic } from "../../model/key-pattern.js";
import { everyContent, type Message } from "../../model/message.js";
import type { TypingsWriter } from "../../model/typings.js";
import { parseIcu } from "../common/icu-parser.js";
import { block, flattened, inlineObject, literal, singleTree, treeMembers, unionType } from "../common/typescript.js";

const NUMBER = "number | bigint";
const TYPES: Readonly<Record<string, string>> = { number: NUMBER, date: "Date | number" };

const parse = ({ text }: Entry): Message => parseIcu(text, { tagsAreText: false });

/** It works out a message's values from its text, so each text that it can parse is written as a literal type. */
const nextIntl: TypingsWriter = {
  packages: ["next-intl", "use-intl"],
  library: "next-intl",
  write(input) {
    const members = treeMembers(singleTree(input, "nested"), (entry) =>
      parse(entry).refusal ? "string" : literal(entry.text),
    );
    const module = literal(input.packageName);
    return {
      lines: [
        `import ${module};`,
        "",
        ...block(`declare module ${module}`, block("interface AppConfig", ["Messages: SourceMessages;"])),
        "",
        "// Where version 3 looks for them.",
        ...block("declare global", ["interface IntlMessages extends SourceMessages {}"]),
        "",
        ...block("export type SourceMessages =", members, "};"),
      ],
    };
  },
};

/** A value that is used in several ways must suit the strictest, which comes last here. */
function valueTypes(message: Message): Map<string, string> {
  const contents = [...everyContent(message)];
  const variables = contents.flatMap((content) => content.variables);
  const choices = contents.flatMap((content) => content.choices);
  return new Map([
    ...variables.map(({ name }) => [name, "MessageValue"] as const),
    ...choices.map(({ variable = "" }) => [variable, "string | number | boolean"] as const),
    ...variables.flatMap(({ name, type = "" }) => (TYPES[type] ? [[name, TYPES[type]] as const] : [])),
    ...choices.flatMap(({ variable = "", scheme }) => (scheme === "select" ? [] : [[variable, NUMBER] as const])),
    ...contents.flatMap(({ tags }) => tags.map(({ name }) => [name, "MessageTag"] as const)),
  ]);
}

const formatjs: TypingsWriter = {
  packages: ["react-intl", "@formatjs/intl"],
  library: "formatjs",
  write(input) {
    const messages = [...new Map(flattened(singleTree(input, "merged")))];
    const { defaultValues } = input.settings;
    const hasDefault = (name: string, type: string): boolean =>
      type === "MessageTag" && (defaultValues.includes(name) || !defaultValues.every(isStatic));
    const values = messages.flatMap(([id, entry]) => {
      const message = parse(entry);
      const members = [...valueTypes(message)].map(([name, type]) => [name, type, hasDefault(name, type)] as const);
      return message.refusal ? [] : `${literal(id)}: ${inlineObject(members)};`;
    });
    const interfaces = [
      ...block("interface Message", ["ids: MessageId;"]),
      ...block("interface MessageArguments", values),
    ];
    return {
      lines: [
        "// @ts-ignore Older versions lack these two, and check only the ids.",
        `import type { MessageTag, MessageValue } from ${literal(input.packageName)};`,
        "",
        ...block("declare global", block("namespace FormatjsIntl", interfaces)),
        "",
        ...unionType(
          "MessageId",
          messages.map(([id]) => id),
        ),
      ],
    };
  },
};

export const writers = [nextIntl, formatjs];

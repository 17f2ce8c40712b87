/** i18next works out a message's values from its text, so each text is written as a literal type. */

import type { Entry } from "../../model/document.js";
import { isStatic } from "../../model/key-pattern.js";
import { DEFAULT_SETTINGS, type LookupSettings } from "../../model/library.js";
import type { MessageTree, TypingsInput, TypingsWriter } from "../../model/typings.js";
import { quote } from "../../text/quote.js";
import { delimited } from "../common/delimited.js";
import { block, flattened, inlineObject, literal, treeMembers } from "../common/typescript.js";

const STANDARD_NAMESPACE = "translation";
const BUILT_IN_FORMAT = /^(?:number|currency|datetime|relativetime|list)(?:\(.*\))?$/;

/** A single file holds either one namespace, or all of them under their names. */
function namespacesIn({ namespaces, settings, usedKeys }: TypingsInput): Map<string, MessageTree> {
  const { "": unnamed, ...named } = Object.fromEntries(namespaces);
  if (!unnamed) return new Map(namespaces);
  const name = settings.defaultNamespaces.find(isStatic) ?? STANDARD_NAMESPACE;
  const groups = [...unnamed].flatMap(([key, node]) => (node instanceof Map ? [[key, node] as const] : []));
  const holdsAll =
    groups.length === unnamed.size && unnamed.has(name) && !usedKeys.some((key) => key.startsWith(`${name}.`));
  return new Map([...(holdsAll ? groups : [[name, unnamed] as const]), ...Object.entries(named)]);
}

/** i18next finds `a.b` however it is nested, but its types only where each dot is a level. Nothing where that cannot be. */
function nestedAtDots(tree: MessageTree): MessageTree | undefined {
  const root: MessageTree = new Map();
  for (const [key, entry] of flattened(tree)) {
    const names = key.split(".");
    const last = names.pop() as string;
    let group: Entry | MessageTree | undefined = root;
    for (const name of names) {
      if (!(group instanceof Map)) return undefined;
      group = group.has(name) ? group.get(name) : group.set(name, new Map()).get(name);
    }
    if (!(group instanceof Map) || group.has(last)) return undefined;
    group.set(last, entry);
  }
  return root;
}

function customSeparator(settings: LookupSettings, name: `${"key" | "namespace" | "context" | "plural"}Separators`) {
  const custom = settings[name].find((separator) => !DEFAULT_SETTINGS[name].includes(separator));
  return custom && literal(custom);
}

/** The types take the value of a format that they do not know for a string, though it may be anything. */
function customFormats(entries: readonly Entry[]): string | undefined {
  const formats = entries
    .flatMap(({ text }) => delimited(text, "{{", "}}").runs)
    .flatMap(({ inner }) => (inner.includes(",") ? inner.slice(inner.indexOf(",") + 1).replaceAll(" ", "") : []))
    .filter((format) => !BUILT_IN_FORMAT.test(format));
  return formats.length > 0 ? inlineObject([...new Set(formats)].map((format) => [format, "unknown"])) : undefined;
}

/** Sentences as keys hold both separators, and so cannot be split at them. */
function separatorOptions(trees: readonly MessageTree[], settings: LookupSettings) {
  const keys = trees.flatMap((tree) => flattened(tree).map(([key]) => key));
  const isFlat = trees.every((tree) => [...tree.values()].every((node) => !(node instanceof Map)));
  const holdsSentences = isFlat && (keys.some((key) => /\.(?: |$)/.test(key)) || !trees.every(nestedAtDots));
  const holdsColons = trees.length === 1 && keys.some((key) => key.includes(":"));
  return {
    keySeparator: customSeparator(settings, "keySeparators") ?? (holdsSentences ? "false" : undefined),
    nsSeparator: customSeparator(settings, "namespaceSeparators") ?? (holdsColons ? "false" : undefined),
    contextSeparator: customSeparator(settings, "contextSeparators"),
    pluralSeparator: customSeparator(settings, "pluralSeparators"),
  };
}

function write(input: TypingsInput) {
  const { settings, isOwnSyntax } = input;
  const namespaces = namespacesIn(input);
  const [trees, names] = [[...namespaces.values()], [...namespaces.keys()]];
  const stated = settings.defaultNamespaces.find((name) => namespaces.has(name));
  const defaultNS = stated ?? [STANDARD_NAMESPACE, "common", ...names].find((name) => namespaces.has(name)) ?? "";
  const fallbacks = settings.triesEveryNamespace
    ? names
    : settings.fallbackNamespaces.filter((name) => namespaces.has(name));
  const { defaultValues } = settings;
  const separators = separatorOptions(trees, settings);
  const options = {
    defaultNS: literal(defaultNS),
    fallbackNS: fallbacks.length > 0 && `[${fallbacks.map(literal).join(", ")}]`,
    ...separators,
    returnObjects: settings.returnsObjects && "true",
    defaultVariables:
      defaultValues.length > 0 && inlineObject(defaultValues.filter(isStatic).map((name) => [name, "unknown"])),
    interpolationFormatTypeMap:
      isOwnSyntax && customFormats(trees.flatMap((tree) => flattened(tree).map(([, entry]) => entry))),
    resources: "Resources",
  };
  // Where any value may have a default, none can be asked for.
  const hasValues = isOwnSyntax && defaultValues.every(isStatic);
  const leafType = ({ text }: Entry): string => (hasValues ? literal(text) : "string");
  const resources = [...namespaces].flatMap(([name, tree]) => {
    const shaped = (separators.keySeparator === undefined && nestedAtDots(tree)) || tree;
    return block(`${literal(name)}:`, treeMembers(shaped, leafType, { listsAsTuples: true }), "};");
  });
  const members = Object.entries(options).flatMap(([name, type]) => (type ? `${name}: ${type};` : []));
  const isAssumed = !stated && names.length > 1 && defaultNS !== STANDARD_NAMESPACE;
  return {
    lines: [
      'import "i18next";',
      "",
      ...block('declare module "i18next"', block("interface CustomTypeOptions", members)),
      "",
      ...block("export interface Resources", resources),
    ],
    notes: isAssumed
      ? [`The code sets no \`defaultNS\` that can be read, so ${quote(defaultNS)} is taken as the default namespace.`]
      : [],
  };
}

export const writers: readonly TypingsWriter[] = [
  { packages: ["i18next", "react-i18next", "next-i18next", "remix-i18next", "i18next-vue"], library: "i18next", write },
];

import type { z } from "zod";
import { isGroup, memberOf, type Node } from "../model/tree.js";
import { nearest } from "../text/nearest.js";
import { quote } from "../text/quote.js";
import type { Config } from "./config.js";
import type { Vocabulary } from "./schema.js";
import { configSchema, jsonSchema } from "./schema.js";

export interface ConfigFault {
  readonly offset: number;
  readonly message: string;
  readonly remedy: string;
}

type Path = readonly PropertyKey[];

interface SchemaNode {
  readonly type?: string;
  readonly properties?: Readonly<Record<string, SchemaNode>>;
  readonly items?: SchemaNode;
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  array: "a list, such as `[a, b]`",
  object: "a group of `key: value` lines",
  boolean: "`true` or `false`",
  number: "a number",
  string: "a text",
};

/** Scalars are typed by what the schema wants, so that `no` can be Norwegian in one place and false in another. */
function toValue(node: Node, schema: SchemaNode | undefined, faults: ConfigFault[]): unknown {
  if (node.kind === "null") return undefined;
  if (!isGroup(node)) {
    if (schema?.type === "number" && node.text.trim() !== "" && Number.isFinite(Number(node.text)))
      return Number(node.text);
    const isBoolean = schema?.type === "boolean" && /^(?:true|false|yes|no|on|off)$/i.test(node.text);
    return isBoolean ? /^(?:true|yes|on)$/i.test(node.text) : node.text;
  }
  if (node.kind === "list") return node.members.map(({ value }) => toValue(value, schema?.items, faults));
  const fields = new Map<string, unknown>();
  for (const { name, start, value } of node.members) {
    if (fields.has(name))
      faults.push({ offset: start, message: `${quote(name)} is written twice.`, remedy: "Merge the two." });
    fields.set(name, toValue(value, schema?.properties?.[name], faults));
  }
  return Object.fromEntries(fields);
}

/** The deepest member on a path that the file has. */
function offsetAt(root: Node, path: Path): number {
  let [node, offset] = [root, 0];
  for (const step of path) {
    const member = isGroup(node) ? node.members.findLast(({ name }) => name === String(step)) : undefined;
    if (!member) break;
    [node, offset] = [member.value, member.start];
  }
  return offset;
}

function writtenAt(root: Node, path: Path): string | undefined {
  const node = path.reduce<Node | undefined>(
    (outer, step) =>
      outer && (outer.kind === "list" ? outer.members[Number(step)]?.value : memberOf(outer, String(step))),
    root,
  );
  return node && !isGroup(node) ? node.text : undefined;
}

function didYouMean(written: string, valid: readonly string[]): string {
  return `Did you mean ${quote(nearest(written, valid, Number.POSITIVE_INFINITY) ?? "")}?`;
}

function explain(issue: z.core.$ZodIssue, root: Node, schema: SchemaNode): ConfigFault[] {
  const { path } = issue;
  const name = path.length === 0 ? "The config" : quote(path.map(String).join("."));
  const offset = offsetAt(root, path);
  if (issue.code === "unrecognized_keys") {
    const group = path.reduce<SchemaNode | undefined>(
      (outer, step) => outer?.items ?? outer?.properties?.[String(step)],
      schema,
    );
    const valid = Object.keys(group?.properties ?? {});
    return issue.keys.map((key) => ({
      offset: offsetAt(root, [...path, key]),
      message: `${quote(key)} is not a known ${path.at(-1) === "rules" ? "rule" : "setting"}. ${didYouMean(key, valid)}`,
      remedy: "Correct the name, or remove it.",
    }));
  }
  if (issue.code === "invalid_value") {
    const valid = issue.values.map(String);
    const written = writtenAt(root, path);
    const message = written
      ? `${name} cannot be ${quote(written)}. ${didYouMean(written, valid)}`
      : `${name} must be one word.`;
    return [{ offset, message, remedy: `Use one of ${valid.map((value) => quote(value)).join(", ")}.` }];
  }
  const remedy = "Correct the value, or remove it to get the default.";
  if (issue.code === "invalid_type")
    return [{ offset, message: `${name} must be ${TYPE_NAMES[issue.expected]}.`, remedy }];
  const isBound = issue.code === "too_big" || issue.code === "too_small";
  return [
    {
      offset,
      message: isBound ? `${name} is ${issue.message.replace("Too", "too")}.` : `${name} ${issue.message}.`,
      remedy,
    },
  ];
}

export type ValidatedConfig = { readonly config: Config } | { readonly faults: readonly ConfigFault[] };

export function validateConfig(root: Node, vocabulary: Vocabulary): ValidatedConfig {
  const schema: SchemaNode = jsonSchema(vocabulary);
  const faults: ConfigFault[] = [];
  const result = configSchema(vocabulary).safeParse(toValue(root, schema, faults) ?? {});
  if (result.success && faults.length === 0) return { config: result.data };
  const all = [...faults, ...(result.error?.issues.flatMap((issue) => explain(issue, root, schema)) ?? [])];
  return { faults: all.sort((one, other) => one.offset - other.offset) };
}

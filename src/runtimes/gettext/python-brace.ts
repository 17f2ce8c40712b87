import { content, type Message, refused, type Variable } from "../../model/message.js";

const TOKEN = /\{\{|\}\}|\{([^{}!:]{0,200})(?:![rsa])?(?::((?:[^{}]|\{\w{0,60}\}){0,60}))?\}|[{}]/g;

/** `str.format`. */
export function parsePythonBraces(text: string): Message {
  const variables: Variable[] = [];
  let unnumbered = 0;
  for (const [raw, field, format = ""] of text.matchAll(TOKEN)) {
    if (raw.length === 1) {
      const remedy = "Write the placeholder as the source does, and a literal brace twice.";
      return refused({ kind: "brace", reason: `has a \`${raw}\` that belongs to no placeholder`, remedy });
    }
    if (field === undefined) continue;
    variables.push({ name: field || String(unnumbered++), raw });
    for (const [inner, name] of format.matchAll(/\{(\w+)\}/g)) variables.push({ name: name as string, raw: inner });
  }
  return content({ variables });
}

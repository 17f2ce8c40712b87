import { type Content, content, type Message, PLAIN_TEXT, type Variable } from "../../model/message.js";
import type { PluralKeys, Runtime } from "../../model/runtime.js";
import { quote } from "../../text/quote.js";
import { variableInBraces } from "./template-names.js";

const PLAIN_NAME = /^[\p{L}\d_.-]+$/u;

/** Double braces may belong to any template language, so only the name in them counts. */
function guessName({ raw, name, isGuessed }: Variable): string | undefined {
  // A runtime that goes by the exact spelling has it for the name.
  if (!raw.startsWith("{{") || isGuessed || name === raw) return name;
  const plain = variableInBraces(raw.slice(2, -2));
  return plain !== undefined && plain !== name && PLAIN_NAME.test(name) ? name : plain;
}

function guessContent(parsed: Content): Content {
  if (parsed === PLAIN_TEXT) return parsed;
  const variables: Variable[] = [];
  for (const variable of parsed.variables) {
    const { raw, type, format, isMandatory, isLoose } = variable;
    const name = guessName(variable);
    if (name !== undefined) variables.push({ name, raw, type, format, isMandatory, isLoose, isGuessed: true });
  }
  const choices = parsed.choices.map((choice) => ({
    ...choice,
    branches: choice.branches.map((branch) => ({ ...branch, content: guessContent(branch.content) })),
  }));
  return content({ variables, tags: parsed.tags, references: parsed.references, choices });
}

/** A message as it was parsed, but with nothing in it taken for certain. */
export function asGuess(message: Message): Message {
  if (message === PLAIN_TEXT) return message;
  const guessed = guessContent(message);
  return message.refusal ? { ...guessed, refusal: { ...message.refusal, isGuessed: true } } : guessed;
}

/**
 * The runtime `id` for a project that only looks as if it used it. It claims nothing about what users would get, and
 * also takes for a plural whatever the `common` conventions do.
 */
export function guessedRuntime(runtime: Runtime, id: string, common: readonly PluralKeys[]): Runtime {
  const { pluralKeys = [] } = runtime;
  const others = common.filter(({ kind }) => pluralKeys.every((own) => own.kind !== kind));
  return {
    ...runtime,
    pluralKeys: [...pluralKeys, ...others],
    parse: (entry, source) => asGuess(runtime.parse(entry, source)),
    outcomes: {
      refusal: `if it is read as ${quote(id)}, ${runtime.outcomes.refusal}`,
      unknownVariable: "nothing fills it in",
      emptyText: "unknown",
    },
  };
}

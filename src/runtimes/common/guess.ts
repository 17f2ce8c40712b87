import { type Content, content, type Message, PLAIN_TEXT, type Variable } from "../../model/message.js";
import type { PluralKeys, Runtime } from "../../model/runtime.js";
import { quote } from "../../text/quote.js";
import { variableInBraces } from "./template-names.js";

const PLAIN_NAME = /^[\p{L}\d_.-]+$/u;

/** Double braces may belong to any template language, so only the name in them counts. */
function guessVariable(variable: Variable): Variable[] {
  const { raw, name } = variable;
  // A runtime that goes by the exact spelling has it for the name.
  if (!raw.startsWith("{{") || variable.isGuessed || name === raw) return [{ ...variable, isGuessed: true }];
  const plain = variableInBraces(raw.slice(2, -2));
  return plain === undefined ? [] : [{ ...variable, name: PLAIN_NAME.test(name) ? name : plain, isGuessed: true }];
}

function guessContent({ variables, tags, references, choices }: Content): Content {
  return content({
    tags,
    references,
    variables: variables.flatMap(guessVariable),
    choices: choices.map((choice) => ({
      ...choice,
      branches: choice.branches.map((branch) => ({ ...branch, content: guessContent(branch.content) })),
    })),
  });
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

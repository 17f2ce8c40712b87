/** What starts a block, a comment or a partial in Handlebars, Mustache and their kin, and what continues a block. */
const CONTROL = /^(?:[#/^>!]|(?:else|end\w*)\b(?!\.))/;
const QUOTED = /"[^"]{0,200}"|'[^']{0,200}'/g;
const NAME = /\.?[\p{L}\d_$][\p{L}\p{M}\d_.$-]*/gu;

/**
 * The variable between a pair of double braces, without what a template language adds to it: a filter, a format, a
 * helper before it, or a sign that turns escaping off. `undefined` where the braces hold no variable.
 */
export function variableInBraces(inner: string): string | undefined {
  if (/^\w+$/.test(inner)) return CONTROL.test(inner) ? undefined : inner;
  const code = inner.replace(/^[-~&{\s]+/, "");
  if (CONTROL.test(code) || /^\w+:\/\//.test(code)) return undefined;
  const [expression = ""] = code.replace(QUOTED, " ").split(/[|,:]|\s\w+=/, 1);
  return expression.match(NAME)?.at(-1)?.replace(/-+$/, "");
}

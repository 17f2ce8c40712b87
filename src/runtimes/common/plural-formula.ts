/** gettext's `Plural-Forms` header. The formula is C, and is interpreted here, never run. */

export interface PluralFormula {
  readonly count: number;
  indexOf(n: number): number;
}

type Term = (n: number) => number;

const LONGEST_FORMULA = 1000;
const MOST_FORMS = 20;
const OPERATORS: ReadonlyMap<string, readonly [precedence: number, (a: number, b: number) => number | boolean]> =
  new Map([
    ["||", [1, (a, b) => a !== 0 || b !== 0]],
    ["&&", [2, (a, b) => a !== 0 && b !== 0]],
    ["==", [3, (a, b) => a === b]],
    ["!=", [3, (a, b) => a !== b]],
    ["<", [4, (a, b) => a < b]],
    [">", [4, (a, b) => a > b]],
    ["<=", [4, (a, b) => a <= b]],
    [">=", [4, (a, b) => a >= b]],
    ["+", [5, (a, b) => a + b]],
    ["-", [5, (a, b) => a - b]],
    ["*", [6, (a, b) => a * b]],
    ["/", [6, (a, b) => Math.trunc(a / b)]],
    ["%", [6, (a, b) => a % b]],
  ]);

function parseTerm(tokens: readonly string[]): Term | undefined {
  let at = 0;
  const take = (token: string): boolean => tokens[at] === token && ++at > 0;

  function operand(): Term | undefined {
    if (take("n")) return (n) => n;
    if (take("!")) {
      const inner = operand();
      return inner && ((n) => Number(inner(n) === 0));
    }
    if (take("(")) {
      const inner = conditional();
      return take(")") ? inner : undefined;
    }
    const value = Number(tokens[at++]);
    return Number.isNaN(value) ? undefined : () => value;
  }

  function binary(least: number): Term | undefined {
    let term = operand();
    for (let operator = OPERATORS.get(tokens[at] ?? ""); term && operator && operator[0] >= least; ) {
      at++;
      const [left, right, apply]: [Term, Term | undefined, (typeof operator)[1]] = [
        term,
        binary(operator[0] + 1),
        operator[1],
      ];
      term = right && ((n) => Number(apply(left(n), right(n))));
      operator = OPERATORS.get(tokens[at] ?? "");
    }
    return term;
  }

  function conditional(): Term | undefined {
    const test = binary(1);
    if (!test || !take("?")) return test;
    const whenTrue = conditional();
    const whenFalse = take(":") ? conditional() : undefined;
    return whenTrue && whenFalse && ((n) => (test(n) === 0 ? whenFalse(n) : whenTrue(n)));
  }

  const term = conditional();
  return at === tokens.length ? term : undefined;
}

function parseExpression(expression: string): Term | undefined {
  return parseTerm(expression.match(/\d+|[=!<>]=|&&|\|\||\S/g) ?? []);
}

/** Whether it is well-formed, whichever forms it picks. */
export function isPluralExpression(expression: string): boolean {
  return expression.length <= LONGEST_FORMULA && parseExpression(expression) !== undefined;
}

/** `undefined` for a header that gettext would not accept. */
export function parsePluralFormula(header: string): PluralFormula | undefined {
  if (header.length > LONGEST_FORMULA) return undefined;
  const count = Number(/nplurals\s*=\s*(\d+)/.exec(header)?.[1]);
  const term = parseExpression(/\bplural\s*=([^;]*)/.exec(header)?.[1] ?? "");
  if (!term || !(count >= 1 && count <= MOST_FORMS)) return undefined;
  for (let n = 0; n <= 1000; n++) if (!(term(n) >= 0 && term(n) < count)) return undefined;
  return { count, indexOf: term };
}

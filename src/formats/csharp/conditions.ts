import { cached } from '../../base/cache.js';
import { copyString } from '../text/encoding.js';
import type { Script } from './lexer.js';

/** On, off, or undecided. */
export type Tristate = boolean | undefined;
export type Symbols = (name: string) => Tristate;

const TOKEN = /[\p{L}\d_]+|&&|\|\||[=!]=|\S/gu;
const SYMBOL = /^[\p{L}\d_]/u;
const RANKS = new Map([
  ['||', 1],
  ['&&', 2],
  ['==', 3],
  ['!=', 3],
  ['!', 4],
]);

export function not(a: Tristate): Tristate {
  return a === undefined ? a : !a;
}

export function and(a: Tristate, b: Tristate): Tristate {
  return a === false || b === false ? false : a && b;
}

/** The value of an `#if` or a define constraint. What does not parse is undecided. */
export function evaluate(expression: string, symbols: Symbols): Tristate {
  const values: Tristate[] = [];
  const operators: string[] = [];
  const reduce = (rank: number): void => {
    for (let top = operators.at(-1); top && (RANKS.get(top) ?? 0) >= rank; top = operators.at(-1)) {
      operators.pop();
      const b = values.pop();
      values.push(top === '!' ? not(b) : apply(top, values.pop(), b));
    }
  };
  let wantsValue = true;
  for (const token of expression.match(TOKEN) ?? []) {
    const isSymbol = SYMBOL.test(token);
    if (wantsValue !== (isSymbol || token === '(' || token === '!')) return undefined;
    if (isSymbol) values.push(token === 'true' || token === 'false' ? token === 'true' : symbols(token));
    else if (wantsValue) operators.push(token);
    else {
      reduce(RANKS.get(token) ?? 1);
      if (RANKS.has(token)) operators.push(token);
      else if (token !== ')' || operators.pop() !== '(') return undefined;
    }
    wantsValue = !isSymbol && token !== ')';
  }
  reduce(1);
  return wantsValue || operators.length > 0 ? undefined : values[0];
}

function apply(operator: string, a: Tristate, b: Tristate): Tristate {
  if (operator === '&&') return and(a, b);
  if (operator === '||') return not(and(not(a), not(b)));
  return a === undefined || b === undefined ? undefined : (a === b) === (operator === '==');
}

const knownValues = new WeakMap<Symbols, Map<string, Tristate>>();

/** The scripts of a package repeat a few conditions many times, so each is worked out once for these symbols. */
function evaluateOnce(expression: string, symbols: Symbols): Tristate {
  const known = cached(knownValues, symbols, () => new Map());
  if (!known.has(expression)) known.set(copyString(expression), evaluate(expression, symbols));
  return known.get(expression);
}

/** Says for any place in a script whether it is compiled under these symbols. */
export function activeRegionsOf({ directives }: Script, symbols: Symbols): (at: number) => Tristate {
  const own = new Map<string, Tristate>();
  const valueOf: Symbols = (name) => (own.has(name) ? own.get(name) : symbols(name));
  const holds = (condition: string): Tristate =>
    own.size === 0 ? evaluateOnce(condition, symbols) : evaluate(condition, valueOf);
  /** For each open `#if`: what held around it, and whether no branch has been taken yet. */
  const open: { outer: Tristate; untaken: Tristate }[] = [];
  let active: Tristate = true;
  const after = directives.map(({ name, argument }) => {
    if (name === 'if') open.push({ outer: active, untaken: true });
    const chain = open.at(-1);
    if (chain && (name === 'if' || name === 'elif' || name === 'else')) {
      const test = name === 'else' ? true : holds(argument);
      active = and(chain.outer, and(chain.untaken, test));
      chain.untaken = and(chain.untaken, not(test));
    } else if (chain && name === 'endif') active = open.pop()?.outer;
    else if ((name === 'define' || name === 'undef') && active !== false) {
      const value = name === 'define';
      own.set(argument, active || valueOf(argument) === value ? value : undefined);
    }
    return active;
  });
  return (at) => {
    let [low, high] = [0, directives.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((directives[middle]?.at ?? 0) < at) low = middle + 1;
      else high = middle;
    }
    return low === 0 ? true : after[low - 1];
  };
}

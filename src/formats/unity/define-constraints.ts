import { and, not, type Symbols, type Tristate } from '../csharp/conditions.js';

type Editor = [major: number, minor: number];

const MAJORS = [2017, 2018, 2019, 2020, 2021, 2022, 2023, 6000, 7000];
const EDITORS = MAJORS.flatMap((major) => Array.from({ length: 10 }, (_, minor): Editor => [major, minor]));

/** Whether every define constraint, of an asmdef or a plug-in, surely holds. */
export function meetsConstraints(constraints: string[], symbols: Symbols): boolean {
  return constraints.every((constraint) => holds(constraint, symbols));
}

/**
 * Unlike in `#if`, the negated terms hold only together, and an empty constraint never does:
 * https://github.com/Unity-Technologies/UnityCsReference/blob/6000.3/Editor/Mono/Scripting/ScriptCompilation/DefineConstraintsHelper.cs
 */
function holds(constraint: string, symbols: Symbols): Tristate {
  const terms = constraint.split('||').map((term) => term.trim());
  if (!terms.every((term) => /^!?[\p{L}_]\S*$/u.test(term))) return false;
  const wanted = terms.filter((term) => !term.startsWith('!') && !terms.includes(`!${term}`));
  const unwanted = terms
    .filter((term) => term.startsWith('!') && !terms.includes(term.slice(1)))
    .map((term) => term.slice(1));
  const noneOf = (names: string[]): Tristate => names.map((name) => not(symbols(name))).reduce(and, true);
  return not(and(noneOf(wanted), unwanted.length === 0 || not(noneOf(unwanted))));
}

/** Whether no project can meet both lists of constraints: one negates the other, or they ask for different Editors. */
export function excludeEachOther(a: string[], b: string[]): boolean {
  if (a.some((define) => b.includes(define.startsWith('!') ? define.slice(1) : `!${define}`))) return true;
  const constraints = [...a, ...b].map((constraint) => constraint.split('||').map((term) => term.trim()));
  return !EDITORS.some((editor) => constraints.every((terms) => terms.some((term) => mayHold(term, editor))));
}

/** Only a version symbol is known to be set or not. */
function mayHold(term: string, [major, minor]: Editor): boolean {
  const [, negated, wantedMajor, wantedMinor, orNewer] =
    /^(!)?UNITY_(\d{4})(?:_(\d)(_OR_NEWER)?)?$/.exec(term) ?? [];
  if (wantedMajor === undefined) return true;
  const order = major - Number(wantedMajor) || minor - Number(wantedMinor ?? minor);
  return (orNewer ? order >= 0 : order === 0) !== Boolean(negated);
}

type Editor = [major: number, minor: number];

const MAJORS = [2017, 2018, 2019, 2020, 2021, 2022, 2023, 6000, 7000];
const EDITORS = MAJORS.flatMap((major) => Array.from({ length: 10 }, (_, minor): Editor => [major, minor]));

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

import { oneForEachCause, type Finding } from '../../base/finding.js';
import { count } from '../../base/phrases.js';
import { INPUTS, inputsOf, type RawInputs } from '../settings/inputs.js';

/** The last line of a run that has findings which `check --fix` can mend. */
export function offerToFix(findings: Finding[], command: string): string | undefined {
  const fixable = oneForEachCause(findings).filter(({ fix }) => fix);
  return fixable.length > 0 ? `To fix ${count(fixable.length, 'finding')}, run: ${command}` : undefined;
}

/** It repeats the inputs that decide what is checked. */
export function fixCommandFor(inputs: RawInputs): string {
  const words = inputsOf('check').flatMap((name) =>
    (inputs[name] ?? '')
      .split(/[\r\n]+/)
      .map((line) => line.trim())
      .filter(Boolean)
      .flatMap((line) => {
        if (name === 'package') return [line.replace(/^-/, './-')];
        return INPUTS[name].value === undefined && line === 'true' ? [`--${name}`] : [`--${name}`, line];
      }),
  );
  return ['signed-upm', 'check', ...words.map(forShell), '--fix'].join(' ');
}

/** Double quotes work in every shell, but only single ones keep `$` and its kind as text. */
function forShell(word: string): string {
  if (/^[\w./:=+-][\w@./:=+-]*$/.test(word)) return word;
  return /["$`!\\]/.test(word) ? `'${word.replaceAll("'", `'\\''`)}'` : `"${word}"`;
}

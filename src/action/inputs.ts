import { Fault, throwAll } from '../base/errors.js';
import { nearMissOf } from '../base/nearest-name.js';
import { quote } from '../base/phrases.js';
import { INPUT_NAMES, type RawInputs } from '../pipeline/settings/inputs.js';

const PREFIX = 'INPUT_';

/**
 * The step's inputs. A runner only warns of an unknown one, so `dry_run: true` would publish: a near miss of ours is
 * refused. Any other name may be a variable of the job, and is left alone.
 */
export function readInputs(env: NodeJS.ProcessEnv): RawInputs {
  const given = new Map(
    Object.entries(env).flatMap(([variable, value = '']) =>
      variable.toUpperCase().startsWith(PREFIX)
        ? [[variable.slice(PREFIX.length).toLowerCase(), value.trim()]]
        : [],
    ),
  );
  const faults = [...given].flatMap(([name, value]) => {
    const meant = nearMissOf(name, INPUT_NAMES);
    // Some runners pass each input in two spellings.
    if (meant === undefined || value === '' || value === given.get(meant)) return [];
    return new Fault(
      'usage',
      `There is no input ${quote(name)}, so it would have no effect. Rename it to ${meant}.`,
    );
  });
  throwAll(faults);
  return Object.fromEntries(INPUT_NAMES.map((name) => [name, given.get(name)]));
}

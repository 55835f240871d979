import { quote } from '../../base/phrases.js';
import { isRule, RULES } from '../../checks/catalog.js';
import type { IgnoredRule } from '../../checks/enforce.js';
import type { InputReader } from './input-reader.js';
import { nearMissOf } from '../../base/nearest-name.js';

/** A name that no rule has is an error: ignoring it in silence would hide the typo. */
export function readIgnoredRules(inputs: InputReader): IgnoredRule[] {
  return inputs.list('ignore-rules').flatMap((line) => {
    const [name = '', ...rest] = line.split(':');
    const rule = name.trim();
    if (isRule(rule)) return { rule, glob: rest.join(':').trim() || undefined };
    inputs.rejectValue(
      'ignore-rules',
      `there is no rule ${quote(rule)}. Give one rule a line, as "rule" or "rule:glob"; ${hintFor(rule)}.`,
      line,
    );
    return [];
  });
}

function hintFor(typed: string): string {
  const names = Object.keys(RULES);
  const words = typed.split(/\W/);
  const likeness = (known: string): number => known.split('-').filter((word) => words.includes(word)).length;
  const family = names.filter(likeness).sort((a, b) => likeness(b) - likeness(a));
  const similar = [...new Set([nearMissOf(typed, names) ?? [], family].flat())].slice(0, 3);
  return similar.length > 0 ? `similar names are ${similar.join(', ')}` : 'docs/rules.md lists them';
}

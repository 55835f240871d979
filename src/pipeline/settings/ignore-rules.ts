import { quote } from '../../base/phrases.js';
import { isRule, RULES } from '../../checks/catalog.js';
import type { IgnoredRule } from '../../checks/enforce.js';
import type { InputReader } from './inputs.js';

/** A name that no rule has is an error: ignoring it in silence would hide the typo. */
export function readIgnoredRules(inputs: InputReader): IgnoredRule[] {
  return inputs.list('ignore-rules').flatMap((line) => {
    const [name = '', ...rest] = line.split(':');
    const rule = name.trim();
    if (isRule(rule)) return { rule, glob: rest.join(':').trim() || undefined };
    const words = rule.split(/\W/);
    const likeness = (known: string): number =>
      known.split('-').filter((word) => words.includes(word)).length;
    const family = Object.keys(RULES)
      .filter(likeness)
      .sort((a, b) => likeness(b) - likeness(a))
      .slice(0, 3);
    inputs.reject(
      `ignore-rules: there is no rule ${quote(rule)}. Give one rule a line, as "rule" or "rule:glob"; ${family.length > 0 ? `similar names are ${family.join(', ')}` : 'docs/rules.md lists them'}.`,
    );
    return [];
  });
}

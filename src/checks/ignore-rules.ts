import type { InputReader } from '../settings/inputs.js';
import { quote } from '../phrases.js';
import { isRule, RULES, type Rule } from './rules.js';

export interface IgnoredRule {
  rule: Rule;
  glob: string | undefined;
}

/** A name that no rule has is an error: ignoring it in silence would hide the typo. */
export function readIgnoredRules(inputs: InputReader): IgnoredRule[] {
  return inputs.list('ignore-rules').flatMap((line) => {
    const [name = '', ...rest] = line.split(':');
    const rule = name.trim();
    if (isRule(rule)) return { rule, glob: rest.join(':').trim() || undefined };
    const family = Object.keys(RULES).filter((known) =>
      known.split('-').some((word) => rule.split(/\W/).includes(word)),
    );
    inputs.complain(
      `ignore-rules: there is no rule ${quote(rule)}. Give one rule a line, as "rule" or "rule:glob"; ${family.length > 0 ? `similar names are ${family.join(', ')}` : 'docs/rules.md lists them'}.`,
    );
    return [];
  });
}

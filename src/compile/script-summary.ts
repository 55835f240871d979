import { cached } from '../base/cache.js';
import { LIMITS } from '../base/limits.js';
import { copyString, textOf } from '../formats/text/encoding.js';
import type { StagedFile } from '../system/files/staged-file.js';

/** What a script's text shows without compiling it. */
export interface ScriptSummary {
  /** The words of its `#if` and `#elif` lines. */
  testedSymbols: string[];
  usesTests: boolean;
  usesTextMeshPro: boolean;
  /** With `#line`, the compiler reports other places than the script's own. */
  renumbersLines: boolean;
}

const summaries = new WeakMap<StagedFile, ScriptSummary>();

export function summaryOf(script: StagedFile): ScriptSummary {
  return cached(summaries, script, () => {
    const text = script.size <= LIMITS.scriptBytes ? textOf(script, LIMITS.scriptBytes) : '';
    const conditions = (text.match(/#[^\S\n]*(el)?if\b.*/g) ?? []).join(' ');
    return {
      testedSymbols: [...new Set(conditions.match(/[\p{L}\d_]+/gu))].map(copyString),
      usesTests: /NUnit|TestTools|TestRunner/.test(text),
      usesTextMeshPro: text.includes('TMPro'),
      renumbersLines: /#[^\S\n]*line\b/.test(text),
    };
  });
}

import { LIMITS } from '../../base/limits.js';
import type { StagedFile } from '../../system/files/staged-file.js';
import { copyString, lineAt, textOf } from '../text/encoding.js';

export interface Meta {
  text: string;
  /** In lower case. Undefined when there is no valid one. */
  guid: string | undefined;
  guidLine: number | undefined;
}

/** Reads the `guid:` line as text: working metas are often not the YAML that the Editor writes. */
export function readMeta(file: StagedFile): Meta {
  const text = textOf(file, LIMITS.metaBytes);
  const line = /^guid[ \t]*:(.*)$/m.exec(text) ?? /^[ \t]+guid[ \t]*:(.*)$/m.exec(text.slice(0, 80));
  const guid = /^["']?([\da-f]{32})["']?(?:[ \t]+#.*)?$/i.exec(line?.[1]?.trim() ?? '')?.[1]?.toLowerCase();
  return {
    text,
    guid: guid && /[^0]/.test(guid) ? copyString(guid) : undefined,
    guidLine: line ? lineAt(text, line.index) : undefined,
  };
}

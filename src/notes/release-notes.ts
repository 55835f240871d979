import { Fault } from '../errors.js';
import { LIMITS } from '../limits.js';
import { decodeText, readBounded } from '../package/text.js';
import { isFile } from '../package/workspace.js';
import { quote } from '../phrases.js';
import type { Settings } from '../settings/settings.js';

const LONGEST_BODY = 120_000;

export class ReleaseNotes {
  /** GitHub's generated notes, once they have been fetched. */
  generated: string | undefined;
  private readonly given: string | undefined;

  constructor({ notes, notesFile }: Settings) {
    if (notesFile && !isFile(notesFile))
      throw new Fault('no-match', `notes-file: there is no file ${quote(notesFile)}. Check the path.`);
    this.given = notesFile ? decodeText(readBounded(notesFile, LIMITS.changelogBytes)).text.trim() : notes;
  }

  body(current: string, ours: boolean): string {
    return (this.given ?? (ours ? this.generated : undefined) ?? current).slice(0, LONGEST_BODY);
  }
}

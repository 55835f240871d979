/** Works out what the findings' fixes come to, file by file. Nothing is written here. */
import { existsSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import type { Fix, IncludeFix, JsonFix, MetaFix } from '../base/fix.js';
import { LIMITS } from '../base/limits.js';
import { quote } from '../base/phrases.js';
import type { StagedPackage } from '../stage/staged-package.js';
import { readBounded } from '../system/files/staged-file.js';
import { toPosix, type Workspace } from '../system/files/workspace.js';
import { barrierTo, type Change, type Declined } from './change.js';
import { describeEdit, withEdit } from './json-edits.js';
import { planMetas } from './metas.js';
import { savedTextOf } from './saved-text.js';
import { withListItem } from './settings-edits.js';

export interface FixContext {
  workspace: Workspace;
  packages: StagedPackage[];
  /** The settings file, and the folder from which its paths start; or why a line there would have no effect. */
  settingsFile: { path: string; base: string } | Declined;
  /** The folders of all packages to which the settings file applies. */
  everyPackage: () => string[];
  signal: AbortSignal;
}

export interface FixPlan {
  changes: Change[];
  declined: Map<Fix, string>;
}

/** A file's new text and what was done to it. Undefined if its form does not allow the edit. */
type TextEdit = (text: string) => { text: string; done: string[] } | undefined;

export async function planFixes(fixes: Fix[], context: FixContext): Promise<FixPlan> {
  const { workspace, packages, signal } = context;
  const changes = new Map<string, Change>();
  const declined = new Map<Fix, string>();
  const record = (fix: Fix, outcome: Change | Declined | undefined): void => {
    const allowed = outcome && 'file' in outcome ? (barrierTo(outcome.file, workspace) ?? outcome) : outcome;
    if (allowed && 'why' in allowed) declined.set(fix, allowed.why);
    else if (allowed) changes.set(allowed.file, allowed);
  };
  const edit = (file: string, textEdit: TextEdit): Change | Declined | undefined =>
    editText(file, textEdit, changes.get(file));

  for (const fix of fixes) {
    if (fix.kind === 'json') record(fix, edit(fix.file, jsonEdit(fix)));
    else if (fix.kind === 'remove-bom') record(fix, edit(fix.file, removeBom));
    else if (fix.kind === 'include') {
      const target = settingsFileFor(fix, context);
      record(
        fix,
        'why' in target ? target : edit(target.path, includeEdit(toPosix(relative(target.base, fix.file)))),
      );
    }
  }
  for (const staged of packages) {
    const own = fixes.filter((fix): fix is MetaFix => 'asset' in fix && fix.directory === staged.directory);
    if (own.length === 0) continue;
    for (const [fix, outcome] of await planMetas(own, staged, workspace, signal)) record(fix, outcome);
  }
  return { changes: [...changes.values()], declined };
}

/** Builds on `earlier`, the change that other fixes make to the same file. Undefined if nothing changes. */
function editText(file: string, edit: TextEdit, earlier: Change | undefined): Change | Declined | undefined {
  const saved = savedTextOf(
    earlier?.bytes ?? (existsSync(file) ? readBounded(file, LIMITS.manifestBytes) : Buffer.alloc(0)),
  );
  const edited = saved && edit(saved.text);
  if (!edited) return { why: `${quote(basename(file))} is in a form that cannot be edited safely.` };
  if (edited.text === saved.text) return undefined;
  return {
    file,
    bytes: saved.encode(edited.text),
    what: [earlier?.what ?? [], edited.done].flat().join('; '),
  };
}

function jsonEdit({ edits }: JsonFix): TextEdit {
  return (original) => {
    const result = { text: original, done: [] as string[] };
    for (const edit of edits) {
      const text = withEdit(result.text, edit);
      if (text === undefined) return undefined;
      if (text !== result.text) result.done.push(describeEdit(edit));
      result.text = text;
    }
    return result;
  };
}

const removeBom: TextEdit = (text) => ({
  text: text.replace(/^\uFEFF+/, ''),
  done: ['remove the byte-order mark'],
});

function includeEdit(line: string): TextEdit {
  return (original) => {
    const text = withListItem(original, 'include', line);
    return text === undefined ? undefined : { text, done: [`add ${quote(line)} to include`] };
  };
}

/** `include` applies to every package, and stops the release of one that has such a file already. */
function settingsFileFor(
  { file }: IncludeFix,
  { settingsFile, everyPackage, workspace }: FixContext,
): FixContext['settingsFile'] {
  const name = basename(file);
  const owner = everyPackage().find((folder) => folder !== dirname(file) && existsSync(join(folder, name)));
  if (owner === undefined) return settingsFile;
  return {
    why: `include would also apply to ${quote(workspace.show(owner))}, which has its own ${quote(name)}. Copy the file into this package.`,
  };
}

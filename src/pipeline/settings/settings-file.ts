import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Fault } from '../../base/errors.js';
import { quote } from '../../base/phrases.js';
import { isFile, isLink, isWithin, splitGlob, type Workspace } from '../../system/files/workspace.js';
import { repositoryRoot } from '../../system/git/repository-root.js';
import { InputReader } from './input-reader.js';
import type { RawInputs } from './inputs.js';
import type { SettingsLocation, SettingsValues } from './settings-values.js';

const USUAL_NAMES = ['.github/signed-upm.yml', '.github/signed-upm.yaml'] as const;

/** Without `values`, there is no file yet. */
export type SettingsFile = SettingsLocation & Partial<SettingsValues>;

/** Undefined if `config` is false. */
export async function loadSettingsFile(
  raw: RawInputs,
  workspace: Workspace,
): Promise<SettingsFile | undefined> {
  const inputs = new InputReader(raw);
  const config = inputs.text('config');
  if (/^false$/i.test(config ?? '')) return undefined;
  const location =
    config === undefined || /^true$/i.test(config)
      ? usualLocation(inputs.list('package'), workspace)
      : namedLocation(workspace.resolve(config), workspace);
  if (config === undefined && !existsSync(location.path) && !isLink(location.path)) return location;
  if (!isFile(location.path)) {
    throw new Fault(
      'usage',
      `config: there is no settings file ${quote(workspace.show(location.path))}. Give the path of one, or false to read none.`,
    );
  }
  // A stranger's clone could link it to any file, whose content our messages would then show.
  if (isWithin(workspace.root, location.path)) workspace.confine(location.path, 'symlink');
  const { readSettingsValues } = await import('./settings-values.js');
  return { ...location, ...readSettingsValues(location, workspace) };
}

/** `actions/checkout` with `path` puts the repository below the workspace, and `package` then leads into it. */
function usualLocation([pattern = '.']: string[], workspace: Workspace): SettingsLocation {
  const { fixed, rest } = splitGlob(pattern);
  const base = outermostRepository(workspace.resolve(rest ? fixed : pattern), workspace);
  const name = USUAL_NAMES.find((each) => existsSync(join(base, each))) ?? USUAL_NAMES[0];
  return { path: join(base, name), base };
}

function namedLocation(path: string, workspace: Workspace): SettingsLocation {
  return { path, base: outermostRepository(dirname(path), workspace) };
}

/** Within the workspace. A submodule is a folder of the repository around it. */
function outermostRepository(folder: string, { root }: Workspace): string {
  let outermost = root;
  for (
    let found = repositoryRoot(folder);
    found && isWithin(root, found);
    found = repositoryRoot(dirname(found))
  ) {
    outermost = found;
    if (found === root) break;
  }
  return outermost;
}

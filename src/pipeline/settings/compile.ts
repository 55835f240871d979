import { quote } from '../../base/phrases.js';
import { editorLocations, type EditorLocations } from '../../compile/find-editors.js';
import type { Requests } from '../../formats/unity/dependency-resolution.js';
import { isComparable, isValidName } from '../../formats/unity/manifest.js';
import { isFolder, type Workspace } from '../../system/files/workspace.js';
import { isSwitchWord, type InputReader } from './input-reader.js';

export interface CompileSettings {
  /** Versions and paths. Empty for the lowest and the highest Editor that are installed. */
  editors: string[];
  locations: EditorLocations;
  /** From `compile-with`. */
  extraRequests: Requests;
  extraFolders: string[];
}

/** Undefined unless `compile` is on. */
export function readCompile(
  inputs: InputReader,
  env: NodeJS.ProcessEnv,
  workspace: Workspace,
): CompileSettings | undefined {
  const [editors, extras] = [inputs.list('compile'), inputs.list('compile-with')];
  // `compile-with` may stay in a workflow whose `compile` an expression switches off.
  if (editors.every((line) => /^false$/i.test(line))) {
    if (editors.length === 0 && extras.length > 0) {
      inputs.reject('compile-with is set, but compile is not. Set compile to true.');
    }
    return undefined;
  }
  const isAutomatic = editors.some((line) => /^(true|false)$/i.test(line));
  if (isAutomatic && editors.length > 1) inputs.reject('compile: give either true, or Editors, one a line.');

  const word = editors.find(
    (line) => isSwitchWord(line) && !isAutomatic && !isFolder(workspace.resolve(line)),
  );
  if (word) inputs.reject(`compile: ${quote(word)} is not valid. Give true, false, or Editors, one a line.`);

  const extraRequests: Requests = [];
  const extraFolders: string[] = [];
  for (const line of extras) {
    const [name = '', version = ''] = line.split(/@(.*)/s);
    if (isFolder(workspace.resolve(line))) extraFolders.push(workspace.resolve(line));
    else if (isValidName(name) && isComparable(version)) extraRequests.push([name, version]);
    else {
      inputs.rejectValue(
        'compile-with',
        `${quote(line)} is neither a folder nor a package. Give an existing folder, or a name and an exact version, as in com.acme.lib@1.2.3.`,
        line,
      );
    }
  }
  return {
    editors: isAutomatic ? [] : editors,
    locations: editorLocations(env, process.platform),
    extraRequests,
    extraFolders,
  };
}

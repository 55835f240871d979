import { quote } from '../../base/phrases.js';
import { fillPattern, isRefName } from '../../formats/version-tag.js';
import { isSwitchWord, type InputReader } from './input-reader.js';

const DEFAULT_TAG_PATTERN = 'v{version}';
/** Names that Git reserves, and further words that are meant as a switch. */
const NO_BRANCH = /^(-|refs\/|(HEAD|[yn01]|none|nil|never|always|auto|(en|dis)abled?|undefined)$)/i;
const PATTERN = /^([^{}]|\{name\})*\{version\}[^{}]*$/i;

/** Undefined unless `create-tag` is on. */
export function readTagPattern(inputs: InputReader): string | undefined {
  if (/^(true|false)$/i.test(inputs.text('create-tag') ?? 'false')) {
    return inputs.flag('create-tag') ? DEFAULT_TAG_PATTERN : undefined;
  }
  const expected = 'true, false, or a pattern with {version}, such as {name}@{version}';
  const pattern = inputs.matching('create-tag', PATTERN, expected);
  if (inputs.text('tag')) {
    inputs.reject(
      'tag and the pattern in create-tag both name the tag. Set create-tag to true, or leave tag unset.',
    );
  }
  return pattern;
}

/** Undefined unless `upm-branch` is set. */
export function readUpmBranch(inputs: InputReader): UpmBranchSettings | undefined {
  const name = inputs.text('upm-branch');
  const tagPattern = inputs.matching('upm-tag', PATTERN, 'a pattern with {version}, such as upm/v{version}');
  if (name === undefined) {
    if (tagPattern) {
      inputs.reject('upm-tag is set, but upm-branch is not. Name the branch, or leave upm-tag unset.');
    }
    return undefined;
  }
  if (!isRefName(name) || isSwitchWord(name) || NO_BRANCH.test(name)) {
    inputs.reject(
      `upm-branch: ${quote(name)} is not valid. Give the name of a branch, such as upm; for none, leave it unset.`,
    );
  }
  const example = tagPattern && fillPattern(tagPattern, { name: 'com.acme.tool', version: '1.2.3' });
  if (example && (!isRefName(example) || /^(-|refs\/)/.test(example))) {
    inputs.reject(
      `upm-tag: ${quote(tagPattern)} gives no valid name for a Git tag. Give one such as upm/v{version}.`,
    );
  }
  return { name, tagPattern: tagPattern ?? `${name}/{version}` };
}

export interface UpmBranchSettings {
  name: string;
  tagPattern: string;
}

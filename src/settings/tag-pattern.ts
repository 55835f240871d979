import type { Identity } from '../unity/manifest.js';
import type { InputReader } from './inputs.js';

const DEFAULT_TAG_PATTERN = 'v{version}';

/** Undefined unless `create-tag` is on. */
export function readTagPattern(inputs: InputReader): string | undefined {
  const expected = 'true, false, or a pattern with {version}, such as {name}@{version}';
  const value =
    inputs.matching('create-tag', /^(true|false|([^{}]|\{name\})*\{version\}[^{}]*)$/i, expected) ?? 'false';
  if (/^(true|false)$/i.test(value)) return /^true$/i.test(value) ? DEFAULT_TAG_PATTERN : undefined;
  if (inputs.text('tag')) {
    inputs.complain(
      'tag and the pattern in create-tag both name the tag. Set create-tag to true, or leave tag unset.',
    );
  }
  return value;
}

export function tagFromPattern(pattern: string, { name, version }: Identity): string {
  return pattern.replace(/\{name\}/gi, () => name).replace(/\{version\}/gi, () => version);
}

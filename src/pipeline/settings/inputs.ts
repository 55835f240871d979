import { Fault } from '../../base/errors.js';
import { quote } from '../../base/phrases.js';

export interface InputSpec {
  /** How the command line shows the value; a switch has none. */
  value?: string;
  list?: true;
  /** Never a flag, since arguments are visible to other processes. */
  secret?: true;
  help: string;
}

/** The action's inputs, which are also the flags of `signed-upm release`. */
export const INPUTS = {
  package: { value: 'dir', list: true, help: 'package folder or glob (default: discovered)' },
  tag: { value: 'tag', help: 'the version tag to release' },
  token: { secret: true, help: 'GITHUB_TOKEN' },
  'organization-id': { value: 'id', help: 'your Unity organization id (default: UPM_ORG_ID)' },
  'key-id': { secret: true, help: 'UPM_SERVICE_ACCOUNT_KEY_ID' },
  'key-secret': { secret: true, help: 'UPM_SERVICE_ACCOUNT_KEY_SECRET' },
  'upm-version': { value: 'version', help: "version of Unity's CLI, or latest (default: v10.0.0)" },
  'upm-sha256': { value: 'hex', help: "SHA-256 of that CLI's zip (default: the recorded digest)" },
  'upm-path': { value: 'file', help: 'use this executable and install nothing' },
  'upm-timeout': { value: 'minutes', help: 'time limit of one signing attempt (default: 5)' },
  'trusted-roots': {
    value: 'file',
    list: true,
    help: 'trust these roots instead; "default" is the pinned ones',
  },
  'trusted-signers': {
    value: 'name',
    list: true,
    help: "trust this organization's certificate beside Unity's",
  },
  'dry-run': { help: 'check, pack unsigned and show the plan; needs no secret or tag' },
  publish: { help: 'false: sign and verify only (default: true)' },
  tarball: { value: 'file', list: true, help: 'publish this signed tarball (path or glob)' },
  draft: { help: 'leave the release a draft' },
  prerelease: { help: 'true, false or auto: from the version (default: auto)' },
  latest: { help: 'true, false or auto: not for a backport (default: auto)' },
  title: { value: 'text', help: 'release title; may hold {version}, {name} and {tag} (default: the tag)' },
  notes: { value: 'text', help: 'release notes (default: from the changelog)' },
  'notes-file': { value: 'file', help: 'read the release notes from this file' },
  assets: { value: 'file', list: true, help: 'attach this file too (path or glob)' },
  overwrite: { help: 'replace a differing asset on a published release' },
  'ignore-rules': { value: 'rule', list: true, help: 'skip this rule, as rule or rule:glob' },
  strict: { help: 'fail on warnings too' },
  'install-notes': { help: 'false: no install instructions in the notes (default: true)' },
  openupm: { value: 'mode', help: 'off, check or wait (default: check)' },
  'openupm-timeout': { value: 'minutes', help: 'how long to wait for OpenUPM (default: 15)' },
  include: { value: 'source', list: true, help: 'add files, as source or "source -> folder"' },
  exclude: { value: 'glob', list: true, help: 'leave these files out, with their metas' },
  'hide-samples': { help: 'ship Samples/ as Samples~/' },
  unitypackage: { value: 'true|yaml', help: 'also export a .unitypackage, or named editions' },
  'create-tag': { help: 'make the tag: true, or a pattern with {version} and {name}' },
  'stamp-version': { help: "ship the tag's version, whatever the manifest says" },
  'generate-metas': { value: 'glob', list: true, help: 'give these built files a meta if they have none' },
  'upm-branch': { value: 'branch', help: 'also commit the package alone to this branch' },
  'upm-tag': { value: 'pattern', help: 'the tag on that branch (default: <branch>/{version})' },
  bundle: {
    value: 'line',
    list: true,
    help: 'ship a built .NET library with its closure, as "Lib.dll -> folder"',
  },
  installer: { help: 'also attach a .unitypackage that adds the package to a project' },
  compile: {
    list: true,
    help: 'compile with the installed Editors, or with this version or path; repeatable',
  },
  'compile-with': {
    value: 'package',
    list: true,
    help: 'also install this for compiling: name@version, or a folder',
  },
} as const satisfies Record<string, InputSpec>;

export type InputName = keyof typeof INPUTS;
export const INPUT_NAMES = Object.keys(INPUTS) as InputName[];
export type RawInputs = Partial<Record<InputName, string>>;

/** What people write for on and off. An expression such as `${{ a && 'b' }}` gives "false", too. */
const SWITCH_WORD = /^(true|false|yes|no|on|off|null)$/i;

export function isSwitchWord(text: string): boolean {
  return SWITCH_WORD.test(text);
}

/** Parses inputs, and gathers what is wrong with them. Unset and empty mean the same. */
export class InputReader {
  readonly faults: Fault[] = [];

  constructor(private readonly raw: RawInputs) {}

  text(name: InputName): string | undefined {
    return this.raw[name]?.trim() || undefined;
  }

  /** Free text, in which a word for on or off would be published as it stands. */
  words(name: InputName): string | undefined {
    const value = this.text(name);
    if (value !== undefined && isSwitchWord(value)) {
      this.reject(
        `${name}: ${quote(value)} would be taken as text, since this input is no switch. Give the text, or leave it unset.`,
      );
    }
    return value;
  }

  list(name: InputName): string[] {
    return (this.raw[name] ?? '')
      .split(/[\r\n]+/)
      .map((line) => line.trim())
      .filter(Boolean);
  }

  choice<T extends string>(name: InputName, choices: readonly T[], fallback: T): T {
    const value = this.text(name)?.toLowerCase() ?? fallback;
    const chosen = choices.find((choice) => choice === value);
    if (chosen === undefined) this.refuse(name, `one of: ${choices.join(', ')}`);
    return chosen ?? fallback;
  }

  flag(name: InputName, fallback = false): boolean {
    return this.choice(name, ['true', 'false'], fallback ? 'true' : 'false') === 'true';
  }

  /** Undefined stands for `auto`. */
  flagOrAuto(name: InputName): boolean | undefined {
    const value = this.choice(name, ['true', 'false', 'auto'], 'auto');
    return value === 'auto' ? undefined : value === 'true';
  }

  /** Given in minutes, returned in milliseconds. */
  duration(name: InputName, fallbackMinutes: number): number {
    const minutes = Number(this.text(name) ?? fallbackMinutes);
    if (!(minutes > 0 && minutes <= 360)) this.refuse(name, 'a number of minutes above 0 and at most 360');
    return minutes * 60_000;
  }

  matching(name: InputName, form: RegExp, expected: string): string | undefined {
    const value = this.text(name);
    if (value !== undefined && !form.test(value)) this.refuse(name, expected);
    return value;
  }

  reject(message: string): void {
    this.faults.push(new Fault('usage', message));
  }

  private refuse(name: InputName, expected: string): void {
    this.reject(`${name}: ${quote(this.text(name))} is not valid. Give ${expected}.`);
  }
}

/** Each input is described here alone. `npm run bundle` writes action.yml and the reference's table from this. */

export const DEFAULT_UPM_VERSION = 'v10.0.0';

export interface InputSpec {
  /** Its heading in the help. */
  group: string;
  /** How the command line shows the value; a switch has none. */
  value?: string;
  list?: true;
  /** The environment variable of a secret. It is never a flag, since arguments are visible to other processes. */
  secretIn?: string;
  /** The settings file may hold it. Never set this for a secret, a program, trust, a tag or the mode: a pull request can change that file. */
  inFile?: true;
  /** The commands beside `release` that have it as a flag. */
  also?: readonly ('check' | 'export' | 'verify')[];
  /** What an unset input means, in Markdown. The value itself is given where the input is read. */
  fallback?: string;
  actionDefault?: string;
  /** In Markdown, with links that start from docs/. */
  meaning: string;
}

const SHAPING = { inFile: true, also: ['check', 'export'] } as const;

const TABLE = {
  package: {
    group: 'What to release',
    value: 'dir',
    list: true,
    inFile: true,
    also: ['check'],
    fallback: 'discovered',
    meaning: 'Package folders or globs, as in a [monorepo](monorepos.md)',
  },
  config: {
    group: 'What to release',
    value: 'file',
    also: ['check', 'export'],
    fallback: '`.github/signed-upm.yml`',
    meaning: 'The [settings file](settings.md), or `false` to read none',
  },
  tag: {
    group: 'What to release',
    value: 'tag',
    fallback: 'the pushed tag',
    meaning: 'The version tag to release',
  },
  'create-tag': {
    group: 'What to release',
    fallback: '`false`',
    meaning:
      '[Make the tag](ways-to-release.md#on-a-version-bump): `true` for `v{version}` or what `tag` says, or a pattern with `{version}` and `{name}`',
  },
  'stamp-version': {
    group: 'What to release',
    inFile: true,
    fallback: '`false`',
    meaning: "Ship the tag's version, whatever the manifest says",
  },
  tarball: {
    group: 'What to release',
    value: 'file',
    list: true,
    meaning: 'Signed tarballs (paths or globs) to verify and publish. Needs no Unity secret and no checkout',
  },
  'dry-run': {
    group: 'What to release',
    fallback: '`false`',
    meaning: 'Check, pack unsigned, and show the notes and the plan. Needs no secret and no tag',
  },
  publish: {
    group: 'What to release',
    fallback: '`true`',
    meaning: '`false` signs and verifies only, and needs no write token',
  },
  include: {
    group: 'What ships',
    value: 'source',
    list: true,
    ...SHAPING,
    meaning:
      'Files to [add](packing.md#shaping) from elsewhere in the workspace, as `source` or `source -> folder`',
  },
  exclude: {
    group: 'What ships',
    value: 'glob',
    list: true,
    ...SHAPING,
    meaning: 'Globs to leave out with their metas, starting at the package folder',
  },
  'hide-samples': {
    group: 'What ships',
    ...SHAPING,
    fallback: '`false`',
    meaning: 'Ship `Samples/` as `Samples~/`',
  },
  'generate-metas': {
    group: 'What ships',
    value: 'glob',
    list: true,
    ...SHAPING,
    meaning:
      'Globs of built files and folders that get a [generated meta](packing.md#shaping) if they have none',
  },
  bundle: {
    group: 'What ships',
    value: 'line',
    list: true,
    ...SHAPING,
    meaning: 'Built [.NET libraries](bundle.md) to ship with what they need, as `path/to/Lib.dll -> folder`',
  },
  compile: {
    group: 'Checks',
    list: true,
    also: ['check'],
    fallback: '`false`',
    meaning: '[Compile](compile.md) the package: `true` for the Editors found, or versions or paths',
  },
  'compile-with': {
    group: 'Checks',
    value: 'package',
    list: true,
    inFile: true,
    also: ['check'],
    meaning: 'Further packages to compile with: `name@version`, or a folder',
  },
  strict: {
    group: 'Checks',
    inFile: true,
    also: ['check'],
    fallback: '`false`',
    meaning: "The rules' warnings fail the run too",
  },
  'ignore-rules': {
    group: 'Checks',
    value: 'rule',
    list: true,
    inFile: true,
    also: ['check', 'export'],
    meaning: '[Rules](rules.md) to skip, as `rule` or `rule:glob`',
  },
  'organization-id': {
    group: 'Signing',
    value: 'id',
    fallback: '`UPM_ORG_ID`',
    meaning: 'Your Unity organization. With `tarball` it is optional, and the signature must name it',
  },
  'key-id': {
    group: 'Signing',
    secretIn: 'UPM_SERVICE_ACCOUNT_KEY_ID',
    fallback: '`UPM_SERVICE_ACCOUNT_KEY_ID`',
    meaning: "The service account's key id",
  },
  'key-secret': {
    group: 'Signing',
    secretIn: 'UPM_SERVICE_ACCOUNT_KEY_SECRET',
    fallback: '`UPM_SERVICE_ACCOUNT_KEY_SECRET`',
    meaning: "The service account's key secret",
  },
  'upm-version': {
    group: 'Signing',
    value: 'version',
    fallback: `\`${DEFAULT_UPM_VERSION}\``,
    meaning: "The version of Unity's CLI, or `latest`",
  },
  'upm-sha256': {
    group: 'Signing',
    value: 'hex',
    fallback: 'the recorded digest',
    meaning: "The SHA-256 that the CLI's zip must have",
  },
  'upm-path': {
    group: 'Signing',
    value: 'file',
    meaning: "Use this executable as Unity's CLI, and install nothing",
  },
  'upm-timeout': {
    group: 'Signing',
    value: 'minutes',
    fallback: '`5`',
    meaning: 'Minutes that one signing attempt may take',
  },
  'trusted-roots': {
    group: 'Signing',
    value: 'file',
    list: true,
    also: ['verify'],
    fallback: '`default`',
    meaning:
      'Files of root certificates to [trust](security.md#when-unitys-certificate-changes). The line `default` stands for the pinned roots',
  },
  'trusted-signers': {
    group: 'Signing',
    value: 'name',
    list: true,
    also: ['verify'],
    meaning: "Organization names that a signing certificate may have beside Unity's. Matched whole",
  },
  token: {
    group: 'The GitHub release',
    secretIn: 'GITHUB_TOKEN',
    fallback: '`github.token`',
    actionDefault: '${{ github.token }}',
    meaning: 'A token with `contents: write`. If empty, `GITHUB_TOKEN` is used',
  },
  title: {
    group: 'The GitHub release',
    value: 'text',
    fallback: 'the tag',
    meaning: 'The release title. `{version}`, `{name}` and `{tag}` are filled in',
  },
  notes: {
    group: 'The GitHub release',
    value: 'text',
    fallback: 'the changelog',
    meaning: 'The release notes',
  },
  'notes-file': {
    group: 'The GitHub release',
    value: 'file',
    meaning: 'A file that holds the release notes',
  },
  'install-notes': {
    group: 'The GitHub release',
    fallback: '`true`',
    meaning: 'End the [notes](publishing.md#release-notes) with install instructions',
  },
  draft: { group: 'The GitHub release', fallback: '`false`', meaning: 'Leave the release a draft' },
  prerelease: {
    group: 'The GitHub release',
    fallback: '`auto`',
    meaning: '`true`, `false`, or `auto`: from the version',
  },
  latest: {
    group: 'The GitHub release',
    fallback: '`auto`',
    meaning: '`true`, `false`, or `auto`: not for a prerelease or a backport',
  },
  overwrite: {
    group: 'The GitHub release',
    fallback: '`false`',
    meaning: 'Replace a differing asset on a published, mutable release',
  },
  assets: {
    group: 'Beside the tarball',
    value: 'file',
    list: true,
    inFile: true,
    meaning: 'Further files (paths or globs) to attach before the release is published',
  },
  unitypackage: {
    group: 'Beside the tarball',
    value: 'true|yaml',
    inFile: true,
    fallback: '`false`',
    meaning: 'Attach a `.unitypackage`: `true`, or a YAML map of named [exports](unitypackage.md)',
  },
  installer: {
    group: 'Beside the tarball',
    inFile: true,
    fallback: '`false`',
    meaning:
      "Attach an [installer](installer.md). Unity's guidelines restrict these: read our note on them first",
  },
  'upm-branch': {
    group: 'Beside the tarball',
    value: 'branch',
    meaning:
      'A [branch](ways-to-release.md#with-a-upm-branch) to hold the package alone, for installs from Git',
  },
  'upm-tag': {
    group: 'Beside the tarball',
    value: 'pattern',
    fallback: '`<branch>/{version}`',
    meaning: 'The tag on that branch, with `{version}` and `{name}`',
  },
  openupm: {
    group: 'OpenUPM',
    value: 'mode',
    inFile: true,
    fallback: '`check`',
    meaning: '`off`, `check` to predict the verdict of [OpenUPM](openupm.md), or `wait` to await it too',
  },
  'openupm-timeout': {
    group: 'OpenUPM',
    value: 'minutes',
    inFile: true,
    fallback: '`15`',
    meaning: 'Minutes to wait for OpenUPM',
  },
} as const satisfies Record<string, InputSpec>;

export type InputName = keyof typeof TABLE;
export type RawInputs = Partial<Record<InputName, string>>;

export const INPUTS: Record<InputName, InputSpec> = TABLE;
export const INPUT_NAMES = Object.keys(TABLE) as InputName[];

export function inputsOf(command: 'check' | 'export' | 'verify'): InputName[] {
  return INPUT_NAMES.filter((name) => INPUTS[name].also?.includes(command));
}

/** For action.yml and the help, which show no Markdown. `ofList` says how to give several values there. */
export function describeInput(name: InputName, ofList: string): string {
  const { meaning, list, fallback } = INPUTS[name];
  const sentences = [meaning, list && ofList, fallback && `Default: ${fallback}`].filter(Boolean);
  return withoutMarkdown(`${sentences.join('. ')}.`);
}

export function withoutMarkdown(text: string): string {
  return text.replace(/\[([^\]]+)\]\([^)]+\)/g, '$1').replaceAll('`', '');
}

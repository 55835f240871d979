import { throwAll } from '../../base/errors.js';
import type { Reporter } from '../../base/reporter.js';
import type { IgnoredRule } from '../../checks/enforce.js';
import type { Shaping } from '../../stage/staged-package.js';
import type { Workspace } from '../../system/files/workspace.js';
import { readCompile, type CompileSettings } from './compile.js';
import { readIgnoredRules } from './ignore-rules.js';
import { InputReader } from './input-reader.js';
import { DEFAULT_UPM_VERSION, INPUT_NAMES, type InputName, type RawInputs } from './inputs.js';
import type { SettingsFile } from './settings-file.js';
import type { SettingsLocation } from './settings-values.js';
import { readJob, type Job } from './job.js';
import { takeSecrets, type Secrets } from './secrets.js';
import { readTagPattern, readUpmBranch, type UpmBranchSettings } from './tag-pattern.js';
import { readTrust, type TrustSettings } from './trust.js';
import { quote } from '../../base/phrases.js';

/** These say how to make a tarball, and so have no effect on one that is made already. */
const SOURCE_INPUTS: InputName[] = [
  'package',
  'include',
  'exclude',
  'hide-samples',
  'generate-metas',
  'stamp-version',
  'bundle',
  'unitypackage',
  'compile',
];

/** Every input, parsed and checked before anything else happens. */
export interface Settings {
  workspace: Workspace;
  /** Undefined if `config` is false. */
  settingsFile: SettingsLocation | undefined;
  /** The inputs whose value is the settings file's. */
  fromFile: InputName[];
  job: Job;
  secrets: Secrets;
  isDryRun: boolean;
  /** Whether a real run with these inputs goes on after verifying. */
  publishes: boolean;
  packages: string[];
  tarballs: string[];
  tag: string | undefined;
  /** The pattern of the tag to make, unless `tag` or the run's ref names one. */
  createTag: string | undefined;
  stampVersion: boolean;
  upmBranch: UpmBranchSettings | undefined;
  installer: boolean;
  organizationId: string | undefined;
  upm: { version: string; sha256: string | undefined; path: string | undefined; limitMs: number };
  trust: TrustSettings;
  draft: boolean;
  /** Undefined means `auto`. */
  prerelease: boolean | undefined;
  latest: boolean | undefined;
  title: string | undefined;
  notes: string | undefined;
  notesFile: string | undefined;
  assets: string[];
  overwrite: boolean;
  ignoredRules: IgnoredRule[];
  strict: boolean;
  compile: CompileSettings | undefined;
  shaping: Shaping;
  /** `true`, or YAML that is parsed only by runs that have any. */
  unitypackage: string | undefined;
  installNotes: boolean;
  openupm: 'off' | 'check' | 'wait';
  openupmLimitMs: number;
  /** Where finished files go; a temporary folder if unset. */
  out?: string;
}

export function readSettings(
  raw: RawInputs,
  env: NodeJS.ProcessEnv,
  workspace: Workspace,
  reporter: Reporter,
  file?: SettingsFile,
): Settings {
  const fromFile = keysTakenFrom(file?.values ?? {}, raw);
  const inputs = new InputReader(
    { ...raw, ...Object.fromEntries(fromFile.map((name) => [name, file?.values?.[name]])) },
    (name, item) => (fromFile.includes(name) ? file?.placeOf?.(name, item) : undefined),
  );
  inputs.faults.push(...(file?.faults ?? []));
  const path = (name: InputName): string | undefined => {
    const value = inputs.text(name);
    return value && workspace.resolve(value);
  };
  const upmVersion = inputs.matching(
    'upm-version',
    /^(latest|v?\d+\.\d+\.\d+(-[\w.]+)?)$/,
    'a version such as v10.0.0, or latest',
  );
  const settings: Settings = {
    workspace,
    settingsFile: file,
    fromFile,
    job: readJob(env, inputs),
    secrets: takeSecrets(inputs, env, reporter),
    isDryRun: inputs.flag('dry-run'),
    publishes: inputs.flag('publish', true),
    packages: inputs.list('package'),
    tarballs: inputs.list('tarball'),
    tag: inputs.text('tag'),
    createTag: readTagPattern(inputs),
    stampVersion: inputs.flag('stamp-version'),
    upmBranch: readUpmBranch(inputs),
    installer: inputs.flag('installer'),
    organizationId: inputs.text('organization-id') ?? (env['UPM_ORG_ID']?.trim() || undefined),
    upm: {
      version: upmVersion?.replace(/^(?=\d)/, 'v') ?? DEFAULT_UPM_VERSION,
      sha256: inputs.matching('upm-sha256', /^[\da-f]{64}$/i, '64 hexadecimal digits')?.toLowerCase(),
      path: path('upm-path'),
      limitMs: inputs.duration('upm-timeout', 5),
    },
    trust: readTrust(inputs, workspace),
    draft: inputs.flag('draft'),
    prerelease: inputs.flagOrAuto('prerelease'),
    latest: inputs.flagOrAuto('latest'),
    title: inputs.words('title'),
    notes: inputs.words('notes'),
    notesFile: path('notes-file'),
    assets: inputs.list('assets'),
    overwrite: inputs.flag('overwrite'),
    ignoredRules: readIgnoredRules(inputs),
    strict: inputs.flag('strict'),
    compile: readCompile(inputs, env, workspace),
    shaping: {
      include: inputs.list('include'),
      exclude: inputs.list('exclude'),
      hideSamples: inputs.flag('hide-samples'),
      generateMetas: inputs.list('generate-metas'),
      bundle: { lines: inputs.list('bundle'), nugetCache: env['NUGET_PACKAGES']?.trim() || undefined },
    },
    unitypackage:
      inputs
        .text('unitypackage')
        ?.replace(/^true$/i, 'true')
        .replace(/^false$/i, '') || undefined,
    installNotes: inputs.flag('install-notes', true),
    openupm: inputs.choice('openupm', ['off', 'check', 'wait'], 'check'),
    openupmLimitMs: inputs.duration('openupm-timeout', 15),
  };
  refuseContradictions(settings, inputs);
  throwAll(inputs.faults);
  if (file?.values) reporter.info(describeReading(workspace.show(file.path), file.values, fromFile, raw));
  return settings;
}

function keysTakenFrom(values: RawInputs, raw: RawInputs): InputName[] {
  const isGiven = (name: InputName): boolean => Boolean(raw[name]?.trim());
  return INPUT_NAMES.filter((name) => {
    if (!values[name] || isGiven(name)) return false;
    if (name === 'compile-with') return isGiven('compile');
    return !isGiven('tarball') || !SOURCE_INPUTS.includes(name);
  });
}

function describeReading(path: string, values: RawInputs, taken: InputName[], raw: RawInputs): string {
  const replaced = INPUT_NAMES.filter((name) => values[name] && raw[name]?.trim());
  const used = taken.length > 0 ? `: ${taken.join(', ')}` : ', none of which applies here';
  const others = replaced.length > 0 ? ` Replaced by an input or flag: ${replaced.join(', ')}.` : '';
  return `Read the settings in ${quote(path)}${used}.${others}`;
}

function refuseContradictions(settings: Settings, inputs: InputReader): void {
  // Not echoed: a wrong value here is often one of the other two secrets.
  if (settings.organizationId !== undefined && !/^\d+$/.test(settings.organizationId)) {
    inputs.reject(
      "organization-id (UPM_ORG_ID) must be digits only. Copy the id, not the organization's name, from Administration > Settings in the Unity Dashboard.",
    );
  }
  if (settings.notes && settings.notesFile) inputs.reject('notes and notes-file are both set. Keep one.');
  if (settings.latest && settings.prerelease) {
    inputs.reject(
      'latest and prerelease are both true, but a prerelease cannot be the latest release. Drop one.',
    );
  }
  if (settings.draft && settings.openupm === 'wait') {
    inputs.reject('openupm is wait and draft is true, but OpenUPM cannot see a draft. Set openupm to check.');
  }
  if (settings.upmBranch && settings.draft) {
    inputs.reject(
      'upm-branch is set and draft is true, but the branch would make the version public. Set it in the run that publishes the draft.',
    );
  }
  if (settings.tarballs.length === 0) return;
  for (const name of SOURCE_INPUTS) {
    if (!/^false$/i.test(inputs.text(name) ?? 'false')) {
      inputs.reject(
        `${name} has no effect with tarball, which is already packed and signed. Move it to the job that signs.`,
      );
    }
  }
}

import { throwAll } from '../../base/errors.js';
import type { Reporter } from '../../base/reporter.js';
import type { IgnoredRule } from '../../checks/enforce.js';
import type { Shaping } from '../../stage/stage.js';
import type { Workspace } from '../../system/files/workspace.js';
import { readCompile, type CompileSettings } from './compile.js';
import { readIgnoredRules } from './ignore-rules.js';
import { InputReader, type InputName, type RawInputs } from './inputs.js';
import { readJob, type Job } from './job.js';
import { takeSecrets, type Secrets } from './secrets.js';
import { readTagPattern, readUpmBranch, type UpmBranchSettings } from './tag-pattern.js';
import { readTrust, type TrustSettings } from './trust.js';

const DEFAULT_UPM_VERSION = 'v10.0.0';

/** Every input, parsed and checked before anything else happens. */
export interface Settings {
  workspace: Workspace;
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
): Settings {
  const inputs = new InputReader(raw);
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
  return settings;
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
  const { include, exclude, hideSamples, generateMetas, bundle } = settings.shaping;
  const sourceInputs = Object.entries({
    package: settings.packages[0],
    include: include[0],
    exclude: exclude[0],
    'hide-samples': hideSamples,
    'generate-metas': generateMetas?.[0],
    'stamp-version': settings.stampVersion,
    bundle: bundle?.lines[0],
    unitypackage: settings.unitypackage,
    compile: settings.compile,
  });
  for (const [name, isSet] of settings.tarballs.length > 0 ? sourceInputs : []) {
    if (isSet) {
      inputs.reject(
        `${name} has no effect with tarball, which is already packed and signed. Move it to the job that signs.`,
      );
    }
  }
}

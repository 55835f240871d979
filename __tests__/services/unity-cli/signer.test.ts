import { expect, test } from '@jest/globals';
import { recordedDigest, upmBuildFor } from '../../../src/services/unity-cli/platform.js';
import { unityPackage } from '../../support/files.ts';
import { createWorld } from '../../support/world.ts';

test.each(
  [
    ['a wrong key', 'credentials-invalid', /same key/, 1, [], { 'key-secret': 'wrong' }],
    [
      'a wrong key and exit code 0',
      'credentials-invalid',
      /same key/,
      1,
      ['editor-bundled'],
      { 'key-secret': 'wrong' },
    ],
    [
      'no role',
      'signing-not-permitted',
      /Package Manager Package Signer.*a role on a project does not count/,
      1,
      ['no-role'],
    ],
    ['an unknown failure', 'signing-failed', /exited with 1.*Failed to pack the package/, 1, ['broken']],
    [
      'exit code 0 and no tarball',
      'signing-failed',
      /exited with 0 having written 0 tarballs/,
      1,
      ['silent'],
    ],
    [
      'a tarball and exit code 1',
      'signing-failed',
      /exited with 1 having written 1 tarball/,
      1,
      ['fail-after-writing'],
    ],
    ['a lasting outage', 'signing-failed', /HTTP 503.*3 attempts/, 3, ['outage', 'outage', 'outage']],
    ['an unsigned tarball', 'unsigned', /not signed/, 1, ['unsigned']],
    ['an empty attestation', 'attestation-malformed', /empty/, 1, ['empty-attestation']],
    ['another organization', 'organization-mismatch', /\(42\)/, 1, ['other-organization']],
    ['an added file', 'file-added', /Extra\.cs/, 1, ['add-file']],
    ['no program', 'upm-unusable', /upm-path/, 0, [], { 'upm-path': 'absent' }],
    [
      'a file that is no program',
      'upm-unusable',
      /could not be started/,
      0,
      [],
      { 'upm-path': 'package.json' },
    ],
  ].map(([name, code, advice, calls, behaviours, inputs = {}]) => ({
    name,
    code,
    advice,
    calls,
    behaviours,
    inputs,
  })),
)('$name fails as $code', async ({ code, advice, calls, behaviours, inputs }) => {
  const world = await createWorld();
  world.unity.configure({ behaviours: { '*': behaviours } });
  expect(await world.run(inputs)).toMatchObject({ codes: [code], message: expect.stringMatching(advice) });
  expect([world.unity.calls().length, world.github.writes]).toEqual([calls, []]);
});

test('an outage that passes is waited out', async () => {
  const world = await createWorld();
  world.unity.configure({ behaviours: { '*': ['outage'] } });
  expect((await world.run()).codes).toEqual([]);
  expect(world.unity.calls()).toHaveLength(2);
});

test('a signer that hangs is killed at the time limit', async () => {
  const world = await createWorld();
  world.unity.configure({ behaviours: { '*': ['hang', 'hang', 'hang'] } });
  expect((await world.run({ 'upm-timeout': 0.02 })).codes).toEqual(['signing-timeout']);
  if (process.platform !== 'win32') {
    for (const { pid } of world.unity.calls()) expect(() => process.kill(pid, 0)).toThrow('ESRCH');
  }
});

test('a dropped zip fails with its name and the remedy', async () => {
  const world = await createWorld({ files: unityPackage({}, { 'iOS/Sdk.zip': 'PK' }) });
  expect(await world.run({ 'ignore-rules': 'file-zip' })).toMatchObject({
    codes: ['file-dropped'],
    message: expect.stringMatching(/iOS\/Sdk\.zip.*rename/),
  });
});

test('a dropped dot file is only a notice', async () => {
  const world = await createWorld({ files: unityPackage({}, { '.editorconfig': '' }) });
  world.unity.configure({ behaviours: { '*': ['drop-dot-files'] } });
  const { codes, said } = await world.run();
  expect(codes).toEqual([]);
  expect(said.notice).toContainEqual(expect.stringContaining('.editorconfig'));
});

test.each([
  ['linux', 'x64', 'linux-x64', 'UnityPackageManager'],
  ['darwin', 'arm64', 'macos-arm64', 'UnityPackageManager'],
  ['win32', 'x64', 'windows-x64', 'UnityPackageManager.exe'],
])('%s %s gets the %s build', (platform, arch, target, program) =>
  expect(upmBuildFor(platform, arch)).toEqual({ target, program }),
);

test('Linux arm64 is refused with the way out', () => {
  expect(() => upmBuildFor('linux', 'arm64')).toThrow(/no UPM CLI for linux arm64.*ubuntu-latest/);
});

test('the default version has a recorded digest on Linux', () => {
  expect(recordedDigest('v10.0.0', upmBuildFor('linux', 'x64'))).toBe(
    '85852820608b9bb81bf112f8a9f242e06bbed0fceabb0eab24e4cabbdbec08a2',
  );
});

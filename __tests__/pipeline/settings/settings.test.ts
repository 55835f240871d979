import { expect, test } from '@jest/globals';
import { INPUT_NAMES } from '../../../src/pipeline/settings/inputs.js';
import { readSettings } from '../../../src/pipeline/settings/settings.js';
import { Workspace } from '../../../src/system/files/workspace.js';
import { outcomeOf, testRun } from '../../support/in-process.ts';

const read = (raw, env = {}) =>
  outcomeOf(() => readSettings(raw, env, new Workspace('.', '.'), testRun().reporter));

test('an empty input is an unset one', async () => {
  const { value } = await read({});
  expect(value).toMatchObject({
    isDryRun: false,
    publishes: true,
    draft: false,
    prerelease: undefined,
    upm: { version: 'v10.0.0' },
  });
  expect((await read(Object.fromEntries(INPUT_NAMES.map((name) => [name, ' '])))).value).toEqual(value);
});

test('every bad value is named at once', async () => {
  const bad = {
    draft: 'ture',
    latest: 'yes',
    'upm-version': '../x',
    'upm-sha256': 'abc',
    'upm-timeout': 'soon',
  };
  const { codes, message } = await read(bad);
  expect(codes).toEqual(Array(5).fill('usage'));
  for (const [name, value] of Object.entries(bad)) expect(message).toContain(`${name}: "${value}"`);
});

test.each([
  { notes: 'a', 'notes-file': 'b' },
  { tarball: 'a', package: 'b' },
  { latest: 'true', prerelease: 'true' },
  { token: 'a\nb' },
])('%j is wrong usage', async (raw) => {
  expect((await read(raw)).codes).toEqual(['usage']);
});

test('a secret pasted as the organization id is not echoed', async () => {
  expect(await read({ 'organization-id': 'hunter2' })).toMatchObject({
    codes: ['usage'],
    message: expect.not.stringContaining('hunter2'),
  });
});

test('secrets fall back to the environment, are trimmed, and leave it', async () => {
  const env = {
    UPM_ORG_ID: '12\n',
    UPM_SERVICE_ACCOUNT_KEY_ID: ' id ',
    UPM_SERVICE_ACCOUNT_KEY_SECRET: 'env',
    GITHUB_TOKEN: 't',
    INPUT_TOKEN: '',
  };
  expect((await read({ 'key-secret': 'input' }, env)).value).toMatchObject({
    organizationId: '12',
    secrets: { keyId: 'id', keySecret: 'input', token: 't' },
  });
  expect(Object.keys(env)).toEqual(['UPM_ORG_ID']);
});

test("another server's token is not aimed at github.com", async () => {
  expect((await read({}, { GITHUB_SERVER_URL: 'https://ghe.example/' })).value.job.apiUrl).toBe(
    'https://ghe.example/api/v3',
  );
});

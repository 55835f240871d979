import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import {
  listingRefusals,
  manifestRefusals,
  selectAsset,
  sizeRefusals,
} from '../../../src/checks/openupm/acceptance.js';
import { canBeListed } from '../../../src/services/openupm/listing.js';
import { explainReason, explainRefusal, isRetried } from '../../../src/services/openupm/reasons.js';
import { inGitOrder, selectTags } from '../../../src/services/openupm/tag-selection.js';
import { commitAll, git, tempFolder, writeTree } from '../../support/files.ts';
import { idToken, listPackage, startOpenUpm } from '../../support/openupm.ts';
import { attest, ATTESTATION, saved } from '../../support/signed.ts';
import { END, tarEntry } from '../../support/tar-bytes.ts';
import { vectors } from '../../support/vectors.ts';
import { createWorld } from '../../support/world.ts';

test.each(vectors.tagSelection.cases)('tag selection: $name', ({ tags, metadata, accepted, throws }) => {
  expect(inGitOrder(tags.toReversed())).toEqual(tags);
  if (throws) expect(() => selectTags(tags, metadata)).toThrow(expect.objectContaining({ name: throws }));
  else expect(selectTags(tags, metadata).accepted).toEqual(accepted);
});

test("the order of tags is real Git's", () => {
  const root = tempFolder();
  const commit = commitAll(root);
  const number = fc.constantFrom('0', '1', '2', '10', '19', '100');
  const tag = fc
    .tuple(
      fc.constantFrom('', 'v', 'upm/', 'a-', 'a_', 'a2@'),
      number,
      number,
      fc.constantFrom('', '-rc.2', '-rc.10', '+1', '-upm'),
    )
    .map(([a, b, c, d]) => `${a}1.${b}.${c}${d}`);
  const tags = new Set(fc.sample(tag, { seed: 5, numRuns: 300 }));
  writeTree(root, { '.git/packed-refs': [...tags].map((name) => `${commit} refs/tags/${name}\n`).join('') });
  expect(inGitOrder(tags)).toEqual(git(root, 'tag', '--sort=-version:refname').split('\n'));
});

test.each(vectors.assetSelection.cases)(
  'asset selection: $assets with $githubReleaseAssetName',
  ({ assets, githubReleaseAssetName, selected, code }) => {
    expect(selectAsset(assets, githubReleaseAssetName ?? undefined)).toEqual(
      selected ?? expect.objectContaining({ code }),
    );
  },
);

test.each(vectors.packageName.cases)('package name: $name', ({ name, valid }) =>
  expect(canBeListed(name)).toBe(valid),
);

test.each(vectors.reasonCodes.cases)('reason $name', ({ name, retryable }) => {
  const reason = name === 'None' ? 'none' : name;
  expect([isRetried(reason), explainReason(reason)]).toEqual([
    retryable,
    expect.not.stringContaining('not known here'),
  ]);
});

test.each(vectors.refresh.cases.filter(({ response }) => ![202, 429].includes(response.status)))(
  'the refusal of "$name" is explained',
  ({ response }) => {
    expect(explainRefusal(response.body.error)).not.toContain('not known here');
  },
);

test.each(vectors.refresh.cases)(
  'the stand-in answers "$name" as OpenUPM does',
  async ({ package: name, tag, claimOverrides, expired, response }) => {
    const openupm = await startOpenUpm({ repository: 'owner/repo', packages: ['com.example.pkg'] });
    if (response.status === 429) openupm.refreshes = 20;
    const headers = claimOverrides
      ? { authorization: `Bearer ${idToken({ ...vectors.refresh.baseClaims, ...claimOverrides, expired })}` }
      : {};
    const answer = await fetch(`${openupm.url}/packages/${name}/refresh`, {
      method: 'POST',
      headers,
      body: JSON.stringify({ tag }),
    });
    expect([
      answer.status,
      (await answer.json()).error,
      answer.headers.get('retry-after') ?? undefined,
    ]).toEqual([response.status, response.body.error, response.retryAfter]);
  },
);

const [limits, contents] = [true, false].map((wanted) =>
  vectors.tarball.cases.filter(
    (each) => !each.registryStatus && Boolean(each.listingBytes ?? each.incompressibleMiB) === wanted,
  ),
);

test.each(limits)('tarball: $name', ({ listingBytes = 0, incompressibleMiB = 0, result }) => {
  expect(
    [...listingRefusals(listingBytes), ...sizeRefusals(incompressibleMiB * 2 ** 20)].map(({ code }) => code),
  ).toEqual(result.published ? [] : [result.code]);
});

// Each tarball gets a real signature first, since we publish no other; the rest of it is as recorded.
test.each(contents)(
  'tarball: $name is released only if OpenUPM would publish it',
  async ({ tag, entries, gzip = true, empty, result }) => {
    const world = await createWorld({ files: {}, tag });
    listPackage(world.github, 'com.example.pkg');
    const kept = entries.filter(({ path }) => !path.endsWith('.attestation.p7m'));
    const rest = Buffer.concat([...kept.map(({ path, content }) => tarEntry(path, content)), END]);
    const text = kept[0]?.content ?? '';
    const manifest = { name: /"name":"(.*?)"/.exec(text)?.[1], version: /"version":"(.*?)"/.exec(text)?.[1] };
    const tar = Buffer.concat([tarEntry(ATTESTATION, attest(manifest, rest)), rest]);
    const { codes, said } = await world.run({
      tarball: saved(empty ? '' : gzip ? gzipSync(tar) : tar),
      'dry-run': true,
    });
    // Another name is another package, whose own listing is then looked for.
    if (result.code === 803) {
      expect(said.notice).toContainEqual(
        expect.stringContaining('com.example.other is not listed on OpenUPM'),
      );
    } else expect({ codes, passes: codes.length === 0 }).toMatchObject({ passes: result.published });
    if (codes.includes('openupm-would-reject')) {
      expect(
        manifestRefusals(JSON.parse(text.trim()), text.startsWith('\uFEFF')).map(({ code }) => code),
      ).toEqual([result.code]);
    }
  },
);

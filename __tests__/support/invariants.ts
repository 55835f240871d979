import { expect } from '@jest/globals';
import { sha256, unpack } from './files.ts';

const candidatesOf = (release) => release.assets.filter(({ name }) => /\.(tgz|tar\.gz)$/.test(name));

/** After every request: a published release has exactly the expected tarballs, each complete and signed. */
export function watchPublishedReleases(github, names) {
  github.invariant = () => {
    for (const release of github.releases.filter(({ draft }) => !draft)) {
      expect(
        candidatesOf(release)
          .map(({ name, state }) => [name, state])
          .sort(),
      ).toEqual(names.map((name) => [name, 'uploaded']).sort());
      for (const name of names) {
        expect(unpack(github.assetBytes(release, name))['.attestation.p7m'].length).toBeGreaterThan(0);
      }
    }
  };
}

/** After every request: OpenUPM never has two candidates or an unfinished one, and a whole copy always exists. */
export function watchReplacement(github, release) {
  github.invariant = () => {
    expect(candidatesOf(release).length).toBeLessThan(2);
    expect(candidatesOf(release).filter(({ state }) => state !== 'uploaded')).toEqual([]);
    expect(release.assets.some(({ state }) => state === 'uploaded')).toBe(true);
  };
}

/** One published release, whose only asset is the one that the run reports. */
export function expectConverged(github, { name, version, sha256: digest }) {
  const asset = `${name}-${version}.tgz`;
  expect(github.violations).toEqual([]);
  expect(github.createdTags).toEqual([]);
  expect(github.releases).toMatchObject([{ draft: false, assets: [{ name: asset, state: 'uploaded' }] }]);
  expect(sha256(github.assetBytes(github.releases[0], asset))).toBe(digest);
}

/** Gives `fault` to the first `times` requests whose "METHOD path" matches. */
export function inject(github, pattern, fault, times = 1) {
  let left = times;
  github.intercept = (request) =>
    pattern.test(`${request.method} ${request.path}`) && left-- > 0
      ? typeof fault === 'function'
        ? fault(request)
        : fault
      : undefined;
}

export const REQUESTS = {
  create: /^POST .*\/releases$/,
  upload: /^POST .*\/assets$/,
  publish: /^PATCH .*\/releases\/\d+$/,
  list: /^GET .*\/releases$/,
};

/** After every request to GitHub or to Git: each tag that a run has made has its asset, on a published release. */
export function watchTags(github, server, asset, { draftWillDo = false } = {}) {
  const releasesInvariant = github.invariant;
  const holds = (published) =>
    github.releases.some(
      ({ draft, assets }) =>
        !(published && draft) && assets.some(({ name, state }) => name === asset && state === 'uploaded'),
    );
  github.invariant = () => {
    releasesInvariant();
    if (github.tags.size > 0) expect(holds(!draftWillDo)).toBe(true);
    const refs = server?.refs() ?? {};
    if (Object.keys(refs).length > 0) {
      expect([holds(true), refs['heads/upm']]).toEqual([true, refs['tags/upm/1.2.3']]);
    }
  };
  if (server) server.invariant = github.invariant;
}

/** Each output, with its meaning in Markdown. `npm run bundle` writes action.yml and the reference's table from this. */
export const OUTPUTS = {
  name: 'The package name',
  version: 'The package version',
  tag: 'The released tag',
  tarball: 'The absolute path of the tarball. After a re-run, a copy of the one on the release',
  sha256: "The tarball's SHA-256",
  signed: "`true`, or `false` for a dry run's tarball",
  'organization-name': 'The Unity organization that it was signed for',
  released: "`true` when the tag's release is published and holds this commit's packages, else `false`",
  'release-id': 'The id of the release',
  'release-url': "The address of the release's page",
  'asset-url':
    "The tarball's download address. For a draft, both addresses stop working when it is published",
  unitypackage: 'The absolute path of the `.unitypackage`; with named exports, one path a line',
  installer: 'The absolute path of the installer',
  'openupm-state':
    '`listed`, `git-mode`, `not-listed` or `unchecked`. After waiting: `succeeded`, `unsigned`, `failed`, `refused` or `timeout`',
  packages:
    'A JSON array. Each item has the per-package outputs under the same names, `size` in bytes, and `asset-prefix`, its `githubReleaseAssetName`. Dependencies come first',
} as const;

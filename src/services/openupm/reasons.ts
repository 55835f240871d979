import { quote } from '../../base/phrases.js';

const PASSING = 'Run the job again later';
const GIT_MODE = 'This happens only with "trackingMode: git"; switch the listing to githubRelease';
const NEW_VERSION = 'Correct that and release a new version';

/** Each reason that a build can fail for: whether OpenUPM tries again by itself, and what it means. */
const REASONS = new Map<string, [retried: boolean, meaning: string]>([
  ['none', [true, `OpenUPM could not classify the failure. Read the build log on the package's page`]],
  ['unknown', [true, `OpenUPM gives no reason. Read the build log on the package's page`]],
  ...[
    'BadRequest',
    'Unauthorized',
    'Forbidden',
    'InternalError',
    'BadGateway',
    'ServiceUnavailable',
    'GatewayTimeout',
  ].map((name): [string, [boolean, string]] => [name, [true, `OpenUPM's own registry failed. ${PASSING}`]]),
  [
    'VersionConflict',
    [false, 'The registry already has this version, and never replaces one. Release a new version'],
  ],
  ['EntityTooLarge', [false, `The tarball is too large for the registry. ${NEW_VERSION}`]],
  ['BuildTimeout', [true, `The build is slow, and may still succeed. ${PASSING}`]],
  ['BuildCancellation', [true, `The build was cancelled. ${PASSING}`]],
  [
    'PackageNotFound',
    [
      false,
      'The asset that OpenUPM chose has no package/package.json. Check githubReleaseAssetName in the listing',
    ],
  ],
  ['Private', [false, `The manifest says "private". ${NEW_VERSION}`]],
  [
    'PackageNameInvalid',
    [false, "The chosen asset's name is not the listed one. Check githubReleaseAssetName in the listing"],
  ],
  [
    'PackageJsonParsingError',
    [false, `The manifest is unreadable, or the file names total over 1 MiB. ${NEW_VERSION}`],
  ],
  ['RemoteBranchNotFound', [false, `The tag could not be cloned. ${GIT_MODE}`]],
  ['InvalidVersion', [false, `npm refuses the manifest's version. ${NEW_VERSION}`]],
  [
    'RemoteRepositoryUnavailable',
    [false, 'The repository is private or has moved. Check repoUrl in the listing'],
  ],
  ['RemoteSubmoduleUnavailable', [false, `A submodule is private or gone. ${GIT_MODE}`]],
  ['SubmoduleFetchingError', [false, `A submodule could not be fetched. ${GIT_MODE}`]],
  ['NpmHookError', [false, `A package script failed. ${GIT_MODE}`]],
  ['VersionMismatch', [false, `The manifest's version is not the tag's, letter for letter. ${NEW_VERSION}`]],
  ['ConnectionTimeout', [true, `The build lost its network. ${PASSING}`]],
  ['HeapOutOfMemroy', [false, `The tarball is over about 384 MiB. ${NEW_VERSION}`]],
  ['LfsBudgetExceeded', [false, `The repository's Git LFS quota is used up. ${GIT_MODE}`]],
  ['LfsObjectNotFound', [false, `A Git LFS object is missing. ${GIT_MODE}`]],
  [
    'GitHubReleaseNotFound',
    [
      true,
      'OpenUPM sees no published release for the tag it chose. Check for another tag of the same version',
    ],
  ],
  [
    'GitHubReleaseAssetNotFound',
    [true, 'OpenUPM finds no matching tarball on the release. Check githubReleaseAssetName in the listing'],
  ],
  [
    'GitHubReleaseAssetAmbiguous',
    [
      true,
      'Several tarballs on the release match. Set githubReleaseAssetName or remove the others, and run the job again',
    ],
  ],
  ['GitHubReleaseApiError', [true, `GitHub's API failed for OpenUPM. ${PASSING}`]],
  ['GitHubReleaseAssetDownloadFailed', [true, `OpenUPM could not download the asset. ${PASSING}`]],
]);

const BAD_TOKEN =
  "OpenUPM did not accept the job's OIDC token. Run the job again on github.com, without a custom issuer";
const REFUSALS = new Map([
  ['InvalidTag', 'OpenUPM reads no version in the tag. Use one such as v1.2.3'],
  ...['MissingToken', 'InvalidToken', 'InvalidIssuer', 'InvalidAudience', 'MissingRepositoryClaim'].map(
    (name): [string, string] => [name, BAD_TOKEN],
  ),
  [
    'PackageNotFound',
    'The package is not listed on OpenUPM. Submit its listing; until that is merged, set openupm to check',
  ],
  [
    'RepositoryMismatch',
    "The listing's repoUrl is another repository, as after a fork or a rename. Correct it, or set openupm to check",
  ],
  [
    'SubjectMismatch',
    'The repository customises its OIDC subject in a way that OpenUPM refuses. Use the default subject, or set openupm to check',
  ],
  [
    'UnsupportedRepositoryVisibility',
    'OpenUPM takes only public repositories. Make it public, or set openupm to off',
  ],
  ['UnsupportedRepositoryUrl', "The listing's repoUrl is not on github.com. Correct it"],
  ['UnsupportedEvent', 'Only push, release and workflow_dispatch runs may ask for a refresh'],
  ['RefMismatch', 'Only a run on the tag itself may ask for a refresh'],
]);

/** A reason that is new to us is waited out rather than called final. */
export function isRetried(reason: string): boolean {
  return REASONS.get(reason)?.[0] ?? true;
}

export function explainReason(reason: string): string {
  return `${quote(reason)}. ${REASONS.get(reason)?.[1] ?? "This reason is not known here. Read the build log on the package's page"}.`;
}

export function explainRefusal(error: string): string {
  return `${quote(error)}. ${REFUSALS.get(error) ?? 'This refusal is not known here. Run the job again later, or set openupm to check'}.`;
}

name: Signed UPM Release
description: Pack a Unity package, have Unity sign it, prove the signature, and attach it to the GitHub Release.
author: The Signed UPM Release contributors
branding:
  icon: package
  color: gray-dark

# Inputs and outputs are written by "npm run bundle". Defaults live in the code, where the command line shares them.
inputs:
  package:
    description: 'Package folders or globs, as in a monorepo. One a line. Default: discovered.'
  config:
    description: 'The settings file, or false to read none. Default: .github/signed-upm.yml.'
  tag:
    description: 'The version tag to release. Default: the pushed tag.'
  create-tag:
    description: 'Make the tag: true for v{version} or what tag says, or a pattern with {version} and {name}. Default: false.'
  stamp-version:
    description: "Ship the tag's version, whatever the manifest says. Default: false."
  tarball:
    description: Signed tarballs (paths or globs) to verify and publish. Needs no Unity secret and no checkout. One a line.
  dry-run:
    description: 'Check, pack unsigned, and show the notes and the plan. Needs no secret and no tag. Default: false.'
  publish:
    description: 'false signs and verifies only, and needs no write token. Default: true.'
  include:
    description: Files to add from elsewhere in the workspace, as source or source -> folder. One a line.
  exclude:
    description: Globs to leave out with their metas, starting at the package folder. One a line.
  hide-samples:
    description: 'Ship Samples/ as Samples~/. Default: false.'
  generate-metas:
    description: Globs of built files and folders that get a generated meta if they have none. One a line.
  bundle:
    description: Built .NET libraries to ship with what they need, as path/to/Lib.dll -> folder. One a line.
  compile:
    description: 'Compile the package: true for the Editors found, or versions or paths. One a line. Default: false.'
  compile-with:
    description: 'Further packages to compile with: name@version, or a folder. One a line.'
  strict:
    description: "The rules' warnings fail the run too. Default: false."
  ignore-rules:
    description: Rules to skip, as rule or rule:glob. One a line.
  organization-id:
    description: 'Your Unity organization. With tarball it is optional, and the signature must name it. Default: UPM_ORG_ID.'
  key-id:
    description: "The service account's key id. Default: UPM_SERVICE_ACCOUNT_KEY_ID."
  key-secret:
    description: "The service account's key secret. Default: UPM_SERVICE_ACCOUNT_KEY_SECRET."
  upm-version:
    description: "The version of Unity's CLI, or latest. Default: v10.0.0."
  upm-sha256:
    description: "The SHA-256 that the CLI's zip must have. Default: the recorded digest."
  upm-path:
    description: Use this executable as Unity's CLI, and install nothing.
  upm-timeout:
    description: 'Minutes that one signing attempt may take. Default: 5.'
  trusted-roots:
    description: 'Files of root certificates to trust. The line default stands for the pinned roots. One a line. Default: default.'
  trusted-signers:
    description: Organization names that a signing certificate may have beside Unity's. Matched whole. One a line.
  token:
    description: 'A token with contents: write. If empty, GITHUB_TOKEN is used. Default: github.token.'
    default: ${{ github.token }}
  title:
    description: 'The release title. {version}, {name} and {tag} are filled in. Default: the tag.'
  notes:
    description: 'The release notes. Default: the changelog.'
  notes-file:
    description: A file that holds the release notes.
  install-notes:
    description: 'End the notes with install instructions. Default: true.'
  draft:
    description: 'Leave the release a draft. Default: false.'
  prerelease:
    description: 'true, false, or auto: from the version. Default: auto.'
  latest:
    description: 'true, false, or auto: not for a prerelease or a backport. Default: auto.'
  overwrite:
    description: 'Replace a differing asset on a published, mutable release. Default: false.'
  assets:
    description: Further files (paths or globs) to attach before the release is published. One a line.
  unitypackage:
    description: 'Attach a .unitypackage: true, or a YAML map of named exports. Default: false.'
  installer:
    description: "Attach an installer. Unity's guidelines restrict these: read our note on them first. Default: false."
  upm-branch:
    description: A branch to hold the package alone, for installs from Git.
  upm-tag:
    description: 'The tag on that branch, with {version} and {name}. Default: <branch>/{version}.'
  openupm:
    description: 'off, check to predict the verdict of OpenUPM, or wait to await it too. Default: check.'
  openupm-timeout:
    description: 'Minutes to wait for OpenUPM. Default: 15.'

outputs:
  name:
    description: The package name.
  version:
    description: The package version.
  tag:
    description: The released tag.
  tarball:
    description: The absolute path of the tarball. After a re-run, a copy of the one on the release.
  sha256:
    description: The tarball's SHA-256.
  signed:
    description: true, or false for a dry run's tarball.
  organization-name:
    description: The Unity organization that it was signed for.
  released:
    description: true when the tag's release is published and holds this commit's packages, else false.
  release-id:
    description: The id of the release.
  release-url:
    description: The address of the release's page.
  asset-url:
    description: The tarball's download address. For a draft, both addresses stop working when it is published.
  unitypackage:
    description: The absolute path of the .unitypackage; with named exports, one path a line.
  installer:
    description: The absolute path of the installer.
  openupm-state:
    description: 'listed, git-mode, not-listed or unchecked. After waiting: succeeded, unsigned, failed, refused or timeout.'
  packages:
    description: A JSON array. Each item has the per-package outputs under the same names, size in bytes, and asset-prefix, its githubReleaseAssetName. Dependencies come first.

runs:
  using: node24
  main: dist/index.js

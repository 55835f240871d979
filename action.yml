name: Signed UPM Release
description: Pack a Unity package, have Unity sign it, prove the signature, and attach it to the GitHub Release.
author: The Signed UPM Release contributors
branding:
  icon: package
  color: gray-dark

# Defaults live in the code, where the command line shares them. docs/reference.md lists them.
inputs:
  package:
    description: Package folders or globs, one a line. By default the package is discovered.
  tag:
    description: The version tag to release. By default the pushed tag.
  token:
    description: A GitHub token with write access to contents.
    default: ${{ github.token }}
  organization-id:
    description: Your Unity organization id. By default UPM_ORG_ID from the environment.
  key-id:
    description: The service account's key id. By default UPM_SERVICE_ACCOUNT_KEY_ID from the environment.
  key-secret:
    description: The service account's key secret. By default UPM_SERVICE_ACCOUNT_KEY_SECRET from the environment.
  upm-version:
    description: The version of Unity's CLI to install, or latest. By default v10.0.0.
  upm-sha256:
    description: The SHA-256 that the CLI's zip must have. By default the recorded digest.
  upm-path:
    description: Use this executable as Unity's CLI, and install nothing.
  upm-timeout:
    description: Minutes that one signing attempt may take. By default 5.
  trusted-roots:
    description: Files of root certificates to trust instead of the pinned ones, one a line. The line default keeps those.
  trusted-signers:
    description: Organization names, one a line, that a signing certificate may have beside Unity's.
  dry-run:
    description: Set to true to check, pack unsigned and show the plan. Needs no secret and no tag.
  publish:
    description: Set to false to sign and verify only. Needs no write token.
  tarball:
    description: Signed tarballs (paths or globs, one a line) to verify and publish. Needs no Unity secret and no checkout.
  draft:
    description: Set to true to leave the release a draft.
  prerelease:
    description: true, false or auto (the default), which goes by the version.
  latest:
    description: true, false or auto (the default), with which a backport does not become the latest release.
  title:
    description: The release title, in which {version}, {name} and {tag} are filled in. By default the tag.
  notes:
    description: The release notes. By default this version's section of the changelog.
  notes-file:
    description: A file that holds the release notes.
  assets:
    description: Further files (paths or globs, one a line) to attach before the release is published.
  overwrite:
    description: Set to true to replace a differing asset on a published, mutable release.
  ignore-rules:
    description: Rules to skip, one a line, as rule or rule:glob.
  strict:
    description: Set to true to fail on the checks' warnings too.
  install-notes:
    description: Set to false to leave the install instructions out of the release notes.
  openupm:
    description: off, check (the default) to predict OpenUPM's verdict before signing, or wait to also await it.
  openupm-timeout:
    description: Minutes to wait for OpenUPM. By default 15.
  include:
    description: Files to add from elsewhere in the workspace, one a line, as source or source -> folder/in/package.
  exclude:
    description: Globs of files to leave out with their metas, one a line, starting at the package folder.
  hide-samples:
    description: Set to true to ship Samples/ as Samples~/.
  unitypackage:
    description: Set to true to attach a .unitypackage of each package too, or give a YAML map of named exports.
  create-tag:
    description: Set to true to make the tag, named v{version} or as tag says, or give a pattern with {version} and {name}.
  stamp-version:
    description: Set to true to ship the tag's version, whatever the manifest says.
  generate-metas:
    description: Globs of built files and folders, one a line, starting at the package folder, that get a meta if they have none.
  upm-branch:
    description: A branch, such as upm, to hold the package alone. Each version gets a tag there.
  upm-tag:
    description: The pattern of the tag on upm-branch, with {version} and {name}. By default <branch>/{version}.
  bundle:
    description: Built .NET libraries to ship with the NuGet packages that they need, one a line, as "path/to/Lib.dll -> folder/in/package".
  installer:
    description: Set to true to attach a .unitypackage that adds the package to a project. Read the note on Unity's guidelines first.
  compile:
    description: Set to true to compile the package with the Unity Editors on the runner, or give versions or paths, one a line. No Editor is started.
  compile-with:
    description: Further packages that users are told to install, one a line, as name@version or a folder of a package or of DLLs.

outputs:
  name:
    description: The package name.
  version:
    description: The package version.
  tag:
    description: The released tag.
  tarball:
    description: The absolute path of the tarball.
  sha256:
    description: The tarball's SHA-256.
  signed:
    description: true when the tarball's signature was verified, false in a dry run.
  organization-name:
    description: The Unity organization that the package was signed for.
  released:
    description: true when the tag's release is published and holds this commit's packages.
  release-id:
    description: The id of the GitHub release.
  release-url:
    description: The address of the release page.
  asset-url:
    description: The download address of the tarball.
  unitypackage:
    description: The absolute path of the .unitypackage; with named exports, one path a line.
  installer:
    description: The absolute path of the installer.
  openupm-state:
    description: The package's standing on OpenUPM, or with openupm set to wait, its verdict.
  packages:
    description: A JSON array with the fields above for each package.

runs:
  using: node24
  main: dist/index.js

import { basename } from 'node:path';
import { Fault } from '../../base/errors.js';
import { quote } from '../../base/phrases.js';
import type { Reporter } from '../../base/reporter.js';
import { enforceFindings } from '../../checks/enforce.js';
import { credentialsIn } from '../../checks/files/credentials.js';
import { checkPlaceholders } from '../../checks/files/placeholders.js';
import { assetNameOf, requireUploadable, type Attachment } from '../../services/github/attachment.js';
import { hashFile } from '../../system/files/hashed-file.js';
import { fileAt } from '../../system/files/staged-file.js';
import { UNSIGNED_SUFFIX } from '../select/candidate.js';
import type { Settings } from '../settings/settings.js';

/** The files that the `assets` input names. They are as public as the package, and so are checked for secrets too. */
export async function readExtraAssets(settings: Settings, reporter: Reporter): Promise<Attachment[]> {
  const attachments: Attachment[] = [];
  const paths = settings.workspace.files('assets', settings.assets);
  for (const path of paths) {
    if (settings.fromFile.includes('assets')) settings.workspace.confine(path, 'outside-workspace');
    const name = assetNameOf(path);
    const shown = quote(settings.workspace.show(path));
    if (name.endsWith(UNSIGNED_SUFFIX)) {
      throw new Fault(
        'asset-invalid',
        `assets: ${shown} is named like a dry run's unsigned tarball, which is never published. Leave it out.`,
      );
    }
    requireUploadable(path);
    if (name !== basename(path)) {
      reporter.notice(
        `${shown} is attached as ${name}, since GitHub allows few characters in an asset's name.`,
      );
    }
    attachments.push({ name, contentType: 'application/octet-stream', file: await hashFile(path) });
  }
  const files = attachments.map(({ file: { path, sha256 } }) => ({
    ...fileAt(path, basename(path)),
    sha256,
  }));
  enforceFindings(
    [...checkPlaceholders(files), ...credentialsIn(files, settings.secrets)],
    settings,
    reporter,
  );
  return attachments;
}

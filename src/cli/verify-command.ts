import { resolve } from 'node:path';
import { Fault } from '../errors.js';
import { count, formatBytes, formatTime, quote } from '../phrases.js';
import { loadRoots } from '../verify/trust.js';
import { verifyTarball } from '../verify/verify.js';
import { isFile } from '../workspace/workspace.js';
import type { Answer, Invocation } from './command.js';

export async function execute({ operands: [file = ''], flags, terminal, run }: Invocation): Promise<Answer> {
  const organizationId = flags['organization-id'];
  // An empty id, from an unset variable in a script, must not turn the check off.
  if (organizationId !== undefined && !/^\d+$/.test(organizationId)) {
    throw new Fault('usage', '--organization-id must be digits only. Give the id, not the name.');
  }
  if (!isFile(file)) {
    throw new Fault('file-unreadable', `There is no file ${quote(file)}. Give the path of a signed .tgz.`);
  }
  const { attestation, sha256, size, files } = await verifyTarball(file, {
    roots: loadRoots(flags['trusted-roots'] || undefined),
    now: new Date(run.clock.now()),
    organizationId,
    onProgress: (done, total) => terminal.progress('Verifying', done, total),
  });
  const { name, version, signer, organizationName } = attestation;
  const signedAt = attestation.signedAt && formatTime(attestation.signedAt);
  return {
    json: {
      name,
      version,
      tarball: resolve(file),
      sha256,
      size,
      files: files.size,
      signer,
      'organization-id': attestation.organizationId ?? null,
      'organization-name': organizationName ?? null,
      channel: attestation.channel ?? null,
      'signed-at': signedAt ?? null,
    },
    print() {
      terminal.print(['green', 'Valid signature'], ` on ${name} ${version}`);
      const author = attestation.organizationId
        ? `${quote(organizationName)} (organization ${attestation.organizationId})`
        : 'no organization is named';
      terminal.print(`  Signed for  ${author}`);
      terminal.print(`  Signed by   ${signer}`);
      terminal.print(`  Signed at   ${signedAt ?? 'no timestamp; the certificate is valid today'}`);
      terminal.print(`  Content     ${count(files.size, 'file')}, ${formatBytes(size)} packed`);
      terminal.print(`  SHA-256     ${sha256}`);
    },
  };
}

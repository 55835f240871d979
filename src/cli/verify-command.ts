import { resolve } from 'node:path';
import { collectFaults, errorsOf, Fault } from '../base/errors.js';
import { count, formatBytes, formatTime, quote } from '../base/phrases.js';
import { mapConcurrently } from '../base/concurrency.js';
import { InputReader } from '../pipeline/settings/input-reader.js';
import { loadTrust, readTrust } from '../pipeline/settings/trust.js';
import { verifyTarball, type Expectation, type VerifiedTarball } from '../verify/verify.js';
import { isFile, Workspace } from '../system/files/workspace.js';
import type { CommandResult, Invocation } from './command.js';
import type { Terminal } from './terminal.js';

/** With one file the JSON is that file's. With several, `results` has the same for each. */
export async function execute({ operands, flags, terminal, run }: Invocation): Promise<CommandResult> {
  const organizationId = flags['organization-id'];
  // An empty id, from an unset variable in a script, must not turn the check off.
  if (organizationId !== undefined && !/^\d+$/.test(organizationId)) {
    throw new Fault('usage', '--organization-id must be digits only. Give the id, not the name.');
  }
  const expected: Expectation = {
    ...loadTrust(readTrust(new InputReader(flags), new Workspace('.', '.')), organizationId),
    now: new Date(run.clock.now()),
    onProgress: (done, total) => terminal.progress('Verifying', done, total),
  };
  const files = operands.flatMap(expanded);
  const [first = '', second] = files;
  if (second === undefined) {
    const tarball = await verifyFile(first, expected);
    return { json: fieldsOf(tarball), print: () => print(tarball, terminal) };
  }

  const faults: Fault[] = [];
  const results = await mapConcurrently(files, 1, async (file) => {
    const own: Fault[] = [];
    const tarball = await collectFaults(own, () => verifyFile(file, expected));
    faults.push(...own);
    terminal.print(['bold', file]);
    if (tarball) print(tarball, terminal);
    else terminal.print(['red', 'Not valid'], `: ${own.map(({ code }) => code).join(', ')}`);
    terminal.print();
    return {
      ok: tarball !== undefined,
      ...(tarball ? fieldsOf(tarball) : { tarball: resolve(file) }),
      errors: errorsOf(own),
    };
  });
  const summary = `Valid: ${results.filter(({ ok }) => ok).length} of ${count(files.length, 'file')}.`;
  return {
    json: { results },
    faults,
    print: () => terminal.print([faults.length > 0 ? 'red' : 'green', summary]),
  };
}

/** Windows shells leave a glob as it is. */
function expanded(pattern: string): string[] {
  const here = new Workspace('.', '.');
  const matches = isFile(pattern) ? [] : here.expand(pattern).filter(isFile);
  return matches.length > 0 ? matches.map((path) => here.show(path)) : [pattern];
}

async function verifyFile(file: string, expected: Expectation): Promise<VerifiedTarball> {
  if (isFile(file)) return verifyTarball(file, expected);
  throw new Fault('file-unreadable', `There is no file ${quote(file)}. Give the path of a signed .tgz.`);
}

function fieldsOf({ path, attestation, sha256, size, files }: VerifiedTarball): CommandResult['json'] {
  return {
    name: attestation.name,
    version: attestation.version,
    tarball: resolve(path),
    sha256,
    size,
    files: files.size,
    signer: attestation.signer,
    'organization-id': attestation.organizationId ?? null,
    'organization-name': attestation.organizationName ?? null,
    channel: attestation.channel ?? null,
    'signed-at': attestation.signedAt ? formatTime(attestation.signedAt) : null,
  };
}

function print({ attestation, sha256, size, files }: VerifiedTarball, terminal: Terminal): void {
  const { name, version, signer, organizationId, organizationName, signedAt } = attestation;
  terminal.print(['green', 'Valid signature'], ` on ${name} ${version}`);
  const author = organizationId
    ? `${quote(organizationName)} (organization ${organizationId})`
    : 'no organization is named';
  terminal.print(`  Signed for  ${author}`);
  terminal.print(`  Signed by   ${signer}`);
  terminal.print(
    `  Signed at   ${signedAt ? formatTime(signedAt) : 'no timestamp; the certificate is valid today'}`,
  );
  terminal.print(`  Content     ${count(files.size, 'file')}, ${formatBytes(size)} packed`);
  terminal.print(`  SHA-256     ${sha256}`);
}

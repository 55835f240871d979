import { count, formatTime, quote, quoteSome } from '../base/phrases.js';
import type { Reporter } from '../base/reporter.js';
import type { Run } from '../system/run.js';
import type { PackerChanges } from './contents.js';
import type { Expectation, VerifiedTarball } from './verify.js';

/** Verifies a tarball of a release, and tells the log. The verifier is slow to load, so it is loaded only now. */
export async function verifyAndReport(
  path: string,
  expected: Omit<Expectation, 'now'>,
  { reporter, clock }: Run,
): Promise<VerifiedTarball> {
  const { verifyTarball } = await import('./verify.js');
  const onProgress = (done: number, total: number): void => reporter.progress('Verifying', done, total);
  const options = { ...expected, now: new Date(clock.now()), hashFiles: true, onProgress };
  const tarball = await verifyTarball(path, options).catch(async (error: unknown) => {
    // The file is deleted with the run, and another signing costs time.
    if (expected.isJustSigned) {
      for (const chain of await (await import('./evidence.js')).describeChains(path)) reporter.info(chain);
    }
    throw error;
  });
  const { attestation, files } = tarball;
  const when = attestation.signedAt ? ` at ${formatTime(attestation.signedAt)}` : '';
  reporter.info(
    `Verified ${quote(`${attestation.name}@${attestation.version}`)}: ${count(files.size, 'file')}, signed for ${quote(attestation.author)}${when}.`,
  );
  reportPackerChanges(tarball, attestation.name, reporter);
  return tarball;
}

export function reportPackerChanges(
  { droppedDotFiles, renamedSamples }: PackerChanges,
  name: string,
  reporter: Reporter,
): void {
  if (droppedDotFiles.length > 0) {
    reporter.notice(
      `Unity's CLI left out ${quoteSome(droppedDotFiles)}. Unity ignores such files, so the package works the same.`,
    );
  }
  if (renamedSamples) {
    reporter.notice(
      `Unity's CLI renamed "Samples" to "Samples~" in ${quote(name)}, as the Editor's export does. Users get the samples with the Import button.`,
    );
  }
}

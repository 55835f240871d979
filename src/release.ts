import { requireRoomFor } from './github/attachment.js';
import { tarballName } from './package/manifest.js';
import type { Run } from './run/run.js';
import { select } from './select/select.js';
import type { Settings } from './settings/settings.js';
import { createContext } from './steps/context.js';
import { Destination } from './steps/destination.js';
import { exportUnityPackages, readEditions } from './steps/exports.js';
import { readExtraAssets } from './steps/extra-assets.js';
import { verifyGivenTarballs } from './steps/given-tarballs.js';
import { prepareNotes } from './steps/notes.js';
import { OpenUpm } from './steps/openupm.js';
import { packUnsigned } from './steps/pack-unsigned.js';
import { inDependencyOrder } from './steps/parcel.js';
import { resultOf, type ReleaseResult } from './steps/result.js';
import { Signing } from './steps/sign.js';
import { stageAndCheck } from './steps/stage-and-check.js';

/** The pipeline. Nothing is written to GitHub before its Publish step, and any run can be repeated. */
export async function release(settings: Settings, run: Run): Promise<ReleaseResult> {
  const { reporter } = run;
  const editions = await readEditions(settings);
  const context = createContext(await reporter.step('Select', () => select(settings, run)), settings, run);
  const { tag, sources } = context;
  const isDryRun = settings.mode === 'dry-run';
  const extras = await readExtraAssets(context);
  const given =
    sources.length > 0 ? undefined : await reporter.step('Verify', () => verifyGivenTarballs(context));

  const destination =
    tag && settings.mode === 'publish'
      ? await reporter.step('Look at GitHub', () => Destination.open(context, tag))
      : undefined;
  const signing = new Signing(context);
  const isNew = ({ manifest: { name = '', version = '' } }: (typeof sources)[number]): boolean =>
    !destination?.assetNames.includes(tarballName({ name, version }));
  if (!isDryRun && sources.some(isNew)) void signing.prepare();

  const parcels = inDependencyOrder(
    given ?? (await reporter.step('Stage and check', () => stageAndCheck(context))),
  );
  const exports = editions
    ? await reporter.step('Export', () => exportUnityPackages(editions, parcels, context))
    : [];
  const attachments = [...parcels, ...exports, ...extras];
  requireRoomFor(attachments, destination?.assetNames ?? []);
  const openupm = settings.openupm === 'off' ? undefined : new OpenUpm(context, parcels);
  if (openupm)
    await reporter.step('Check for OpenUPM', () =>
      openupm.predict(
        extras.map(({ name }) => name),
        destination?.assetNames,
      ),
    );
  const notes = await reporter.step('Write the notes', () => prepareNotes(parcels, context));
  if (destination) await reporter.step('Prepare the release', () => destination.prepare(attachments, notes));

  const unsigned = parcels.filter((parcel) => !parcel.file);
  if (unsigned.length > 0) {
    if (isDryRun) await reporter.step('Pack, unsigned', () => packUnsigned(unsigned, context));
    else await reporter.step('Sign and verify', () => signing.signAndVerify(unsigned));
  }

  openupm?.checkSizes();

  const published =
    destination && (await reporter.step('Publish', () => destination.publish(attachments, notes)));
  const waits = openupm && published && settings.openupm === 'wait';
  const faults = waits
    ? await reporter.step('Wait for OpenUPM', () =>
        openupm.confirm(published.tag_name, !destination.needsUpload),
      )
    : [];
  return resultOf(context, { parcels, attachments, notes, release: published, faults });
}

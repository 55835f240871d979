import { requireRoomFor } from './github/attachment.js';
import type { Run } from './run/run.js';
import type { Settings } from './settings/settings.js';
import { confirmOnOpenUpm } from './steps/confirm.js';
import { selectRelease } from './steps/context.js';
import { Destination } from './steps/destination.js';
import { exportUnityPackages, readEditions } from './steps/exports.js';
import { readExtraAssets } from './steps/extra-assets.js';
import { verifyGivenTarballs } from './steps/given-tarballs.js';
import { prepareNotes } from './steps/notes.js';
import { packUnsigned } from './steps/pack-unsigned.js';
import { checkSizesForOpenUpm, predictOpenUpm } from './steps/predict.js';
import { resultOf, type ReleaseResult } from './steps/result.js';
import { Signing } from './steps/sign.js';
import { stageAndCheck } from './steps/stage-and-check.js';

/** The pipeline. A step that has nothing to do in this run returns at once. */
export async function release(settings: Settings, run: Run): Promise<ReleaseResult> {
  const editions = await readEditions(settings);
  const context = await selectRelease(settings, run);
  const extras = await readExtraAssets(context);
  const given = await verifyGivenTarballs(context);
  const destination = await Destination.open(context, given);
  const signing = new Signing(context);
  signing.installInBackground(destination?.assetNames ?? []);

  const parcels = given ?? (await stageAndCheck(context));
  const attachments = [...parcels, ...(await exportUnityPackages(editions, parcels, context)), ...extras];
  requireRoomFor(attachments, destination?.assetNames ?? []);
  await predictOpenUpm(parcels, extras, destination?.assetNames, context);
  const notes = await prepareNotes(parcels, context);
  await destination?.prepare(attachments, notes);

  if (settings.mode === 'dry-run') await packUnsigned(parcels, context);
  else await signing.signAndVerify(parcels);
  checkSizesForOpenUpm(parcels, context);

  // The first write. Every fault that can be known beforehand has been found by now.
  const published = await destination?.publish(attachments, notes);
  const faults = await confirmOnOpenUpm(parcels, destination, context);
  return resultOf(context, { parcels, attachments, notes, release: published, faults });
}

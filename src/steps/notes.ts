import { readdirSync } from 'node:fs';
import { join, posix, relative } from 'node:path';
import { secretsIn, secretsToFind } from '../checks/credentials.js';
import { Fault } from '../errors.js';
import { encodePath } from '../github/api.js';
import { LIMITS } from '../limits.js';
import { changelogSection } from '../notes/changelog.js';
import { gitUrlOf, type Offer } from '../notes/install-block.js';
import { fitted, withHtmlAsText } from '../notes/markdown-lines.js';
import { code } from '../notes/markdown.js';
import { decodeProse, UNREADABLE } from '../notes/prose.js';
import { withAbsoluteLinks, type Origin } from '../notes/relative-links.js';
import { ReleaseNotes } from '../notes/release-notes.js';
import { CHANGELOG_NAME } from '../package/manifest.js';
import { readBounded } from '../package/text.js';
import { isFile, isWithin, toPosix } from '../package/workspace.js';
import { quote } from '../phrases.js';
import type { Secrets } from '../settings/secrets.js';
import type { Context } from './context.js';
import type { Parcel } from './parcel.js';

/** No release can hold more, so no more is worked on. */
const LONGEST_SECTION = 125_000;

export function prepareNotes(parcels: Parcel[], context: Context): Promise<ReleaseNotes> {
  return context.run.reporter.step('Write the notes', () => gatherNotes(parcels, context));
}

async function gatherNotes(parcels: Parcel[], context: Context): Promise<ReleaseNotes> {
  const { settings } = context;
  const given = await givenNotes(context);
  const changelog = given === undefined ? await changelogNotes(parcels, context) : undefined;
  refuseSecrets({ title: settings.title, 'release notes': given ?? changelog }, settings.secrets);
  const offered = settings.installNotes ? parcels : [];
  const gitUrls = await gitUrlsFor(offered, context);
  const notes = new ReleaseNotes({
    given,
    changelog,
    offers: () => offered.map((parcel) => offerOf(parcel, gitUrls.get(parcel), context)),
  });
  if (settings.mode === 'dry-run') notes.generated = "_GitHub's generated notes go here._";
  return notes;
}

function refuseSecrets(texts: Record<string, string | undefined>, secrets: Secrets): void {
  for (const [part, text = ''] of Object.entries(texts)) {
    const [secret] = secretsIn(Buffer.from(text), secretsToFind(secrets));
    if (!secret) continue;
    throw new Fault(
      'secret-in-notes',
      `The ${part} would show the value of ${secret.label}. Take it out of the input, notes file or changelog, and if it was ever pushed, replace that secret.`,
    );
  }
}

async function givenNotes({ settings, run }: Context): Promise<string | undefined> {
  const { notes, notesFile, workspace } = settings;
  if (notesFile === undefined) return notes?.replace(/\r\n?/g, '\n');
  if (!isFile(notesFile)) {
    throw new Fault(
      'no-match',
      `notes-file: there is no file ${quote(workspace.show(notesFile))}. Check the path, and that the step that writes it runs first.`,
    );
  }
  const shown = workspace.show(notesFile);
  const text = await decodeProse(readBounded(notesFile, LIMITS.changelogBytes), shown, run.reporter);
  if (!text.includes(UNREADABLE)) return text.trim();
  throw new Fault(
    'text-encoding',
    `notes-file: ${quote(shown)} is saved in a code page that cannot be told. Save it as UTF-8.`,
  );
}

/** Each package's own section; if none has one, the section of the repository's changelog. */
async function changelogNotes(parcels: Parcel[], context: Context): Promise<string | undefined> {
  const { checkout, settings, run } = context;
  const sections: string[] = [];
  for (const { identity, staged, file, name } of parcels) {
    const own = staged
      ? await sectionIn(staged.directory, identity.version, context)
      : file?.changelog &&
        sectionOf(
          await decodeProse(file.changelog, `the changelog in ${name}`, run.reporter),
          identity.version,
        );
    if (own) sections.push(parcels.length > 1 ? `## ${code(identity.name)}\n\n${own}` : own);
  }
  if (sections.length > 0) return sections.join('\n\n');
  // Where packages have versions of their own, the same number at the root may be another package's.
  if (context.series.tagPrefix !== undefined && context.hasSiblings) return undefined;
  const root =
    checkout.git && isWithin(settings.workspace.root, checkout.git.root)
      ? checkout.git.root
      : settings.workspace.root;
  if (parcels.some(({ staged }) => staged?.directory === root)) return undefined;
  return sectionIn(root, parcels[0]?.identity.version ?? '', context);
}

async function sectionIn(folder: string, version: string, context: Context): Promise<string | undefined> {
  const {
    settings: { workspace },
    run,
  } = context;
  const path = readdirSync(folder)
    .filter((name) => CHANGELOG_NAME.test(name))
    .sort()
    .map((name) => join(folder, name))
    .find(isFile);
  if (path === undefined) return undefined;
  const shown = workspace.show(path);
  const section = sectionOf(
    await decodeProse(
      readBounded(workspace.confine(path, 'symlink'), LIMITS.changelogBytes),
      shown,
      run.reporter,
    ),
    version,
    originOf(path, context),
  );
  run.reporter.info(`${quote(shown)} has ${section ? 'a' : 'no'} section for ${version}.`);
  return section;
}

function originOf(file: string, { settings, checkout, tag }: Context): Origin | undefined {
  if (!checkout.repository) return undefined;
  return {
    repositoryUrl: `${settings.job.serverUrl}/${checkout.repository}`,
    ref: tag?.name ?? checkout.commit ?? 'HEAD',
    path: toPosix(
      relative(checkout.git?.root ?? settings.workspace.root, settings.workspace.confine(file, 'symlink')),
    ),
  };
}

function sectionOf(changelog: string, version: string, origin?: Origin): string | undefined {
  const section = changelogSection(changelog, version);
  if (!section || section.includes(UNREADABLE)) return undefined;
  return withHtmlAsText(withAbsoluteLinks(fitted(section, LONGEST_SECTION), origin));
}

/** A Git install gives the tagged files, so it is offered only if every file that ships is one of those, unchanged. */
async function gitUrlsFor(
  parcels: Parcel[],
  { checkout: { git, url }, tag }: Context,
): Promise<Map<Parcel, string>> {
  if (!git || !url || !tag) return new Map();
  const candidates = parcels.flatMap((parcel) => {
    const { staged } = parcel;
    if (
      !staged ||
      staged.manifest.hasBom ||
      staged.excluded.length > 0 ||
      !isWithin(git.root, staged.directory)
    )
      return [];
    return { parcel, staged, folder: toPosix(relative(git.root, staged.directory)) };
  });
  const [first, second] = candidates;
  if (!first) return new Map();
  const pristine = await git.pristineFiles(second ? '.' : first.folder || '.');
  const tagged = candidates.filter(({ staged, folder }) =>
    [...staged.files.values()].every(
      ({ path, source }) => source === join(staged.directory, path) && pristine.has(posix.join(folder, path)),
    ),
  );
  return new Map(tagged.map(({ parcel, folder }) => [parcel, gitUrlOf(url, folder, tag.name)]));
}

function offerOf(
  { identity, dependencies, name, file, openupm }: Parcel,
  gitUrl: string | undefined,
  { settings, checkout, tag }: Context,
): Offer {
  const downloads =
    tag &&
    checkout.repository &&
    `${settings.job.serverUrl}/${checkout.repository}/releases/download/${encodePath(tag.name)}`;
  return {
    ...identity,
    dependencies,
    onOpenUpm: openupm?.standing.kind === 'listed' && !openupm.passedOver,
    asset: name,
    assetUrl: downloads ? `${downloads}/${encodeURIComponent(name)}` : '',
    signed: file && {
      sha256: file.sha256,
      organization: file.attestation.author,
    },
    gitUrl,
  };
}

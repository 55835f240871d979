import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { secretsIn, secretsToFind } from '../checks/credentials.js';
import { Fault } from '../errors.js';
import { LIMITS } from '../limits.js';
import { quote } from '../phrases.js';
import type { Reporter } from '../run/reporter.js';
import type { Run } from '../run/run.js';
import type { Candidate } from '../select/candidate.js';
import type { Occasion } from '../select/occasion.js';
import type { Secrets } from '../settings/secrets.js';
import type { Settings } from '../settings/settings.js';
import { readBounded } from '../text/encoding.js';
import { CHANGELOG_NAME } from '../unity/manifest.js';
import { isFile, isWithin, toPosix } from '../workspace/workspace.js';
import { changelogSection } from './changelog.js';
import { fitted, withHtmlAsText } from './markdown-lines.js';
import { code } from './markdown.js';
import { offersOf, type Prospects } from './offers.js';
import { decodeProse, UNREADABLE } from './prose.js';
import { withAbsoluteLinks, type Origin } from './relative-links.js';
import type { NoteSources } from './release-notes.js';

/** No release can hold more, so no more is worked on. */
const LONGEST_SECTION = 125_000;

export async function gatherNotes(
  candidates: Candidate[],
  prospects: Prospects,
  occasion: Occasion,
  settings: Settings,
  { reporter }: Run,
): Promise<NoteSources> {
  const given = await givenNotes(settings, reporter);
  const changelog =
    given === undefined ? await changelogNotes(candidates, occasion, settings, reporter) : undefined;
  refuseSecrets({ title: settings.title, 'release notes': given ?? changelog }, settings.secrets);
  const offers = settings.installNotes ? await offersOf(candidates, prospects, occasion, settings) : [];
  return { given, changelog, offers };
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

async function givenNotes(settings: Settings, reporter: Reporter): Promise<string | undefined> {
  const { notes, notesFile, workspace } = settings;
  if (notesFile === undefined) return notes?.replace(/\r\n?/g, '\n');
  if (!isFile(notesFile)) {
    throw new Fault(
      'no-match',
      `notes-file: there is no file ${quote(workspace.show(notesFile))}. Check the path, and that the step that writes it runs first.`,
    );
  }
  const shown = workspace.show(notesFile);
  const text = await decodeProse(readBounded(notesFile, LIMITS.changelogBytes), shown, reporter);
  if (!text.includes(UNREADABLE)) return text.trim();
  throw new Fault(
    'text-encoding',
    `notes-file: ${quote(shown)} is saved in a code page that cannot be told. Save it as UTF-8.`,
  );
}

/** Each package's own section; if none has one, the section of the repository's changelog. */
async function changelogNotes(
  candidates: Candidate[],
  occasion: Occasion,
  settings: Settings,
  reporter: Reporter,
): Promise<string | undefined> {
  const { checkout, series, hasSiblings } = occasion;
  const sections: string[] = [];
  for (const { identity, staged, given, asset } of candidates) {
    const own = staged
      ? await sectionIn(staged.directory, identity.version, occasion, settings, reporter)
      : given.changelog &&
        sectionOf(
          await decodeProse(given.changelog, `the changelog in ${asset}`, reporter),
          identity.version,
        );
    if (own) sections.push(candidates.length > 1 ? `## ${code(identity.name)}\n\n${own}` : own);
  }
  if (sections.length > 0) return sections.join('\n\n');
  // Where packages have versions of their own, the same number at the root may be another package's.
  if (series.tagPrefix !== undefined && hasSiblings) return undefined;
  const root =
    checkout.git && isWithin(settings.workspace.root, checkout.git.root)
      ? checkout.git.root
      : settings.workspace.root;
  if (candidates.some(({ staged }) => staged?.directory === root)) return undefined;
  return sectionIn(root, candidates[0]?.identity.version ?? '', occasion, settings, reporter);
}

async function sectionIn(
  folder: string,
  version: string,
  occasion: Occasion,
  settings: Settings,
  reporter: Reporter,
): Promise<string | undefined> {
  const { workspace } = settings;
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
      reporter,
    ),
    version,
    originOf(path, occasion, settings),
  );
  reporter.info(`${quote(shown)} has ${section ? 'a' : 'no'} section for ${version}.`);
  return section;
}

function originOf(file: string, { checkout, tag }: Occasion, settings: Settings): Origin | undefined {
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

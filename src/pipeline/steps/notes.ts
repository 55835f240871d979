import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { changelogSection } from '../../artifacts/notes/changelog.js';
import { withAbsoluteLinks, type MarkdownOrigin } from '../../artifacts/notes/relative-links.js';
import type { NoteSources } from '../../artifacts/notes/release-notes.js';
import { Fault } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { quote } from '../../base/phrases.js';
import type { Reporter } from '../../base/reporter.js';
import { secretsIn, secretsToFind } from '../../checks/files/credentials.js';
import { truncateMarkdown, withHtmlAsText } from '../../formats/text/markdown-lines.js';
import { code } from '../../formats/text/markdown.js';
import { decodeProse, UNREADABLE } from '../../formats/text/prose.js';
import { CHANGELOG_NAME } from '../../formats/unity/manifest.js';
import { readBounded } from '../../system/files/staged-file.js';
import { isFile, isWithin, toPosix } from '../../system/files/workspace.js';
import type { ReleaseContext } from '../context.js';
import type { Candidate } from '../select/candidate.js';
import type { Selection } from '../select/selection.js';
import type { Secrets } from '../settings/secrets.js';
import type { Settings } from '../settings/settings.js';

/** GitHub's limit for release notes. A longer section is cut before it is rewritten. */
const LONGEST_SECTION = 125_000;

/** Reads what the release notes will be made of. */
export function gatherNotes(
  candidates: Candidate[],
  offers: NoteSources['offers'],
  context: ReleaseContext,
): Promise<NoteSources> {
  const { settings, run } = context;
  return run.reporter.step('Write the notes', async () => {
    const given = await givenNotes(settings, run.reporter);
    const changelog = given === undefined ? await changelogNotes(candidates, context) : undefined;
    refuseSecrets({ title: settings.title, 'release notes': given ?? changelog }, settings.secrets);
    return { given, changelog, offers: settings.installNotes ? offers : [] };
  });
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
async function changelogNotes(candidates: Candidate[], context: ReleaseContext): Promise<string | undefined> {
  const {
    settings,
    selection: { checkout, series, hasSiblings },
    run: { reporter },
  } = context;
  const sections: string[] = [];
  for (const { identity, staged, presigned, asset } of candidates) {
    const own = staged
      ? await sectionIn(staged.directory, identity.version, context)
      : presigned.changelog &&
        sectionOf(
          await decodeProse(presigned.changelog, `the changelog in ${asset}`, reporter),
          identity.version,
        );
    if (own) sections.push(candidates.length > 1 ? `## ${code(identity.name)}\n\n${own}` : own);
  }
  if (sections.length > 0) return sections.join('\n\n');
  // Where each package has its own versions, a section of the root changelog with our number may be about another package.
  if (series.tagPrefix !== undefined && hasSiblings) return undefined;
  const root =
    checkout.git && isWithin(settings.workspace.root, checkout.git.root)
      ? checkout.git.root
      : settings.workspace.root;
  if (candidates.some(({ staged }) => staged?.directory === root)) return undefined;
  return sectionIn(root, candidates[0]?.identity.version ?? '', context);
}

async function sectionIn(
  folder: string,
  version: string,
  { settings, selection, run: { reporter } }: ReleaseContext,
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
    originOf(path, selection, settings),
  );
  reporter.info(`${quote(shown)} has ${section ? 'a' : 'no'} section for ${version}.`);
  return section;
}

function originOf(
  file: string,
  { checkout, tag }: Selection,
  settings: Settings,
): MarkdownOrigin | undefined {
  if (!checkout.repository) return undefined;
  return {
    repositoryUrl: `${settings.job.serverUrl}/${checkout.repository}`,
    ref: tag?.name ?? checkout.commit ?? 'HEAD',
    path: toPosix(
      relative(checkout.git?.root ?? settings.workspace.root, settings.workspace.confine(file, 'symlink')),
    ),
  };
}

function sectionOf(changelog: string, version: string, origin?: MarkdownOrigin): string | undefined {
  const section = changelogSection(changelog, version);
  if (!section || section.includes(UNREADABLE)) return undefined;
  return withHtmlAsText(withAbsoluteLinks(truncateMarkdown(section, LONGEST_SECTION), origin));
}

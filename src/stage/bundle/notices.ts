import { join } from 'node:path';
import { LIMITS } from '../../base/limits.js';
import { hasLicenceText, type Licence } from '../../formats/nuget/licence.js';
import { textOf } from '../../formats/text/encoding.js';
import { fileOfBytes, type StagedFile } from '../../system/files/staged-file.js';

const NOTICES = 'Third Party Notices.md';
const BESIDE_THE_AUTHORS = 'Third Party Notices (NuGet).md';
const AUTHORS_NOTICES = /^third[-_ ]?party[-_ ]?notices?(\.(md|txt))?$/i;

/** The notices for the NuGet packages that ship. The author's own file is never touched. */
export function noticesOf(
  licences: Licence[],
  files: Map<string, StagedFile>,
  directory: string,
): { file: StagedFile; withoutLicenceText: string[] } {
  const authors = [...files.values()].filter(({ path }) => AUTHORS_NOTICES.test(path));
  const path = noticesPathIn(files);
  const credited = authors.map((file) => textOf(file, LIMITS.licenceBytes).toLowerCase()).join('\n');
  const withoutLicenceText = licences
    .filter((licence) => !hasLicenceText(licence))
    .map(({ library }) => library.id)
    .filter((id) => !credited.includes(id.toLowerCase()));
  return {
    file: fileOfBytes(path, join(directory, path), Buffer.from(render(licences))),
    withoutLicenceText,
  };
}

export function noticesPathIn(files: Map<string, StagedFile>): string {
  return [...files.keys()].some((path) => AUTHORS_NOTICES.test(path)) ? BESIDE_THE_AUTHORS : NOTICES;
}

/** Indented blocks keep other people's text from being read as Markdown. */
function render(licences: Licence[]): string {
  const block = (text: string): string => text.replace(/^(?=.)/gm, '    ');
  const firstWith = new Map<string, string>();
  const sections = licences.flatMap(({ library: { id, version }, facts, texts }) => {
    const title = `${id} ${version}`.replace(/[^\p{L}\p{N} ._+-]/gu, '?');
    const bodies = texts.map(({ name, text }) => {
      const first = firstWith.get(text);
      if (first === undefined) firstWith.set(text, title);
      return first === undefined ? `${name}:\n\n${text}` : `${name}: the same text as for ${first}.`;
    });
    return [
      `## ${title}`,
      ...[facts.map((fact) => fact.join(': ')).join('\n'), ...bodies].filter(Boolean).map(block),
    ];
  });
  return `${['# Third Party Notices', 'This package holds these NuGet packages, each under its own terms.', ...sections].join('\n\n')}\n`;
}

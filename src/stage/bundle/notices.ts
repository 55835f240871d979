import { join } from 'node:path';
import { LIMITS } from '../../limits.js';
import { hasLicenceText, type Licence } from '../../nuget/licence.js';
import { quote, quoteSome } from '../../phrases.js';
import { fileOfBytes, textOf, type StagedFile } from '../../workspace/staged-file.js';
import type { Concern } from './record.js';

const NOTICES = 'Third Party Notices.md';
const BESIDE_THE_AUTHORS = 'Third Party Notices (NuGet).md';
const AUTHORS_NOTICES = /^third[-_ ]?party[-_ ]?notices?(\.(md|txt))?$/i;

/** The notices for the NuGet packages that ship. The author's own file is never touched. */
export function noticesOf(
  licences: Licence[],
  files: Map<string, StagedFile>,
  directory: string,
): { file: StagedFile; concerns: Concern[] } {
  const authors = [...files.values()].filter(({ path }) => AUTHORS_NOTICES.test(path));
  const path = authors.length > 0 ? BESIDE_THE_AUTHORS : NOTICES;
  const credited = authors.map((file) => textOf(file, LIMITS.licenceBytes).toLowerCase()).join('\n');
  const textless = licences
    .filter((licence) => !hasLicenceText(licence))
    .map(({ library }) => library.id)
    .filter((id) => !credited.includes(id.toLowerCase()));
  const message = `These NuGet packages hold no licence text, so ${quote(path)} can only name their terms: ${quoteSome(textless)}. Most licences ask for the text; put it in a ${quote(NOTICES)} of your own, under each package's name.`;
  return {
    file: fileOfBytes(path, join(directory, path), Buffer.from(render(licences))),
    concerns: textless.length > 0 ? [{ rule: 'bundle-licence', message }] : [],
  };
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

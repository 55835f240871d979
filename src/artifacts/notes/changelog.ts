import { readLines, type Line } from '../../formats/text/markdown-lines.js';

/** At most one word may come first ("Version", or the package's name), so "Upgrading from 1.0.0" is no release. */
const RELEASE_TITLE =
  /^[^\w]*(?:[a-z][\w.-]*[ @/:]\W*?|[a-z][\w.-]*?-)??v?(\d+\.\d+\.\d+(?:-[\da-z.-]+)?(?:\+[\da-z.-]+)?)(?![\w]|\.\d)/i;
const STARTS_WITH_VERSION = /^\W*(v(ersion )?)?\d+\.\d+|^\W*unreleased/i;
/** Some tools put these at the level of the release's own heading. */
const CATEGORY =
  /^\W*(add|chang|deprecat|remov|fix|security|feature|bug|breaking|perf|revert|doc|depend|misc|improve|what|new|known)/i;
const LINK_DEFINITION = /^\[([^\]]+)\]: *\S/;

interface Heading {
  index: number;
  /** The first line below it. */
  below: number;
  level: number;
  title: string;
}

/** One version's section, in the styles of Keep a Changelog, release-please and semantic-release. */
export function changelogSection(changelog: string, version: string): string | undefined {
  const { lines } = readLines(changelog);
  const headings = lines.flatMap((line, index) => headingAt(line, lines[index + 1], index) ?? []);
  const start = headings.find(
    ({ title }) => RELEASE_TITLE.exec(title)?.[1]?.toLowerCase() === version.toLowerCase(),
  );
  if (!start) return undefined;
  // semantic-release puts a patch one level below the minor release that follows it in the file.
  const end = headings.find(
    ({ index, level, title }) =>
      index > start.index &&
      (level < start.level ||
        STARTS_WITH_VERSION.test(title) ||
        (level === start.level && !CATEGORY.test(title))),
  );
  const labelOf = ({ text, isCode }: Line): string | undefined =>
    isCode ? undefined : LINK_DEFINITION.exec(text)?.[1]?.toLowerCase();
  const section = lines
    .slice(start.below, end?.index)
    .filter((line) => !labelOf(line))
    .map(({ text }) => text)
    .join('\n')
    .trim();
  // Definitions of reference links sit at the foot of the file, far from the section that uses them.
  const used = new Set(section.toLowerCase().match(/(?<=\[)[^[\]]+(?=\])/g));
  const definitions = lines.filter((line) => used.has(labelOf(line) ?? '')).map(({ text }) => text);
  return [section, definitions.join('\n')].join('\n\n').trim() || undefined;
}

function headingAt(line: Line, next: Line | undefined, index: number): Heading | undefined {
  if (line.isCode) return undefined;
  const text = line.text.slice(0, 300);
  const clean = (title: string): string => title.replace(/\]\([^)]*\)|<[^>]*>|-\d{4}-\d\d-\d\d/g, '').trim();
  const hashes = /^ {0,3}(#{1,6})(?:[ \t]+|(?=\[|v?\d+\.))(.*)/.exec(text);
  if (hashes) {
    return { index, below: index + 1, level: hashes[1]?.length ?? 1, title: clean(hashes[2] ?? '') };
  }
  const underline = /^[\w[]/.test(text) ? /^(={3,}|-{3,})\s*$/.exec(next?.text ?? '') : null;
  return underline
    ? { index, below: index + 2, level: underline[0].startsWith('=') ? 1 : 2, title: clean(text) }
    : undefined;
}

import { basename } from 'node:path';
import { compiledTables } from '../base/compiled.js';
import type { Fault } from '../base/errors.js';
import { describeFindingCounts, fixMarkOf, foldFindings, locationOf, type Finding } from '../base/finding.js';
import { formatBytes, formatTime } from '../base/phrases.js';
import { code, codeBlock, link, table, text } from '../formats/text/markdown.js';
import { describeChanges } from '../pipeline/result/changes.js';
import { describePlan, headlineOf } from '../pipeline/result/outputs.js';
import type { PackageResult, ReleaseResult } from '../pipeline/result/result.js';
import type { Attestation } from '../verify/attestation.js';
import type { ActionReporter } from './reporter.js';
import { headingOf, linesOf } from '../base/contents.js';

/** Over all packages. GitHub drops a summary of more than 1 MiB. */
const MOST_LISTED = 300;
const LONGEST_LINE = 300;

/** The job summary, in Markdown. A run that failed early has no `result`. */
export function renderSummary(
  result: ReleaseResult | undefined,
  faults: Fault[],
  reporter: ActionReporter,
): string {
  // Before escaping, which would hide a secret from a later search.
  const plain = (value: string): string => text(reporter.safe.redact(value));
  const alert = (kind: string, markdown: string): string => `> [!${kind}]\n> ${markdown}`;
  const sections = [
    `## ${result ? text(headlineOf(result)) : 'The release stopped'}`,
    ...faults.map((fault) => alert('CAUTION', `${code(fault.code)} ${plain(fault.message)}`)),
    ...reporter.reported
      .filter(({ rule }) => rule === 'openupm-git-mode')
      .map(({ message }) => alert('WARNING', plain(message))),
    ...reporter.warnings.map((warning) => alert('WARNING', plain(warning))),
    ...(result?.packages.length ? resultSections(result) : []),
    ...[...compiledTables(reporter.compiledRows)].flatMap(([name, [header = [], ...rows]]) => [
      `### Compiling ${code(name)}`,
      table(
        header,
        rows.map((row) => row.map((cell) => (cell === 'failed' ? '**failed**' : cell))),
      ),
    ]),
    ...findingSections(reporter.reported, plain),
    ...contentsSections(reporter),
    ...reporter.notices.map((notice) => alert('NOTE', plain(notice))),
    ...(result?.listings ?? []).map(listingSection),
  ];
  return `${sections.join('\n\n')}\n`;
}

function contentsSections({ shipped, safe }: ActionReporter): string[] {
  const most = Math.floor(MOST_LISTED / shipped.length);
  return shipped.map((contents) => {
    const lines = linesOf(contents, most).map((line) => safe.redact(line).slice(0, LONGEST_LINE));
    const name = contents.name.slice(0, LONGEST_LINE).replace(/[^\w.-]/g, '?');
    return `<details><summary>What ${name} ships: ${headingOf(contents)}</summary>\n\n${codeBlock(lines.join('\n'))}\n\n</details>`;
  });
}

function findingSections(findings: Finding[], plain: (value: string) => string): string[] {
  const rows = foldFindings(findings).flatMap(({ rule, severity, shown, folded }) => {
    const row = (place: string, message: string): string[] => [
      severity === 'error' ? '**error**' : severity,
      code(rule),
      place,
      plain(message),
    ];
    return [
      ...shown.map((found) => row(code(locationOf(found)) + fixMarkOf(found), found.message)),
      ...(folded ? [row('', folded)] : []),
    ];
  });
  return rows.length > 0
    ? [`### Checks: ${describeFindingCounts(findings)}`, table(['Severity', 'Rule', 'File', 'Finding'], rows)]
    : [];
}

function resultSections(result: ReleaseResult): string[] {
  const { release, packages, assets, plan, tag } = result;
  const links = assets.map(({ name, url }) => link(code(name), url)).join(', ');
  return [
    table(['Package', 'Version', 'Signed for', 'Size', 'OpenUPM'], packages.map(packageRow)),
    ...result.attestations.map(verifiedLine),
    // In a table, a digest would push the other columns out of sight.
    `SHA-256:\n\n${codeBlock(packages.map(({ sha256, tarball }) => `${sha256}  ${basename(tarball)}`).join('\n'))}`,
    ...(release ? [`${link(`Release ${code(tag)}`, release.html_url)} has ${links}.`] : []),
    ...(packages.length > 1
      ? [table(['Package', code('githubReleaseAssetName')], packages.map(prefixRow))]
      : []),
    ...result.changes.flatMap((changes) => [
      `### Changes since ${code(`${changes.name} ${changes.previous}`)}`,
      describeChanges(changes, code)
        .map((line) => `- ${line}`)
        .join('\n'),
    ]),
    ...(plan ? [text(describePlan(result))] : []),
    ...(plan?.notes ? ['### Release notes', codeBlock(plan.notes, 'markdown')] : []),
  ];
}

function verifiedLine({ name, signer, author, signedAt }: Attestation): string {
  const when = signedAt ? `at ${formatTime(signedAt)}` : 'with no timestamp';
  return `The signature of ${code(name)} was verified: signed by ${text(signer)} for ${text(author)}, ${when}.`;
}

function listingSection({ path, yaml }: ReleaseResult['listings'][number]): string {
  const ask = `Add ${code(path)} to [openupm/openupm](https://github.com/openupm/openupm) in a pull request, with topics of your choice:`;
  return ['### List it on OpenUPM', ask, codeBlock(yaml, 'yaml')].join('\n\n');
}

function prefixRow({ name, 'asset-prefix': prefix }: PackageResult): string[] {
  const none = `No version-free prefix tells its tarball from another. Release it from a tag of its own, such as ${code(`${name}@VERSION`)}.`;
  return [code(name), prefix ? code(prefix) : none];
}

function packageRow(result: PackageResult): string[] {
  const signer = result.signed ? text(result['organization-name'] || 'Unity') : '**not signed**';
  return [
    link(code(result.name), result['asset-url']),
    text(result.version),
    signer,
    formatBytes(result.size),
    result['openupm-state'].replace('-', ' ') || 'off',
  ];
}

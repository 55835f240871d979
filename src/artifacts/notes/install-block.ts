import { code, codeBlock, link, table } from '../../formats/text/markdown.js';
import { OPENUPM_REGISTRY, type Identity } from '../../formats/unity/manifest.js';

const SECURITY_SETTING =
  "From Unity 6.7, first allow other organizations' packages in **Project Settings > Package Manager > Security**.";

/** How users can get one package. */
export interface InstallOffer extends Identity {
  /** Its own name, and that of every package in its closure that Unity does not serve. */
  scopes: string[];
  onOpenUpm: boolean;
  asset: string;
  assetUrl: string;
  /** Undefined in a dry run. */
  signed: { sha256: string; organization: string } | undefined;
  /** Set only when the tagged source is what ships. */
  gitUrl: string | undefined;
  /** By name. Unity does not install these by itself. */
  gitDependencies?: Record<string, string>;
  /** A Markdown link to the release's installer, which is named after this package. */
  installer?: string;
}

export function installBlock(offers: InstallOffer[]): string {
  const listed = offers.filter(({ onOpenUpm }) => onOpenUpm);
  const gitUrls = offers.flatMap(({ gitUrl }) => gitUrl ?? []);
  const fromGit = Object.fromEntries(
    offers
      .flatMap(({ gitDependencies = {} }) => Object.entries(gitDependencies))
      .filter(([name]) => !offers.some((offer) => offer.name === name)),
  );
  return [
    '### Install',
    ...offers.flatMap(({ installer }) =>
      installer
        ? `Drag ${installer} into your project. It lists its changes to \`Packages/manifest.json\`, asks, and then removes itself.`
        : [],
    ),
    ...(listed.length > 0 ? fromOpenUpm(listed, fromGit) : []),
    ...(Object.keys(fromGit).length > 0
      ? [
          'It needs these Git packages, which Unity does not fetch by itself. See that `Packages/manifest.json` has them:',
          codeBlock(JSON.stringify({ dependencies: fromGit }, null, 2), 'json'),
        ]
      : []),
    ...fromTarballs(offers),
    ...(gitUrls.length > 0 ? ['From Git, **unsigned**:', codeBlock(gitUrls.join('\n'))] : []),
    SECURITY_SETTING,
  ].join('\n\n');
}

/** Unity reads the query before the fragment. */
export function gitUrlOf(repositoryUrl: string, folder: string, tag: string): string {
  const encode = (part: string): string => encodeURI(part).replace(/[#?&]/g, encodeURIComponent);
  return `${repositoryUrl.replace(/(\.git)?\/?$/, '.git')}${folder ? `?path=/${encode(folder).replaceAll('+', '%2B')}` : ''}#${encode(tag)}`;
}

function fromOpenUpm(offers: InstallOffer[], fromGit: Record<string, string>): string[] {
  const scopes = new Set(offers.flatMap((offer) => offer.scopes));
  const snippet = {
    scopedRegistries: [{ name: 'OpenUPM', url: OPENUPM_REGISTRY, scopes: [...scopes] }],
    dependencies: { ...Object.fromEntries(offers.map(({ name, version }) => [name, version])), ...fromGit },
  };
  return [
    codeBlock(`openupm add ${offers.map(({ name, version }) => `${name}@${version}`).join(' ')}`, 'sh'),
    '<details><summary>Or add this to <code>Packages/manifest.json</code></summary>',
    codeBlock(JSON.stringify(snippet, null, 2), 'json'),
    '</details>',
  ];
}

function fromTarballs(offers: InstallOffer[]): string[] {
  const cellsOf = ({ asset, assetUrl, signed }: InstallOffer): [string, string, string] => [
    link(code(asset), assetUrl),
    signed ? code(signed.organization) : 'your organization',
    signed ? code(signed.sha256) : 'known after signing',
  ];
  if (offers.length > 1) {
    const rows = offers.map((offer) => [code(offer.name), code(offer.version), ...cellsOf(offer)]);
    return [
      'Signed tarballs, each listed after those it depends on:',
      table(['Package', 'Version', 'Tarball', 'Signed for', 'SHA-256'], rows),
    ];
  }
  return offers
    .map(cellsOf)
    .map(([tarball, signer, sha256]) => `Tarball: ${tarball}, signed for ${signer}. SHA-256: ${sha256}`);
}

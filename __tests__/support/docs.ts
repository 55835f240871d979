import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './downloads.js';

export const readProjectFile = (path) => readFileSync(join(ROOT, path), 'utf8');
export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export function codeBlocks(page, language) {
  return [...readProjectFile(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(
    (match) => match[1],
  );
}

/** The names in the first column of a page's tables, or of those in one section. */
export function tableNames(page, heading) {
  const text = readProjectFile(page);
  const section = heading ? text.split(/^## /m).find((part) => part.startsWith(`${heading}\n`)) : text;
  return [...section.matchAll(/^\| `([\w-]+)` /gm)].map((match) => match[1]);
}

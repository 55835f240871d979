import { stagePackages } from '../../src/stage/stage.js';
import { readPackage } from '../../src/stage/source-package.js';
import { Workspace } from '../../src/system/files/workspace.js';
import { testRun } from './in-process.ts';

/** Stages the package in `folder` of the workspace `root`. */
export async function stageAt(root, folder = '.', staging = {}) {
  const workspace = new Workspace(root, root);
  const { reporter, said } = testRun();
  const [staged] = await stagePackages(
    [readPackage(workspace, workspace.resolve(folder))],
    { workspace, ...staging },
    reporter,
  );
  return { staged, said, paths: [...staged.files.keys()] };
}

/** The ways in which editors save the same text. */
export const SAVED_AS = {
  'UTF-8 with a BOM': (text) => Buffer.from(`\uFEFF${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16LE without a BOM': (text) => Buffer.from(text, 'utf16le'),
};

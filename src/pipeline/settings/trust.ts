import type { Workspace } from '../../system/files/workspace.js';
import { DEFAULT_ROOTS, loadRoots, type Trust } from '../../verify/trust.js';
import type { InputReader } from './input-reader.js';

export interface TrustSettings {
  /** Absolute paths, and the word for the pinned roots. */
  roots: string[];
  signers: string[];
}

export function readTrust(inputs: InputReader, workspace: Workspace): TrustSettings {
  inputs.words('trusted-signers');
  return {
    roots: inputs
      .list('trusted-roots')
      .map((line) => (line === DEFAULT_ROOTS ? line : workspace.resolve(line))),
    // Messages show a name in quotes, which a YAML block would keep.
    signers: inputs.list('trusted-signers').map((line) => line.replace(/^"(.+)"$/, '$1')),
  };
}

export function loadTrust({ roots, signers }: TrustSettings, organizationId: string | undefined): Trust {
  return { roots: loadRoots(roots), signers, organizationId };
}

import { Fault } from '../../base/errors.js';

const SYSTEMS: Partial<Record<NodeJS.Platform, string>> = {
  linux: 'linux',
  darwin: 'macos',
  win32: 'windows',
};

/** Each was reported alike by at least two independent public workflows. None is known for macOS or Windows. */
const RECORDED_DIGESTS = new Map([
  ['v9.32.0/linux-x64', '1de355a1bd5daf134a4dc7b6f97194e0db89cfedd0f98b5d8204603f7d009c21'],
  ['v10.0.0/linux-x64', '85852820608b9bb81bf112f8a9f242e06bbed0fceabb0eab24e4cabbdbec08a2'],
]);

export interface UpmBuild {
  /** As in the zip's name: `linux-x64`. */
  target: string;
  program: string;
}

export function upmBuildFor(platform: NodeJS.Platform, arch: string): UpmBuild {
  const system = SYSTEMS[platform];
  if (!system || !(arch === 'x64' || (arch === 'arm64' && system !== 'linux'))) {
    throw new Fault(
      'platform-unsupported',
      `Unity has no UPM CLI for ${system ?? platform} ${arch}. Sign on an x64 Linux runner (runs-on: ubuntu-latest), or on macOS or Windows.`,
    );
  }
  return {
    target: `${system}-${arch}`,
    program: platform === 'win32' ? 'UnityPackageManager.exe' : 'UnityPackageManager',
  };
}

export function recordedDigest(version: string, { target }: UpmBuild): string | undefined {
  return RECORDED_DIGESTS.get(`${version}/${target}`);
}

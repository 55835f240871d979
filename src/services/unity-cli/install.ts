import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import * as toolCache from '@actions/tool-cache';
import { withDeadline } from '../../base/concurrency.js';
import { Fault, isDiskFull, messageOf } from '../../base/errors.js';
import { quote } from '../../base/phrases.js';
import { runSupervised } from '../../system/child-process.js';
import { hashFile } from '../../system/files/hashed-file.js';
import { isFile } from '../../system/files/workspace.js';
import { send } from '../../system/http/http.js';
import { publicUrl } from '../../system/http/public-url.js';
import { retry } from '../../system/http/retry.js';
import type { Run } from '../../system/run.js';
import { recordedDigest, upmBuildFor } from './platform.js';

const TOOL = 'unity-upm-cli';
const ZIP = 'upm.zip';
const DIGEST = 'upm.zip.sha256';
const DOWNLOAD_LIMIT_MS = 10 * 60_000;
const UNZIP_LIMIT_MS = 5 * 60_000;

/** Which build of Unity's CLI to use, and where to get it. */
export interface CliSource {
  version: string;
  sha256: string | undefined;
  /** A copy that is on this machine already. */
  path: string | undefined;
  cdnUrl: string;
}

export interface InstalledCli {
  program: string;
  /** Where it came from and how that was checked. */
  provenance: string;
}

/** The cache holds the zip, not the program, so that every run checks the digest of what it is about to start. */
export async function installCli(upm: CliSource, run: Run): Promise<InstalledCli> {
  const build = upmBuildFor(process.platform, process.arch);
  const base = `${upm.cdnUrl}/upm-cli`;
  const version =
    upm.version === 'latest'
      ? await firstWord(`${base}/latest.txt`, /^v\d+\.\d+\.\d+(-[\w.]+)?$/, run)
      : upm.version;
  const url = `${base}/releases/${version}/upm-${build.target}.zip`;
  const pinned = upm.sha256 ?? recordedDigest(version, build);
  process.env['RUNNER_TOOL_CACHE'] ||= join(
    process.env['XDG_CACHE_HOME'] || join(homedir(), '.cache'),
    'signed-upm',
  );

  let folder = toolCache.find(TOOL, version, build.target);
  const cached = folder !== '' && (await isIntact(folder, pinned));
  if (!cached) {
    folder = await download(url, pinned, run);
    // A cache that cannot be written only costs the next run a download.
    await toolCache.cacheDir(folder, TOOL, version, build.target).catch(() => undefined);
  }
  const program = await unzip(join(folder, ZIP), build.program, run);
  const check = pinned
    ? `matches ${upm.sha256 ? 'upm-sha256' : 'the recorded digest'}`
    : `was compared only with the published .sha256 file, which shows damage but not substitution; to pin it, set upm-sha256 to ${readFileSync(join(folder, DIGEST), 'utf8')}`;
  return {
    program,
    provenance: `Unity's CLI ${version} (${build.target}, ${cached ? 'from the cache' : 'downloaded'}): its SHA-256 ${check}.`,
  };
}

async function isIntact(folder: string, pinned: string | undefined): Promise<boolean> {
  if (!isFile(join(folder, ZIP)) || !isFile(join(folder, DIGEST))) return false;
  return (
    (await hashFile(join(folder, ZIP))).sha256 === (pinned ?? readFileSync(join(folder, DIGEST), 'utf8'))
  );
}

async function download(url: string, pinned: string | undefined, run: Run): Promise<string> {
  const expected = pinned ?? (await firstWord(`${url}.sha256`, /^[\da-f]{64}$/i, run)).toLowerCase();
  const folder = run.scratch.folder('download');
  await withDeadline(DOWNLOAD_LIMIT_MS, toolCache.downloadTool(url, join(folder, ZIP))).catch(
    (error: unknown) => {
      throw isDiskFull(error) ? error : unavailable(url, messageOf(error));
    },
  );
  const { sha256 } = await hashFile(join(folder, ZIP));
  if (sha256 !== expected) {
    throw new Fault(
      'upm-checksum',
      `${publicUrl(url)} has the SHA-256 ${sha256}, not ${expected}, so it was not run. Try again; if it stays so, check that upm-sha256 is for this version and system, and trust a new digest only once you know why it changed.`,
    );
  }
  writeFileSync(join(folder, DIGEST), sha256);
  return folder;
}

async function unzip(zip: string, name: string, run: Run): Promise<string> {
  const folder = run.scratch.folder('cli');
  try {
    await runSupervised(UNZIP_LIMIT_MS, run.signal, () => toolCache.extractZip(zip, folder));
    chmodSync(join(folder, name), 0o755);
    return join(folder, name);
  } catch (error) {
    const tool = process.platform === 'win32' ? 'PowerShell is on the PATH' : '"unzip" is installed';
    throw new Fault(
      'upm-unusable',
      `${name} could not be unpacked from Unity's zip (${messageOf(error)}). Check that ${tool} and the disk has room, or try another upm-version.`,
    );
  }
}

async function firstWord(url: string, form: RegExp, run: Run): Promise<string> {
  const { ok, status, text } = await retry(run, `download ${publicUrl(url)}`, () => send(run, { url }));
  const [word = ''] = text.trim().split(/\s/);
  if (!ok || !form.test(word)) throw unavailable(url, ok ? `it holds ${quote(word)}` : `HTTP ${status}`);
  return word;
}

function unavailable(url: string, why: string): Fault {
  return new Fault(
    'upm-download',
    `Could not download ${publicUrl(url)} (${why}). Check upm-version and the network, set UPM_CDN_BASE_URL to a mirror, or point upm-path at a copy.`,
  );
}

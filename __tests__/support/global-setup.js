import { execFileSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { compileDescription } from './compile-description.js';
import { CACHE, fetchSamples, nodeOf, ROOT } from './downloads.js';
import { prepareDotnet } from './dotnet.js';
import { writeShims } from './native-modules.js';

export async function prepareStandIns() {
  fetchSamples();
  await compileDescription();
  prepareDotnet();
  for (const name of ['repositories', 'code']) {
    rmSync(join(CACHE, name), { recursive: true, force: true });
    mkdirSync(join(CACHE, name));
  }
  const support = join(ROOT, '__tests__/support');
  buildSync({
    entryPoints: [join(support, 'upm-cli.ts')],
    outfile: join(CACHE, 'upm-cli.cjs'),
    bundle: true,
    platform: 'node',
  });
  // RSA keys are slow to make, so the test authority's are shared by all suites.
  const rsa = () =>
    generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ type: 'pkcs8', format: 'pem' });
  writeFileSync(
    join(CACHE, 'test-keys.json'),
    JSON.stringify({ root: rsa(), issuer: rsa(), signer: rsa(), stamper: rsa() }),
  );
  if (process.platform === 'win32') {
    const compiler = join(process.env.WINDIR, 'Microsoft.NET/Framework64/v4.0.30319/csc.exe');
    execFileSync(compiler, [`/out:${join(CACHE, 'launcher.exe')}`, join(support, 'Launcher.cs')]);
  }
}

export default async function globalSetup() {
  await prepareStandIns();
  writeShims();

  nodeOf(20);
  nodeOf(24);
}

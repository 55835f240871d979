// A stand-in for Unity's UPM CLI, run as a program: node upm-cli.cjs CONFIG pack DIR --organization-id ID --destination DIR
// It has the real one's habits: it ignores `files`, drops zips, rewrites the manifest, and explains errors on stdout.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { parseArgs } from 'node:util';
import { createGzip } from 'node:zlib';
import { create } from 'tar';
import { importSigner, signMessage, statement, testAuthority, timestampToken } from './pki.ts';
import { tarEntry } from './tar-bytes.ts';

const [configFile, ...args] = process.argv.slice(2);
const config = JSON.parse(fs.readFileSync(configFile, 'utf8'));
const { positionals, values } = parseArgs({
  args,
  allowPositionals: true,
  options: { 'organization-id': { type: 'string' }, destination: { type: 'string' } },
});
const [command, folder = '.'] = positionals;

function stop(text, exitCode = 1) {
  fs.writeSync(1, `${text}\n`);
  process.exit(exitCode);
}

function listFiles(behaviour) {
  const ignoreFile = ['.npmignore', '.gitignore'].map((name) => join(folder, name)).find(fs.existsSync);
  const ignored = ignoreFile ? fs.readFileSync(ignoreFile, 'utf8').split(/\s+/) : [];
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .filter((path) => path !== 'package.json' && !/\.zip$|(^|\/)\.(git|npmignore|gitignore)(\/|$)/.test(path))
    .filter((path) => !path.split('/').some((name) => ignored.includes(name)))
    .filter((path) => behaviour !== 'drop-dot-files' || !basename(path).startsWith('.'))
    .reverse();
}

/** As the Editor's export does. Whether the standalone CLI does too is unknown, so tests choose. */
function renameSamples(manifest) {
  if (!fs.existsSync(join(folder, 'Samples'))) return;
  fs.cpSync(join(folder, 'Samples'), join(folder, 'Samples~'), { recursive: true });
  for (const name of ['Samples', 'Samples.meta']) {
    fs.rmSync(join(folder, name), { recursive: true, force: true });
  }
  for (const sample of manifest.samples ?? []) sample.path = sample.path.replace(/^Samples\//, 'Samples~/');
}

async function pack(manifest, behaviour) {
  if (config.renamesSamples) renameSamples(manifest);
  const git = (...gitArgs) =>
    spawnSync('git', ['-C', folder, ...gitArgs], { encoding: 'utf8' }).stdout?.trim();
  const isInGit = (path) =>
    fs.existsSync(join(path, '.git')) || (dirname(path) !== path && isInGit(dirname(path)));
  if (isInGit(resolve(folder)) && git('rev-parse', 'HEAD')) {
    manifest.repository = {
      url: git('config', 'remote.origin.url'),
      type: 'git',
      revision: git('rev-parse', 'HEAD'),
    };
  }
  if (behaviour === 'add-file') fs.writeFileSync(join(folder, 'Extra.cs'), 'class Extra {}');

  fs.mkdirSync(values.destination, { recursive: true });
  const rest = join(values.destination, 'rest.tar');
  const files = listFiles(behaviour).map((path) => `./${path}`);
  if (files.length > 0) create({ file: rest, cwd: folder, prefix: 'package', sync: true }, files);
  else fs.writeFileSync(rest, Buffer.alloc(1024));
  const manifestEntry = tarEntry('package/package.json', `${JSON.stringify(manifest, null, 2)}\n`);
  async function* signedPart() {
    yield manifestEntry;
    yield* fs.createReadStream(rest);
  }
  const hash = createHash('sha256');
  for await (const chunk of signedPart()) hash.update(chunk);

  const [signer, stamper] = config.renewed?.map(importSigner) ?? [];
  const authority = signer
    ? { signer, stamp: (signature) => timestampToken(signature, stamper) }
    : testAuthority(config.keys);
  const owner = {
    ownerOrgId: behaviour === 'other-organization' ? '42' : values['organization-id'],
    ownerOrgName: config.organizationName,
  };
  const attestation =
    behaviour === 'empty-attestation'
      ? ''
      : signMessage(statement(manifest, hash.digest('base64'), owner), authority.signer, {
          stamp: authority.stamp,
        });
  async function* whole() {
    if (behaviour !== 'unsigned') yield tarEntry('package/.attestation.p7m', attestation);
    yield* signedPart();
  }
  await pipeline(
    whole,
    createGzip({ level: 1 }),
    fs.createWriteStream(join(values.destination, `${manifest.name}-${manifest.version}.tgz`)),
  );
  fs.rmSync(rest);
}

async function main() {
  if (command !== 'pack' || !values['organization-id']) stop('Usage: upm pack [dir] --organization-id <id>');
  if ((config.windows || process.platform === 'win32') && !process.env.ALLUSERSPROFILE) {
    stop('The "path" argument must be of type string. Received undefined');
  }
  const manifest = JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8'));
  const earlier = fs
    .readFileSync(config.log, 'utf8')
    .split('\n')
    .filter((line) => line.startsWith(`{"name":"${manifest.name}"`));
  const behaviour = (config.behaviours[manifest.name] ?? config.behaviours['*'] ?? [])[earlier.length];
  fs.appendFileSync(
    config.log,
    `${JSON.stringify({ name: manifest.name, pid: process.pid, args, env: process.env })}\n`,
  );

  const { UPM_SERVICE_ACCOUNT_KEY_ID: keyId, UPM_SERVICE_ACCOUNT_KEY_SECRET: keySecret } = process.env;
  console.log(`Packing ${manifest.name}${config.chatter}`);
  if (!keyId || !keySecret) stop('Service account credentials are missing.');
  if (keyId !== config.keyId || keySecret !== config.keySecret) {
    stop('Invalid service account credentials provided.', behaviour === 'editor-bundled' ? 0 : 1);
  }
  if (values['organization-id'] !== config.organizationId || behaviour === 'no-role') {
    stop(
      `User does not have permission to sign package ${manifest.name} with the provided credentials and organization`,
    );
  }
  if (behaviour === 'outage') stop('Failed to pack: the signing service answered HTTP 503');
  if (behaviour === 'broken') stop('Failed to pack the package.');
  if (behaviour === 'silent') stop('', 0);
  if (behaviour === 'hang') await new Promise((resume) => setTimeout(resume, 60_000));
  await pack(manifest, behaviour);
  if (behaviour === 'fail-after-writing') stop('Something went wrong.');
}

void main();

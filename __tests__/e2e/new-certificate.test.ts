import { X509Certificate } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { writeTree } from '../support/files.ts';
import { exportSigner, renewedAuthority } from '../support/pki.ts';
import { createWorld, succeeded } from '../support/world.ts';

const NAME = 'Unity Technologies ApS';

test('one run names all that is new in a certificate, and the inputs that it offers release with it', async () => {
  const { action, command, unity, github, workspace } = await createWorld();
  const { root, stampRoot, signer, stamper } = renewedAuthority(NAME);
  unity.configure({ renewed: [signer, stamper].map(exportSigner) });

  const refused = await action({ 'trusted-roots': '' });
  expect([refused.codes, github.writes]).toEqual([
    ['chain-untrusted', 'signer-not-unity', 'timestamp-invalid'],
    [],
  ]);
  expect(refused.log).toContain(`add "${NAME}" to trusted-signers`);
  expect(refused.log).toMatch(
    /signer's chain, as the file[^]*issued by "CN=Renewed Root"[^]*timestamp's chain, as/,
  );
  expect(refused.log).toContain(new X509Certificate(signer.pem).fingerprint256.replaceAll(':', ''));

  writeTree(workspace, {
    '.github/new root.pem': root.pem,
    '.github/stamps.crt': new X509Certificate(stampRoot.pem).raw,
  });
  const roots = ['default', '.github/new root.pem', '.github/stamps.crt'];
  const { outputs, summary } = succeeded(
    await action({ 'trusted-roots': roots.join('\r\n'), 'trusted-signers': `Another\n"${NAME}"` }),
  );
  expect(summary).toMatch(/was verified: signed by Unity Technologies ApS for Acme Games, at 20\d\d-\S+Z\./);
  expect(github.releases[0].body).toMatch(/^From Unity 6\.7, .*Package Manager > Security/m);

  const flags = [...roots.flatMap((line) => ['--trusted-roots', line]), '--json'];
  const trusting = [...flags, '--trusted-signers', NAME];
  expect((await command(['verify', outputs.tarball, ...flags])).codes).toEqual(['signer-not-unity']);
  expect((await command(['verify', outputs.tarball, ...trusting])).json).toMatchObject({
    ok: true,
    signer: NAME,
  });
  expect((await command(['release', ...trusting])).json).toMatchObject({ ok: true, sha256: outputs.sha256 });
});

test('the chain is logged whatever stops a file that was just signed, and a dry run claims no signature', async () => {
  const { run, action, unity } = await createWorld();
  unity.configure({ behaviours: { '*': ['add-file'] } });
  const { codes, said } = await run();
  expect([codes, said.info.filter((line) => / chain, as the file/.test(line)).length]).toEqual([
    ['file-added'],
    2,
  ]);
  expect(succeeded(await action({ 'dry-run': true })).summary).not.toContain('verified');
});

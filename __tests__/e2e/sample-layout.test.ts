import { expect, test } from '@jest/globals';
import { digestsOf, guidOf, unityPackage, unpack } from '../support/files.ts';
import { MANIFEST, signedTarball, verifyBytes } from '../support/signed.ts';
import { tarEntry } from '../support/tar-bytes.ts';
import { ASSET, createWorld, succeeded } from '../support/world.ts';

const demo = { 'Samples/Demo/Demo.asmdef': { name: 'Demo' }, 'Samples/Demo/A.cs': 'class A {}' };
const declaring = (path) => ({ samples: [{ displayName: 'Demo', path }] });
const shippedBy = ({ github }) => unpack(github.assetBytes(github.releases[0], ASSET));

test.each([true, false])(
  "Unity 6.3's layout is released and repeated (the signer renames: %s)",
  async (renamesSamples) => {
    const world = await createWorld({ files: unityPackage(declaring('Samples/Demo'), demo) });
    world.unity.configure({ renamesSamples });
    const first = succeeded(await world.action());
    const folder = renamesSamples ? 'Samples~' : 'Samples';
    const shipped = shippedBy(world);
    expect([JSON.parse(shipped['package.json']).samples[0].path, `${folder}/Demo/A.cs` in shipped]).toEqual([
      `${folder}/Demo`,
      true,
    ]);

    const writes = world.github.writes.length;
    const again = succeeded(await world.action());
    expect([again.outputs.sha256, world.github.writes.length, world.unity.calls().length]).toEqual([
      first.outputs.sha256,
      writes,
      1,
    ]);
    for (const { log } of [first, again]) {
      expect(/::notice::.*renamed "Samples"/.test(log)).toBe(renamesSamples);
    }
  },
);

test('a folder Samples/X declared as Samples~/X is hidden, with a notice', async () => {
  const world = await createWorld({ files: unityPackage(declaring('Samples~/Demo'), demo) });
  const { codes, said } = await world.run();
  expect([codes, said.findings, said.notice[0]]).toEqual([
    [],
    [],
    expect.stringContaining('ships as "Samples~"'),
  ]);
  expect(Object.keys(shippedBy(world)).filter((path) => /^Samples(\/|\.meta)/.test(path))).toEqual([]);
});

test.each([
  ['just the rename', { 'Samples~/A': 'a' }, 'Samples~/A', []],
  ['changed content', { 'Samples~/A': 'b' }, 'Samples~/A', ['file-differs']],
  ['paths left behind', { 'Samples~/A': 'a' }, 'Samples/A', ['file-differs']],
  ['the meta kept', { 'Samples~/A': 'a', 'Samples.meta': 'm' }, 'Samples~/A', ['file-added']],
  ['only the paths rewritten', { 'Samples/A': 'a', 'Samples.meta': 'm' }, 'Samples~/A', ['file-differs']],
])('a tarball with %s', async (_case, packed, path, codes) => {
  const entries = Object.entries(packed).map(([name, content]) => tarEntry(`package/${name}`, content));
  const files = new Map(
    Object.entries(digestsOf({ 'package.json': '', 'Samples/A': 'a', 'Samples.meta': 'm' })),
  );
  const contents = { files, manifest: { ...MANIFEST, ...declaring('Samples/A') } };
  const tarball = signedTarball({ entries, manifest: { ...MANIFEST, ...declaring(path) } });
  expect((await verifyBytes(tarball, { contents })).codes).toEqual(codes);
});

test.each([
  [
    'a GUID',
    {
      'Runtime/A.prefab': `%YAML 1.1\nm: {fileID: 1, guid: ${guidOf('com.acme.toolSamples/Demo/A.cs')}, type: 3}`,
    },
  ],
  ['an assembly', { 'Runtime/Tool.asmdef': { name: 'Tool', references: ['Demo'] } }],
])('needing %s in the samples is warned of, hidden or not', async (_case, files) => {
  const world = await createWorld({ files: unityPackage({}, { ...demo, ...files }) });
  for (const hide of [false, true]) {
    const { said } = await world.run({ 'dry-run': true, 'hide-samples': hide });
    expect(said.findings).toMatchObject([{ rule: 'sample-needed', file: Object.keys(files)[0] }]);
  }
});

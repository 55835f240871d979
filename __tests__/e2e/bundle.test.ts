import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@jest/globals';
import { compile, csharpTest } from '../support/csharp.ts';
import { digestsOf, readTree, tempFolder, under, unityPackage, unpack, writeTree } from '../support/files.ts';
import { ASSETS, BIN, restored } from '../support/nuget.ts';
import { importUnityPackage } from '../support/unitypackage.ts';
import { ASSET, createWorld, succeeded } from '../support/world.ts';

csharpTest('a library with a closure three deep is released, repeated, checked and exported', async () => {
  const built = tempFolder();
  const names = ['Deep', 'Middle', 'Near', 'Lib'];
  const [deep, middle, near, lib] = names.map((name, index) => {
    const below = names[index - 1];
    const source = `public static class ${name} { public static int Depth() => ${below ? `${below}.Depth() + 1` : 0}; }`;
    return readFileSync(
      compile(source, join(built, `${name}.dll`), below ? [join(built, `${below}.dll`)] : []),
    );
  });
  const { assets, cache } = restored(
    {
      'Near/1.0.0': { dll: near, needs: ['Middle'] },
      'Middle/2.0.0': { dll: middle, needs: ['Deep'] },
      'Deep/3.0.0': { dll: deep },
    },
    ['Near'],
  );
  const world = await createWorld({ files: under('pkg', unityPackage()) });
  writeTree(world.workspace, { [ASSETS]: assets, [`${BIN}/Lib.dll`]: lib });
  world.env = { NUGET_PACKAGES: writeTree(tempFolder(), cache) };
  const before = digestsOf(readTree(world.workspace));
  const line = `${BIN}/Lib.dll -> Runtime/Plugins`;

  const { log, outputs } = succeeded(await world.action({ bundle: line, strict: true }));
  const [release] = world.github.releases;
  const shipped = unpack(world.github.assetBytes(release, ASSET));
  const dlls = under('Runtime/Plugins', {
    'Deep.dll': deep,
    'Middle.dll': middle,
    'Near.dll': near,
    'Lib.dll': lib,
  });
  expect(digestsOf(shipped)).toMatchObject(digestsOf(dlls));
  expect(shipped['Third Party Notices.md'].toString()).toContain('The terms of Deep.');
  expect(log).toContain('Bundled "Runtime/Plugins/Deep.dll" from "Deep 3.0.0"');
  expect(release.body).not.toContain('unsigned');
  expect(succeeded(await world.action({ bundle: line })).outputs.sha256).toBe(outputs.sha256);
  expect(digestsOf(readTree(world.workspace))).toEqual(before);

  const { json } = await world.command([
    'check',
    'pkg',
    '--bundle',
    line,
    '--exclude',
    '**/Deep.dll',
    '--json',
  ]);
  expect(json.findings).toMatchObject([{ rule: 'dll-reference' }]);
  expect(json.bundled).toContainEqual({
    package: 'com.acme.tool',
    file: 'Deep.dll',
    from: 'Deep 3.0.0',
    decision: 'left-out',
    reason: 'exclude names it',
  });

  const out = join(built, 'tool.unitypackage');
  await world.command(['export', 'pkg', '--bundle', line, '--out', out]);
  expect(digestsOf(importUnityPackage(readFileSync(out)).files)).toMatchObject(
    digestsOf(under('Packages/com.acme.tool', dlls)),
  );
});

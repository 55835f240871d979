import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { Pax } from 'tar/pax';
import { digestsOf } from '../support/files.ts';
import { MANIFEST, signedTarball, verifyBytes } from '../support/signed.ts';
import { END, tarEntry } from '../support/tar-bytes.ts';

const LONG = `${'Längé/'.repeat(50)}File.cs`;

test.each([
  ['a symbolic link', 'entry-unsafe', tarEntry('package/a', '', { type: 'SymbolicLink', linkpath: '/etc' })],
  [
    'a hard link',
    'entry-unsafe',
    tarEntry('package/a', '', { type: 'Link', linkpath: 'package/package.json' }),
  ],
  ['a device', 'entry-unsafe', tarEntry('package/a', '', { type: 'CharacterDevice' })],
  ['a global header', 'entry-unsafe', new Pax({ comment: 'x' }, true).encode()],
  ...['other/a', '/package/a', './package/a', 'package/../a', 'package//a', 'package/..\\a', 'package'].map(
    (path) => [path, 'entry-unsafe', tarEntry(path)],
  ),
  [
    'an escape in an extended header',
    'entry-unsafe',
    Buffer.concat([new Pax({ path: '../a' }).encode(), tarEntry('package/a')]),
  ],
  ['a second manifest', 'entry-duplicate', tarEntry('package/package.json', '{}')],
])('a validly signed tarball with %s is refused as %s', async (_case, code, entry) => {
  expect((await verifyBytes(signedTarball({ entries: [entry] }))).codes).toEqual([code]);
});

test('a tarball without a manifest is refused', async () => {
  expect((await verifyBytes(gzipSync(Buffer.concat([tarEntry('package/a'), END])))).codes).toEqual([
    'manifest-missing',
  ]);
});

test.each([
  ['pax', new Pax({ path: `package/${LONG}` }).encode()],
  ['GNU', tarEntry('././@LongLink', `package/${LONG}\0`, { type: 'NextFileHasLongPath' })],
])('folders and %s long names are read', async (_kind, extension) => {
  const entries = [
    tarEntry('package/', '', { type: 'Directory' }),
    extension,
    tarEntry('package/short', 'x'),
  ];
  expect([...(await verifyBytes(signedTarball({ entries }))).value.files.keys()]).toEqual([
    'package.json',
    LONG,
  ]);
});

function compare(staged, packed, manifest = MANIFEST) {
  const entries = Object.entries(packed).map(([path, content]) => tarEntry(`package/${path}`, content));
  const files = new Map(Object.entries(digestsOf({ 'package.json': '', ...staged })));
  return verifyBytes(signedTarball({ entries, manifest }), { contents: { files, manifest: MANIFEST } });
}

test('dropped, added and changed files are all named', async () => {
  const { codes, message } = await compare({ 'iOS/Sdk.zip': 'z', 'A.cs': 'a' }, { 'A.cs': 'b', 'B.cs': 'b' });
  expect(codes).toEqual(['file-dropped', 'file-added', 'file-differs']);
  expect(message).toMatch(/"iOS\/Sdk\.zip"\. Unity's CLI drops \*\.zip files: unpack[^]*"B\.cs"[^]*"A\.cs"/);
});

test('a dropped dot file is harmless, except where Unity would import it', async () => {
  expect((await compare({ '.editorconfig': 'x' }, {})).value.droppedDotFiles).toEqual(['.editorconfig']);
  expect((await compare({ 'StreamingAssets/.data': 'x' }, {})).codes).toEqual(['file-dropped']);
  expect((await compare({ 'Samples~/A.cs': 'x' }, {})).codes).toEqual(['file-dropped']);
});

test('the manifest is compared as JSON, without repository', async () => {
  expect(
    (await compare({}, {}, { repository: { url: 'x' }, version: '1.2.3', name: MANIFEST.name })).codes,
  ).toEqual([]);
  expect((await compare({}, {}, { ...MANIFEST, dependencies: { evil: '1.0.0' } })).codes).toEqual([
    'file-differs',
  ]);
});

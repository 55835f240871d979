// Redraws docs/summary.png: releases the example against the stand-ins, and has Chromium render the job summary.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Marked } from 'marked';
import alerts from 'marked-alert';
import {
  cleanUp,
  createWorld,
  listPackage,
  miniEditor,
  readTree,
  startOpenUpm,
  succeeded,
  writeTree,
} from '../bench/support.js';

const root = join(import.meta.dirname, '..');
const name = 'com.example.cooldown';
const orphan = {
  'Editor.meta': 'fileFormatVersion: 2\nguid: 5d0c7e1b9a2f4c83b6e94f7a08d3c215\nfolderAsset: yes\n',
};
// The miniature Editors have too little of Unity's API for the example's own scripts.
const example = {
  ...readTree(join(root, 'examples/basic')),
  'Runtime/Cooldown.cs': 'public class Cooldown { }',
  'Samples~/Dash/Dash.cs': 'public class Dash : UnityEngine.MonoBehaviour { }',
};
const earlier = Object.fromEntries(Object.entries(example).filter(([path]) => !path.startsWith('Samples~/')));
earlier['package.json'] = { ...JSON.parse(example['package.json']), version: '0.9.0', samples: undefined };
const world = await createWorld({ files: earlier, tag: 'v0.9.0' });
succeeded(await world.action({ openupm: 'off' }));
world.push({ ...example, ...orphan }, 'v1.0.0');
const openupm = await startOpenUpm({ packages: [name], claims: { ref: 'refs/tags/v1.0.0' } });
openupm.script = [{ state: 'succeeded', signed: true }];
listPackage(world.github, name);
const editors = ['2022.3.62f3', '6000.3.4f1'].map((version) =>
  miniEditor({ version, players: ['linux', 'android', 'ios', 'webgl'] }),
);
const { summary } = succeeded(
  await world.action({ openupm: 'wait', compile: editors.join('\n') }, { env: openupm.env }),
);

const css = readFileSync(join(root, 'node_modules/github-markdown-css/github-markdown-light.css'), 'utf8');
const body = new Marked().use(alerts()).parse(summary);
writeTree(world.home, {
  'page.html': `<meta charset="utf-8"><style>${css}</style><body class="markdown-body" style="margin: 24px; font-size: 14px">${body}`,
});
execFileSync(
  process.env.CHROMIUM ?? 'chromium',
  [
    ...'--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync'.split(
      ' ',
    ),
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    '--host-resolver-rules=MAP * ~NOTFOUND',
    '--hide-scrollbars',
    '--window-size=1000,860',
    '--force-device-scale-factor=1.5',
    `--user-data-dir=${join(world.home, 'browser')}`,
    `--screenshot=${join(root, 'docs/summary.png')}`,
    pathToFileURL(join(world.home, 'page.html')).href,
  ],
  { stdio: 'ignore' },
);
await cleanUp();

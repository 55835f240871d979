import { guidOf, metaWith, withMetas } from './files.ts';

/** `withMetas` derives each GUID from the path, so a test can refer to an asset by its path. */
export const refTo = (path) => `{fileID: 2100000, guid: ${guidOf(path)}, type: 2}`;
export const yamlAsset = (...paths) =>
  `%YAML 1.1\n--- !u!1 &1\nThing:\n${paths.map((path) => `  - ${refTo(path)}\n`).join('')}`;

export function unityProject(files) {
  return {
    ...withMetas(files),
    'Assets.meta': undefined,
    'Packages.meta': undefined,
    'ProjectSettings/ProjectVersion.txt': '',
  };
}

export const CHAIN = unityProject({
  'Assets/Scenes/Main.unity': `${yamlAsset('Assets/Prefabs/Hero.prefab')}  sky: {fileID: 10304, guid: 0000000000000000f000000000000000, type: 0}\n`,
  'Assets/Prefabs/Hero.prefab': yamlAsset(
    'Assets/Art/Hero.mat',
    'Assets/Scripts/Hero.cs',
    'Assets/Scenes/Main.unity',
  ),
  'Assets/Art/Hero.mat': yamlAsset('Assets/Shaders/Toon.shader', 'Assets/Art/Hero.png'),
  'Assets/Art/Hero.png': 'png',
  'Assets/Art/Unused.png': 'png',
  'Assets/Shaders/Toon.shader':
    '#include "UnityCG.cginc"\n#include "Lib/Light.hlsl"\n// #include "Old.hlsl"\n#include "Packages/com.unity.x/Core.hlsl"',
  'Assets/Shaders/Lib/Light.hlsl': '#include "../Toon.shader"',
  'Assets/Shaders/Old.hlsl': '',
  'Assets/Scripts/Hero.cs': 'class Hero { string s = "Villain"; /* Villain */ }',
  'Assets/Scripts/Villain.cs': 'class Villain { Hero hero; }',
  'Assets/Other/Menu.unity': yamlAsset('Assets/Art/Unused.png'),
});

export const metaReferringTo = (path, target) =>
  `${metaWith(guidOf(path))}ModelImporter:\n  externalObjects:\n  - second: ${refTo(target)}\n`;

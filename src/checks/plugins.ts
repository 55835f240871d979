import { groupBy, repeats } from '../graph.js';
import { quote } from '../phrases.js';
import type { StagedPackage } from '../stage/stage.js';
import { lineAt } from '../text/encoding.js';
import { readManagedAssembly } from '../unity/dll-metadata.js';
import { needsAtLeast } from '../unity/manifest.js';
import { readMeta } from '../unity/meta.js';
import { assetOf, baseName, META, needsMeta } from '../unity/paths.js';
import {
  isEnabledFor,
  isUnity6Form,
  readPluginSettings,
  type PluginSettings,
} from '../unity/plugin-settings.js';
import { Causes } from './causes.js';
import { finding, type RawFinding } from './finding.js';

/** The players that take a native library, by its extension. */
const TARGETS = new Map([
  ['dll', ['Win64', 'Win']],
  ['so', ['Linux64', 'Android']],
  ['dylib', ['OSXUniversal']],
  ['bundle', ['OSXUniversal']],
  ['aar', ['Android']],
  ['jar', ['Android']],
  ['jslib', ['WebGL']],
  ['a', ['iOS', 'WebGL']],
]);

interface Plugin extends PluginSettings {
  path: string;
}

/** Plug-ins whose metas older Editors cannot read, or that a build would copy to one place. */
export function* checkPlugins(staged: StagedPackage): Generator<RawFinding> {
  const causes = new Causes();
  const natives: Plugin[] = [];
  for (const meta of staged.files.values()) {
    const path = assetOf(meta.path);
    if (
      !/\.(dll|so|dylib|bundle|aar|jar|jslib|a|framework|xcframework|mm?|java|androidlib)\.meta$/i.test(
        meta.path,
      ) ||
      !needsMeta(path, false)
    ) {
      continue;
    }
    const { text } = readMeta(meta);
    if (isUnity6Form(text) && !needsAtLeast(staged.manifest.data, 6000)) {
      const message =
        'These plug-in settings are in the form of Unity 6, which 2022.3 has failed to load, yet the manifest admits older Editors. Set the platforms again in the oldest Editor that you support and commit the meta; or set "unity" to "6000.0".';
      causes.add('form', meta.path, () =>
        finding('plugin-meta-version', { staged, path: meta.path }, message, {
          line: lineAt(text, text.indexOf('\n  serializedVersion: 3') + 1),
        }),
      );
    }
    const file = staged.files.get(path);
    if (!/\.dll$/i.test(path) || (file && !readManagedAssembly(file))) {
      natives.push({ path, ...readPluginSettings(text) });
    }
  }
  for (const twins of groupBy(natives, ({ path }) => baseName(path).toLowerCase()).values()) {
    const [platform, [repeat, first] = []] = collisionAmong(twins) ?? [];
    if (!repeat || !first) continue;
    const message = `${quote(first.path)} has the same file name, and both are enabled for ${platform} with the same CPU, so that build fails. In the Inspector, give each its own platform and CPU.`;
    yield finding('plugin-collision', { staged, path: repeat.path + META }, message);
  }
  yield* causes.findings();
}

function collisionAmong(
  twins: [Plugin, ...Plugin[]],
): [platform: string, pair: [Plugin, Plugin]] | undefined {
  for (const platform of TARGETS.get(twins[0].path.replace(/.*\./, '').toLowerCase()) ?? []) {
    const processorOf = ({ processors }: Plugin): string => processors.get(platform) ?? 'anycpu';
    // Without settings Unity goes by the folder, and with constraints either may be off.
    const enabled = twins.filter(
      (twin) =>
        twin.processors.size > 0 &&
        twin.defines.length === 0 &&
        isEnabledFor(twin, platform) &&
        processorOf(twin) !== 'none',
    );
    // Windows files every CPU but ARM64 under the target's own.
    const placeOf = (twin: Plugin): string =>
      platform.startsWith('Win') ? String(processorOf(twin) === 'arm64') : processorOf(twin);
    const pair = repeats(enabled, placeOf).find(([a, b]) => a.isOverridable === b.isOverridable);
    if (pair) return [platform, pair];
  }
  return undefined;
}

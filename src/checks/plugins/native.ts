import type { Finding } from '../../base/finding.js';
import { duplicatesOf, groupBy } from '../../base/graph.js';
import { quote } from '../../base/phrases.js';
import { readManagedAssembly } from '../../formats/binaries/dll-metadata.js';
import { lineAt } from '../../formats/text/encoding.js';
import { needsAtLeast } from '../../formats/unity/manifest.js';
import { readMeta } from '../../formats/unity/meta.js';
import { assetOf, baseName, META, needsMeta } from '../../formats/unity/paths.js';
import {
  isEnabledFor,
  isUnity6Form,
  readPluginSettings,
  type PluginSettings,
} from '../../formats/unity/plugin-settings.js';
import type { StagedPackage } from '../../stage/staged-package.js';
import type { Check } from '../check.js';
import { defineRules, finding } from '../finding.js';
import { GroupedFindings } from '../grouped-findings.js';

const rules = defineRules({
  'plugin-meta-version': 'warning',
  'plugin-collision': 'warning',
});

export const nativePluginsCheck: Check = { rules, checkPackage: ({ staged }) => checkPlugins(staged) };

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
function* checkPlugins(staged: StagedPackage): Generator<Finding> {
  const grouped = new GroupedFindings();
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
        'These plug-in settings are in the form of Unity 6, which 2022.3 has failed to load, yet package.json allows older Editors. Set the platforms again in the oldest Editor that you support and commit the meta; or set "unity" to "6000.0".';
      grouped.add('form', meta.path, () =>
        finding(rules['plugin-meta-version'], { staged, path: meta.path }, message, {
          line: lineAt(text, text.indexOf('\n  serializedVersion: 3') + 1),
        }),
      );
    }
    const file = staged.files.get(path);
    if (!/\.dll$/i.test(path) || (file && !readManagedAssembly(file))) {
      natives.push({ path, ...readPluginSettings(text) });
    }
  }
  for (const sameNamed of groupBy(natives, ({ path }) => baseName(path).toLowerCase()).values()) {
    const [platform, [duplicate, first] = []] = collisionAmong(sameNamed) ?? [];
    if (!duplicate || !first) continue;
    const message = `${quote(first.path)} has the same file name, and both are enabled for ${platform} with the same CPU, so that build fails. In the Inspector, give each its own platform and CPU.`;
    yield finding(rules['plugin-collision'], { staged, path: duplicate.path + META }, message);
  }
  yield* grouped.findings();
}

function collisionAmong(
  sameNamed: [Plugin, ...Plugin[]],
): [platform: string, pair: [Plugin, Plugin]] | undefined {
  for (const platform of TARGETS.get(sameNamed[0].path.replace(/.*\./, '').toLowerCase()) ?? []) {
    const processorOf = ({ processors }: Plugin): string => processors.get(platform) ?? 'anycpu';
    // A plug-in counts only if its meta surely enables it. Without settings Unity goes by its folder, and a define constraint may switch it off.
    const enabled = sameNamed.filter(
      (twin) =>
        twin.processors.size > 0 &&
        twin.defines.length === 0 &&
        isEnabledFor(twin, platform) &&
        processorOf(twin) !== 'none',
    );
    // A Windows build copies x86 and x86_64 plug-ins to one folder. Only ARM64 has another.
    const placeOf = (twin: Plugin): string =>
      platform.startsWith('Win') ? String(processorOf(twin) === 'arm64') : processorOf(twin);
    const pair = duplicatesOf(enabled, placeOf).find(([a, b]) => a.isOverridable === b.isOverridable);
    if (pair) return [platform, pair];
  }
  return undefined;
}

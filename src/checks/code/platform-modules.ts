import { quote } from '../../base/phrases.js';
import { PLATFORMS, type Platform } from '../../formats/unity/platforms.js';
import type { Check, PackageContext } from '../check.js';
import { defineRules } from '../finding.js';
import type { AssemblyScript } from './assembly.js';

const rules = defineRules({ 'code-platform-module': 'warning' });

export const platformModulesCheck: Check = {
  rules,
  inspectFiles: (context) => ({ script: (source) => checkPlatformModules(source, context) }),
};

/** Namespaces that come with a platform's build support. `UnityEditor.Android` is not one: every Editor has it. */
const NAMESPACES = new Map<string, Platform>([
  ['UnityEditor.iOS', PLATFORMS.ios],
  ['UnityEditor.AppleTV', PLATFORMS.tvos],
  ['UnityEditor.VisionOS', PLATFORMS.visionos],
  ['UnityEditor.WebGL', PLATFORMS.webgl],
  ['UnityEditor.OSXStandalone', PLATFORMS.macos],
  ['UnityEditor.WindowsStandalone', PLATFORMS.windows],
  ['UnityEditor.LinuxStandalone', PLATFORMS.linux],
  ['Unity.Android.Gradle', PLATFORMS.android],
  ['Unity.Android.Types', PLATFORMS.android],
]);
const USE = /(UnityEditor\.\w+|Unity\.Android\.\w+)(\.\w+)*/g;

function checkPlatformModules(
  source: AssemblyScript,
  { grouped, declarations, dllNames }: PackageContext,
): void {
  const { code } = source.script;
  for (const { index: at, 0: dotted, 1: namespace = '' } of code.matchAll(USE)) {
    const owner = NAMESPACES.get(namespace);
    if (!owner || /([\w.@]|namespace\s+)$/.test(code.slice(Math.max(0, at - 20), at))) continue;
    const lacking = source.assembly.builds.filter(
      (build) => build.isEditor && !mayHaveModule(build.platform, owner),
    );
    if (!source.surelyCompiles(at, lacking)) continue;
    // Many packages carry a copy of the Xcode API.
    const isOwn = declarations
      .around(source.assembly)
      .some((names) => names.hasNamespace(dotted.split('.', 3).join('.')));
    if (isOwn || (owner === PLATFORMS.ios && dllNames.some((name) => /xcode/i.test(name)))) continue;
    const message = `${quote(dotted)} comes with the Editor's ${owner.title} build support, so this does not compile for users who have not installed that. Put it, and the code that needs it, between "#if ${owner.symbols[0]}" and "#endif".`;
    grouped.add(`module ${owner.title}`, source.place.path, () =>
      source.finding(rules['code-platform-module'], at, message),
    );
  }
}

/** An Editor has the module of its build target and of its own system. Each of Apple's modules has the Xcode API. */
function mayHaveModule(target: Platform, owner: Platform): boolean {
  const goesBySystem = owner === PLATFORMS.ios || owner.symbols.includes('UNITY_STANDALONE');
  return target === owner || (goesBySystem && target.hostSymbol === owner.hostSymbol);
}

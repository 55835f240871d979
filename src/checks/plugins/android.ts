import type { Finding } from '../../base/finding.js';
import { lineAt } from '../../formats/text/encoding.js';
import { nativeSourceOf, withoutComments } from '../../formats/unity/native-sources.js';
import { baseName, needsMeta } from '../../formats/unity/paths.js';
import { isEnabledFor, pluginSettingsOf } from '../../formats/unity/plugin-settings.js';
import { isInSamples } from '../../formats/unity/samples.js';
import type { Check, PackageContext } from '../check.js';
import { defineRules, finding } from '../finding.js';
import { GroupedFindings } from '../grouped-findings.js';

const rules = defineRules({ 'plugin-android-activity': 'warning' });

export const androidPluginsCheck: Check = { rules, checkPackage: checkActivity };

const NAMED = /\bcom\.unity3d\.player\.UnityPlayerActivity\b/;
const WHOLE_PACKAGE = /\b(import\s{1,9}com\.unity3d\.player\.\*|package\s{1,9}com\.unity3d\.player\s{0,9};)/;

/** Unity 6 puts only the chosen entry point into the Gradle project: https://github.com/ManageXR/mxr-unity-sdk/issues/202 */
function checkActivity({ staged }: PackageContext): Finding[] {
  const sources = [...staged.files.values()].filter(
    ({ path }) => /\.(java|kt)$/i.test(path) && needsMeta(path, false) && !isInSamples(path),
  );
  if (sources.some(({ path }) => baseName(path).startsWith('UnityPlayerActivity.'))) return [];
  const grouped = new GroupedFindings();
  for (const file of sources) {
    const { path } = file;
    const code = withoutComments(nativeSourceOf(file)).replace(/"[^"\n]{0,500}"/g, '""');
    const use =
      NAMED.exec(code) ?? (WHOLE_PACKAGE.test(code) ? /\bUnityPlayerActivity\b/.exec(code) : undefined);
    if (!use) continue;
    const settings = pluginSettingsOf(path, staged.files);
    if (!isEnabledFor(settings, 'Android') || settings.defines.length > 0) continue;
    const message =
      'It needs UnityPlayerActivity, which is missing where Unity 6 uses GameActivity alone, as new projects do, so those Android builds fail. Use UnityPlayer.currentActivity; or, for a subclass, give its meta a define constraint that users opt into.';
    grouped.add('activity', path, () =>
      finding(rules['plugin-android-activity'], { staged, path }, message, { line: lineAt(code, use.index) }),
    );
  }
  return grouped.findings();
}

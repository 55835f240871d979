import { quoteSome } from '../../base/phrases.js';
import { importedDllsOf } from '../../formats/binaries/portable-executable.js';
import { isImportedDll, isUsed, pluginSettingsOf } from '../../formats/unity/plugin-settings.js';
import type { StagedFile } from '../../system/files/staged-file.js';
import type { Check, PackageContext } from '../check.js';
import { defineRules, finding } from '../finding.js';

const rules = defineRules({ 'plugin-runtime': 'warning' });

export const runtimesCheck: Check = {
  rules,
  inspectFiles: (context) => ({ asset: (file) => checkRuntime(file, context) }),
};

/** What comes with a compiler, and not with Windows or Unity, each with the way to do without it. */
const RUNTIMES: [RegExp, string][] = [
  [
    /^(ucrtbased|(vcruntime|msvc[pr]|concrt|vccorlib|vcomp)\d+(_\d)?d(_\w+)?)\.dll$/i,
    'That is the debug C runtime, which only Visual Studio installs. Ship a Release build',
  ],
  [
    /^(libstdc\+\+-6|libgcc_s_\w+-1|libwinpthread-1|libgomp-1|libc\+\+|libunwind|cygwin1|msys-2\.0)\.dll$/i,
    'That comes with your compiler. Link with -static, or ship it beside this DLL',
  ],
];

function checkRuntime(file: StagedFile, { staged, dllNames, grouped }: PackageContext): void {
  const { path } = file;
  if (!isImportedDll(path)) return;
  const shipped = new Set(dllNames.map((name) => name.toLowerCase()));
  const absent = importedDllsOf(file).filter((name) => !shipped.has(name.toLowerCase()));
  for (const [runtime, remedy] of RUNTIMES) {
    const missing = absent.filter((name) => runtime.test(name));
    if (missing.length === 0 || !isUsed(pluginSettingsOf(path, staged.files))) continue;
    const message = `It imports ${quoteSome(missing)}, which users lack, so they get a DllNotFoundException. ${remedy}.`;
    grouped.add(remedy, path, () => finding(rules['plugin-runtime'], { staged, path }, message));
  }
}

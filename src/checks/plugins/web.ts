import { quote } from '../../base/phrases.js';
import {
  nativeImportsOf,
  stringConstantsOf,
  type NativeImport,
} from '../../formats/csharp/native-imports.js';
import { lineAt } from '../../formats/text/encoding.js';
import { functionsDefinedIn, nativeSourceOf, withoutComments } from '../../formats/unity/native-sources.js';
import { isHidden, parentOf } from '../../formats/unity/paths.js';
import { PLATFORMS } from '../../formats/unity/platforms.js';
import type { Check, FileInspector, PackageContext } from '../check.js';
import { playersOf, type AssemblyScript } from '../code/assembly.js';
import { defineRules, finding } from '../finding.js';

const rules = defineRules({
  'plugin-web-only': 'warning',
  'plugin-emscripten': 'warning',
});

export const webPluginsCheck: Check = { rules, inspectFiles: inspectWebPlugins };

/**
 * `Runtime` is in Emscripten 1.38.11 and not in 2.0.19, which Unity's manual gives for 2021.2. `Pointer_stringify` went in
 * 1.38.27, but Unity kept a stand-in until 2023.2.
 * https://github.com/kou-yeung/WebGLInput/issues/63
 */
const DROPPED_HELPERS = [
  {
    name: 'Runtime',
    call: /(?<![\w$.])Runtime\.\w+(?=\s{0,9}\()/,
    since: '2021.2',
    remedy: `Leave out "Runtime."; for dynCall, write {{{ makeDynCall('vi', 'callback') }}}(value)`,
  },
  {
    name: 'Pointer_stringify',
    call: /(?<![\w$.])Pointer_stringify(?=\s{0,9}\()/,
    since: '2023.2',
    remedy: 'Call UTF8ToString, which older Editors have too',
  },
];
/** `dynCall(…)`, `Module.dynCall_vi(…)`, `Module['dynCall_vi']`, or `dynCall` as the last resort of a `? :`. */
const DYNAMIC_CALL =
  /(?:(?<![\w$.]|function\s)|Module\.)dynCall(?:_\w+)?\s{0,9}\((?![\w\s,]{0,200}\)\s{0,9}\{)|Module\[['"]dynCall|\.dynCall\s{0,9}:\s{0,9}dynCall\b/;
/** The package tests for the helper, supplies it, or knows the table. */
const HAS_OTHER_WAY =
  /makeDynCall|getWasmTableEntry|wasmTable|typeof[\s(]{1,9}(Module\.|Module\[['"])?dynCall|function\s{1,9}dynCall|(var|let|const)\s{1,9}dynCall\w*\s{0,9}=|\$dynCall/;
const APPLE_BINARY = /\.(a|dylib)$|\.(xc)?framework\//i;

function inspectWebPlugins(context: PackageContext): FileInspector {
  const files = [...context.staged.files.values()].filter(({ path }) => !isHidden(path));
  const scripts = files
    .filter(({ path }) => /\.js(lib|pre)$/i.test(path))
    .map((file) => ({ path: file.path, code: withoutComments(nativeSourceOf(file)) }));
  if (scripts.length === 0) return {};
  checkHelpers(scripts, context);
  checkDynamicCalls(scripts, context);

  const webOnly = new Set(
    scripts.flatMap(({ path, code }) => (/\.jslib$/i.test(path) ? functionsDefinedIn(code) : [])),
  );
  // Any mention in other native code counts, since a macro can define a function.
  for (const file of files.filter(({ path }) => /\.(c|cc|cpp|h|m|mm|swift)$/i.test(path))) {
    for (const [word] of nativeSourceOf(file).matchAll(/\w+/g)) webOnly.delete(word);
  }
  const hasAppleBinary = files.some(
    ({ path }) => APPLE_BINARY.test(path) && !/web|wasm/i.test(parentOf(path)),
  );
  return hasAppleBinary ? {} : { script: (source) => checkImports(source, webOnly, context) };
}

function checkHelpers(scripts: { path: string; code: string }[], { staged, grouped }: PackageContext): void {
  for (const { name, call, since, remedy } of DROPPED_HELPERS) {
    const definition = new RegExp(String.raw`(function\s+|\$)${name}\b|\b${name}['"\]]{0,2}\s{0,9}=(?!=)`);
    if (scripts.some(({ code }) => definition.test(code))) continue;
    for (const { path, code } of scripts) {
      const use = call.exec(code);
      // A file that tests for the helper has another way too.
      if (
        !use ||
        new RegExp(String.raw`typeof[\s(]{1,9}(${name}|UTF8ToString|dynCall|Module)\b`).test(code)
      ) {
        continue;
      }
      const message = `It calls ${quote(use[0])}, which WebGL builds lack from Unity ${since} on, so the call throws a ReferenceError. ${remedy}.`;
      grouped.add(`emscripten ${name}`, path, () =>
        finding(rules['plugin-emscripten'], { staged, path }, message, { line: lineAt(code, use.index) }),
      );
    }
  }
}

/**
 * With WebAssembly.Table on, as WebAssembly 2023 forces it, Emscripten makes no `dynCall` functions:
 * https://github.com/mikerochip/unity-websocket/issues/13
 */
function checkDynamicCalls(
  scripts: { path: string; code: string }[],
  { staged, grouped }: PackageContext,
): void {
  if (scripts.some(({ code }) => HAS_OTHER_WAY.test(code))) return;
  for (const { path, code } of scripts) {
    const use = DYNAMIC_CALL.exec(code);
    if (!use) continue;
    const message = `It calls ${quote(/dynCall\w*/.exec(use[0])?.[0])}, which builds with WebAssembly.Table or WebAssembly 2023 lack (from Unity 2023.2), so the call throws there. Write {{{ makeDynCall('vi', 'callback') }}}(value).`;
    grouped.add('emscripten dynCall', path, () =>
      finding(rules['plugin-emscripten'], { staged, path }, message, { line: lineAt(code, use.index) }),
    );
  }
}

function checkImports(
  source: AssemblyScript,
  webOnly: ReadonlySet<string>,
  { grouped }: PackageContext,
): void {
  if (!source.script.text.includes('__Internal')) return;
  const linked = playersOf(source.assembly).filter(
    ({ platform }) => platform === PLATFORMS.ios || platform === PLATFORMS.android,
  );
  const constants = stringConstantsOf(source.script);
  const isInternal = ({ library, isConstant }: NativeImport): boolean => {
    const values = isConstant
      ? constants.filter(({ name }) => name === library).map(({ value }) => value)
      : [library];
    return values.length > 0 && values.every((value) => value === '__Internal');
  };
  const use = nativeImportsOf(source.script).find(
    (each) => isInternal(each) && webOnly.has(each.entry) && source.surelyCompiles(each.at, linked),
  );
  if (!use) return;
  const titles = linked
    .filter((build) => source.surelyCompiles(use.at, [build]))
    .map(({ platform }) => platform.title);
  const message = `Only a .jslib defines ${quote(use.entry)}, but this import compiles for ${titles.join(' and ')} too, where an IL2CPP build then fails to link. Put the import and its calls between "#if UNITY_WEBGL" and "#endif".`;
  grouped.add('web only', source.place.path, () => source.finding(rules['plugin-web-only'], use.at, message));
}

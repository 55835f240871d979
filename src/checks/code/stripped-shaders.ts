import { KIB } from '../../base/limits.js';
import { quote } from '../../base/phrases.js';
import type { Script } from '../../formats/csharp/lexer.js';
import { copyString, decodeText, lineAt } from '../../formats/text/encoding.js';
import { readMeta } from '../../formats/unity/meta.js';
import { isHidden, isInEditorFolder, isMeta, META } from '../../formats/unity/paths.js';
import { assetFormatOf, textChunksOf } from '../../formats/unity/references.js';
import { isInSamples } from '../../formats/unity/samples.js';
import { shaderNameIn } from '../../formats/unity/shader.js';
import type { StagedPackage } from '../../stage/staged-package.js';
import { sliceOf } from '../../system/files/staged-file.js';
import type { Check, FileInspector, PackageContext } from '../check.js';
import { defineRules, finding } from '../finding.js';
import { playersOf } from './assembly.js';

const rules = defineRules({ 'shader-stripped': 'warning' });

export const strippedShadersCheck: Check = { rules, inspectFiles: inspectShaderFinds };

/** `Shader.Find("…")` or `Shader.Find(Names.Blur)`. */
const FIND = /\bShader\.Find\(\s{0,99}(?:@?(")|(?:\w{1,99}\.){0,9}(\w{1,99})\s{0,9}\))/dg;
/** What a script that puts shaders into builds has to use, and what a page that tells users to do so says. */
const KEEPS_SHADERS =
  /Always ?Included ?Shaders|Preloaded ?Shaders|ShaderVariantCollection|SetPreloadedAssets|IPreprocessBuild|BuildPlayerProcessor/i;
const NOT_IN_PLAYERS = /(^|\/)Tests?\//i;

/**
 * A build holds only the shaders that something refers to, while the Editor finds them all.
 * https://github.com/kirevdokimov/Unity-UI-Rounded-Corners/issues/26
 */
function inspectShaderFinds({ staged, findings }: PackageContext): FileInspector {
  const shaders = unprotectedShadersOf(staged);
  if (shaders.size === 0) return {};
  const finds: { argument: string; isLiteral: boolean; path: string; line: number }[] = [];
  const constants = new Map<string, Set<string>>();
  let hasBuildHook = false;
  return {
    script(source) {
      const { script } = source;
      hasBuildHook ||= /Shader|Preload|Build/.test(script.text) && KEEPS_SHADERS.test(script.text);
      for (const { at, end } of script.literals) {
        const value = script.text.slice(at, end);
        if (!shaders.has(value)) continue;
        const name = /(\w+)\s*=>?\s*@?"$/.exec(script.code.slice(Math.max(0, at - 120), at))?.[1];
        if (name) {
          constants.set(copyString(name), (constants.get(name) ?? new Set<string>()).add(copyString(value)));
        }
      }
      if (!script.code.includes('Shader.Find')) return;
      for (const { index: at, indices, 2: name } of script.code.matchAll(FIND)) {
        if (!source.surelyCompiles(at, playersOf(source.assembly)) || isSavedIn(script, at)) continue;
        const start = indices?.[1]?.[1] ?? 0;
        const argument = copyString(name ?? script.text.slice(start, script.text.indexOf('"', start)));
        finds.push({
          argument,
          isLiteral: name === undefined,
          path: source.place.path,
          line: lineAt(script.text, at),
        });
      }
    },
    finish() {
      if (hasBuildHook) return;
      for (const [name, shader] of shaders) {
        const find = finds.find(({ argument, isLiteral }) =>
          isLiteral ? argument === name : constants.get(argument)?.has(name),
        );
        if (!find || isInSamples(find.path) || isKeptByAsset(name, shader, staged)) continue;
        const message = `It looks for the shader ${quote(name)} by name, but nothing in the package puts ${quote(shader)} into builds, so it works in the Editor and is missing in players. Move that file, with its meta, into a folder named Resources.`;
        findings.push(
          finding(rules['shader-stripped'], { staged, path: find.path }, message, { line: find.line }),
        );
      }
    },
  };
}

/** The path of each shader outside `Resources`, by its name. */
function unprotectedShadersOf({ files }: StagedPackage): Map<string, string> {
  const shaders = new Map<string, string>();
  const inResources: string[] = [];
  for (const file of files.values()) {
    const { path } = file;
    if (!/\.shader$/i.test(path) || isHidden(path) || isInSamples(path)) continue;
    const name = shaderNameIn(decodeText(sliceOf(file, 0, 8 * KIB)).text);
    if (name === undefined) continue;
    if (/(^|\/)Resources\//i.test(path) && !isInEditorFolder(path)) inResources.push(name);
    else shaders.set(copyString(name), path);
  }
  for (const name of inResources) shaders.delete(name);
  return shaders;
}

/** A serialized field that is filled in the Editor takes the shader into the user's own asset. */
function isSavedIn({ code }: Script, at: number): boolean {
  const variable = /(\w+)\s*(\?\?)?=\s*$/.exec(code.slice(Math.max(0, at - 120), at))?.[1];
  return (
    variable !== undefined &&
    new RegExp(String.raw`(SerializeField[^;{}]{0,200}|public\s+)\bShader\s+${variable}\s*[;=]`).test(code)
  );
}

/** A material, a script's default reference, another shader's `UsePass`, or a README that leaves it to users. */
function isKeptByAsset(name: string, shader: string, { files }: StagedPackage): boolean {
  const meta = files.get(shader + META);
  const guid = meta && readMeta(meta).guid;
  return [...files.values()].some((file) => {
    const { path } = file;
    const has = (test: (text: string) => boolean): boolean => [...textChunksOf(file)].some(test);
    if (/\.md$/i.test(path)) return has((text) => KEEPS_SHADERS.test(text));
    if (
      path === shader ||
      file === meta ||
      isHidden(path) ||
      isInSamples(path) ||
      NOT_IN_PLAYERS.test(path)
    ) {
      return false;
    }
    if (!isMeta(path) && (assetFormatOf(file) ?? 'binary') === 'binary') return false;
    return has(
      (text) =>
        text.includes(guid ?? '\0') || text.includes(`"${name}/`) || text.includes(`allback "${name}"`),
    );
  });
}

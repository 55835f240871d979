import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { quote } from '../../base/phrases.js';
import { readManagedAssembly } from '../../formats/binaries/dll-metadata.js';
import { nativeImportsOf, stringConstantsOf } from '../../formats/csharp/native-imports.js';
import { listedDllsOf } from '../../formats/unity/compilation.js';
import { readMeta } from '../../formats/unity/meta.js';
import { baseName, isHidden, isInsidePlugin, isMeta, META } from '../../formats/unity/paths.js';
import { isImportedDll } from '../../formats/unity/plugin-settings.js';
import { assetFormatOf, guidsIn, textChunksOf } from '../../formats/unity/references.js';
import { isInSamples } from '../../formats/unity/samples.js';
import type { StagedPackage } from '../../stage/staged-package.js';
import { fileAt } from '../../system/files/staged-file.js';
import { isFile, isFolder, toPosix } from '../../system/files/workspace.js';
import type { Check, FileInspector, PackageContext } from '../check.js';
import { defineRules, finding } from '../finding.js';

const rules = defineRules({ 'file-needed': 'error' });

export const neededFilesCheck: Check = { rules, inspectFiles: inspectNeeds };

const LIBRARY = /\.(dll|so|dylib|bundle|a|jslib|framework|xcframework)$/i;
/** These are linked into the player, and imported as "__Internal". */
const LINKED_IN = /\.(a|jslib|framework|xcframework)$/i;
const INTERNAL = '__internal';

/** A file that is on disk with its meta, but that an ignore rule keeps from shipping. */
interface Dropped {
  path: string;
  rule: string;
  /** Set if its meta ships. */
  guid: string | undefined;
}

/** A built file is often in `.gitignore`, which npm's rules obey too. A meta shows that the author means it to be there. */
function inspectNeeds({ staged, collection, findings }: PackageContext): FileInspector {
  const dropped = droppedFrom(staged);
  if (dropped.length === 0) return {};
  /** The first file that needs it, by a library's or an assembly's name, or by a GUID. */
  const needs = new Map<string, string>();
  const note = (key: string, path: string): unknown => needs.has(key) || needs.set(key, path);
  const constants: { name: string; value: string }[] = [];
  const imports: { library: string; isConstant: boolean; path: string }[] = [];

  return {
    script(source) {
      constants.push(...stringConstantsOf(source.script));
      for (const { library, isConstant, at } of nativeImportsOf(source.script)) {
        if (source.mayCompile(at, source.assembly.builds)) {
          imports.push({ library, isConstant, path: source.place.path });
        }
      }
    },
    asset(file) {
      if (isInSamples(file.path)) return;
      const references = isImportedDll(file.path) ? readManagedAssembly(file)?.references : [];
      for (const name of references ?? []) note(`${name}.dll`.toLowerCase(), file.path);
      const form = assetFormatOf(file);
      if (!form || form === 'binary') return;
      for (const text of textChunksOf(file)) {
        for (const { target, isCertain } of guidsIn(text)) if (isCertain) note(target, file.path);
      }
    },
    finish() {
      for (const { library, isConstant, path } of imports) {
        const names = isConstant
          ? constants.filter(({ name }) => name === library).map(({ value }) => value)
          : [library];
        for (const name of names) note(libraryNameOf(name), path);
      }
      for (const definition of collection.definitions.filter((each) => each.staged === staged)) {
        for (const name of listedDllsOf(definition) ?? []) note(name.toLowerCase(), definition.path);
      }
      for (const { path, rule, guid } of dropped) {
        const user = [guid, ...namesOf(path, staged)].map((key) => needs.get(key ?? '')).find(Boolean);
        if (user === undefined) continue;
        const message = `${quote(user)} needs this, but it is left out by ${rule}. Change that rule, or put a .npmignore beside a .gitignore, which it then replaces.`;
        findings.push(finding(rules['file-needed'], { staged, path }, message));
      }
    },
  };
}

function droppedFrom({ leftOut, excluded, directory, files }: StagedPackage): Dropped[] {
  const isExcluded = new Set(excluded);
  return [...leftOut].flatMap(([top, rule]) => {
    if (isMeta(top) || isHidden(top) || isInSamples(top) || isExcluded.has(top) || files.has(top)) return [];
    if (!isFile(join(directory, top + META))) return [];
    // A folder whose own meta is left out too was meant to go, as tests are.
    const isSearched = files.has(top + META) && isFolder(join(directory, top));
    const below = isSearched ? readdirSync(join(directory, top), { recursive: true, encoding: 'utf8' }) : [];
    const libraries = below
      .map((name) => `${top}/${toPosix(name)}`)
      .filter((path) => LIBRARY.test(path) && !isInsidePlugin(path) && isFile(join(directory, path + META)));
    const guid =
      files.has(top + META) && !isSearched ? readMeta(fileAt(join(directory, top + META))).guid : undefined;
    return [{ path: top, rule, guid }, ...libraries.map((path) => ({ path, rule, guid: undefined }))];
  });
}

/** The names by which code can need a library. It has none if another file that ships can stand in for it. */
function namesOf(path: string, { files }: StagedPackage): string[] {
  const name = baseName(path).toLowerCase();
  const shipped = [...files.keys()].filter((other) => !isHidden(other) && !isMeta(other));
  if (!LIBRARY.test(name) || shipped.some((other) => baseName(other).toLowerCase() === name)) return [];
  const standIn = name.endsWith('.jslib') ? /\.(jslib|bc|c|cpp)$/i : /\.(a|c|cpp|m|mm|swift)$|framework\//i;
  const isOnlyLinkedIn = LINKED_IN.test(name) && !shipped.some((other) => standIn.test(other));
  return [name, libraryNameOf(name), ...(isOnlyLinkedIn ? [INTERNAL] : [])];
}

/** `DllImport("n")` finds `n.dll` and `libn.so`, and may itself have the prefix or the extension. */
function libraryNameOf(name: string): string {
  return baseName(name).toLowerCase().replace(LIBRARY, '').replace(/^lib/, '');
}

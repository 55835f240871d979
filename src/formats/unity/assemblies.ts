import { LIMITS } from '../../base/limits.js';
import type { StagedFile } from '../../system/files/staged-file.js';
import { textOf } from '../text/encoding.js';
import {
  firstValuesIn,
  listOrEmpty,
  parseJsonObject,
  stringOrNothing,
  stringsOf,
  type JsonDocument,
  type JsonObject,
} from '../text/json.js';
import { readMeta } from './meta.js';
import { ancestorsOf, META, needsMeta, parentOf } from './paths.js';

export const TEST_RUNNERS = ['UnityEngine.TestRunner', 'UnityEditor.TestRunner'];

/** An `.asmdef`, or an `.asmref`, which adds its folder to another assembly. */
export interface AssemblyDefinition extends JsonDocument {
  path: string;
  isReference: boolean;
  /** Undefined for an `.asmref`. */
  name: string | undefined;
  guid: string | undefined;
  /** Names or `GUID:` references. An `.asmref` has one. */
  references: string[];
}

export function readDefinitions(files: Map<string, StagedFile>): AssemblyDefinition[] {
  return [...files.values()]
    .filter(({ path }) => /\.asm(def|ref)$/i.test(path) && isCompiled(path))
    .map((file) => {
      const text = textOf(file, LIMITS.asmdefBytes);
      const parsed = parseJsonObject(text);
      // Of a repeated key, Unity takes the first and JSON.parse the last.
      const document = parsed.problem ? parsed : { ...parsed, data: firstValuesIn(text) };
      const { name, reference } = document.data;
      const isReference = /ref$/i.test(file.path);
      const meta = files.get(file.path + META);
      return {
        ...document,
        path: file.path,
        isReference,
        name: isReference ? undefined : stringOrNothing(name) || undefined,
        guid: meta && readMeta(meta).guid,
        references: isReference ? stringsOf([reference]).filter(Boolean) : referencesIn(document.data),
      };
    });
}

/** The form in which Editors before 2019.2 marked tests. Unity still reads it as today's. */
export function hasLegacyTestMark(data: JsonObject): boolean {
  return listOrEmpty(data['optionalUnityReferences']).length > 0;
}

/**
 * Those that are written, and then those that Unity adds as it reads the file.
 * https://github.com/Unity-Technologies/UnityCsReference/blob/6000.3/Editor/Mono/Scripting/ScriptCompilation/CustomScriptAssembly.cs
 */
function referencesIn(data: JsonObject): string[] {
  const written = stringsOf(data['references']).filter(Boolean);
  const renamed = written
    .filter((name) => /^Unity\.RenderPipelines\.Lightweight\.(Runtime|Editor)$/.test(name))
    .map((name) => name.replace('Lightweight', 'Universal'));
  const added = [...renamed, ...(hasLegacyTestMark(data) ? TEST_RUNNERS : [])];
  return [...written, ...added.filter((name) => !written.includes(name))];
}

export function isScript(path: string): boolean {
  return /\.cs$/i.test(path) && isCompiled(path);
}

function isCompiled(path: string): boolean {
  return needsMeta(path, false) && !/(^|\/)(StreamingAssets|WebGLTemplates)\//i.test(path);
}

/** Finds the definition that a script belongs to: the nearest in its folder or above. */
export function ownerFinder<T extends AssemblyDefinition>(
  definitions: T[],
): (script: string) => T | undefined {
  const byFolder = new Map(definitions.map((definition) => [parentOf(definition.path), definition]));
  return (script) => byFolder.get(ancestorsOf(script).find((folder) => byFolder.has(folder)) ?? '');
}

/** Finds the assembly that a reference means. Undefined is normal: it may be in any other package, or optional. */
export function referenceResolver<T extends AssemblyDefinition>(
  definitions: T[],
): (reference: string) => T | undefined {
  const known = new Map<string, T>();
  for (const definition of definitions.toReversed()) {
    if (definition.name === undefined) continue;
    known.set(definition.name, definition);
    if (definition.guid) known.set(`guid:${definition.guid}`, definition);
  }
  return (reference) => known.get(normalReference(reference));
}

/** The assembly of the scripts under a definition: an `.asmdef` itself, or the one that an `.asmref` names. */
export function assemblyJoinedBy<T extends AssemblyDefinition>(
  owner: T | undefined,
  resolve: (reference: string) => T | undefined,
): T | undefined {
  return owner?.isReference ? resolve(owner.references[0] ?? '') : owner;
}

/** Only the `GUID:` form ignores case. */
export function normalReference(reference: string): string {
  return /^guid:/i.test(reference) ? reference.toLowerCase() : reference;
}

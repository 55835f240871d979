import { quote } from '../../base/phrases.js';
import { lineAt } from '../../formats/text/encoding.js';
import { isEditorOnly, isImplicitReference, withInputSystem } from '../../formats/unity/compilation.js';
import { minimumEditorOf } from '../../formats/unity/editor-version.js';
import {
  bestProviderOf,
  packageNamespaceOf,
  providersOf,
  TEXT_MESH_PRO,
  type UnityAssembly,
} from '../../formats/unity/facts.js';
import { needsAtLeast } from '../../formats/unity/manifest.js';
import type { Check, PackageContext } from '../check.js';
import { defineRules, jsonFix, type StagedDefinition } from '../finding.js';
import { playersOf, type AssemblyScript } from './assembly.js';
import { addMissingDependency } from './missing-dependency.js';
import type { Fix } from '../../base/fix.js';
import type { Finding } from '../../base/finding.js';

const rules = defineRules({
  'asmdef-reference-missing': 'error',
  'asmdef-test': 'error',
});

export const namespacesCheck: Check = {
  rules,
  inspectFiles: (context) => ({ script: (source) => checkNamespaces(source, context) }),
};

const ROOTS = '(?:TMPro|Cinemachine|Newtonsoft|NUnit|Mono|Unity(?:Engine|Editor)?)';
/**
 * A dotted name such as `Unity.Mathematics.math`, but not `My.Unity.X` or `namespace Unity.X`. The pattern starts with
 * the root and only then checks what stands before it, because searching for plain words is much faster.
 */
const DOTTED = new RegExp(String.raw`${ROOTS}\b(?<!(?:[\w.@]|namespace\s{1,9})${ROOTS})(?:\.\w+)*`, 'g');
const TEST_PACKAGES = ['com.unity.test-framework', 'com.unity.ext.nunit'];
const TEST_RUNNER_TYPE = /\[\s{0,9}Unity(Test|SetUp|TearDown|Platform)\b|\bLogAssert\./g;

/** Whether the namespaces of Unity's packages that a script uses are installed, and referred to by its assembly. */
function checkNamespaces(source: AssemblyScript, context: PackageContext): void {
  const editor = minimumEditorOf(context.staged.manifest.data) ?? 0;
  const { code } = source.script;
  const withInput = code.includes('InputSystem') ? withInputSystem(source.assembly.builds) : [];
  const settled = new Set<string>();
  for (const { index: at, 0: dotted } of code.matchAll(DOTTED)) {
    const namespace = packageNamespaceOf(dotted, editor);
    if (namespace === undefined || settled.has(namespace)) continue;
    const surelyCompiles = source.surelyCompiles(at);
    if (!surelyCompiles && !(namespace.includes('InputSystem') && source.surelyCompiles(at, withInput))) {
      continue;
    }
    if (dotted !== namespace) settled.add(namespace);
    // A DLL with a namespace below this one makes a bare `using` compile, and nothing more.
    const seesDlls = dotted === namespace && source.assembly.definition.data['overrideReferences'] !== true;
    const providers = providersOf(namespace).filter(
      ({ guid, namespaces }) =>
        guid !== undefined || seesDlls || namespaces.includes(namespace) || !namespace.startsWith('Unity.'),
    );
    if (TEST_PACKAGES.includes(providers[0]?.package ?? '')) checkTestCode(source, at, context);
    else checkProviders(source, { at, namespace, providers, surelyCompiles }, context);
  }
}

interface NamespaceUse {
  at: number;
  namespace: string;
  providers: UnityAssembly[];
  /** False if it compiles only under the Input System setting, which users rarely have without its package. */
  surelyCompiles: boolean;
}

function checkProviders(
  source: AssemblyScript,
  { at, namespace, providers, surelyCompiles }: NamespaceUse,
  context: PackageContext,
): void {
  const { definition, unityAssemblies, hasUnknownReferences } = source.assembly;
  const { installed, grouped, declarations } = context;
  const usable = providers.filter(
    ({ editorOnly }) => !editorOnly || isEditorOnly(definition) || namespace.includes('Editor'),
  );
  const isImplicit = ({ name, guid }: UnityAssembly): boolean =>
    guid === undefined || isImplicitReference(name, definition);
  const referenced = providers.filter(
    (provider) => isImplicit(provider) || unityAssemblies.includes(provider),
  );
  const isMissing = surelyCompiles && installed.isComplete && !isSupplied(namespace, providers, context);
  if (!isMissing && referenced.length > 0) return;
  const [root = ''] = namespace.split('.');
  const isOwn = declarations
    .around(source.assembly)
    .some((names) => names.hasNamespace(namespace) || (namespace === root && names.hasInPlayers(root)));
  const best = bestProviderOf(namespace, referenced.length > 0 ? referenced : usable);
  if (!best || isOwn || shipsDllFor(namespace, context)) return;

  if (isMissing) {
    const supplier = root === 'TMPro' ? TEXT_MESH_PRO : best.package;
    addMissingDependency(context, {
      name: supplier,
      how: `uses ${quote(namespace)}`,
      path: source.place.path,
      lineOf: () => lineAt(source.script.text, at),
    });
  }
  if (referenced.length > 0) return;
  const message = `It uses ${quote(namespace)}, but ${quote(definition.name)} does not refer to that assembly, so it does not compile${surelyCompiles ? '' : ' where the Input System is on'}. Add ${quote(best.name)} to "references" in ${quote(definition.path)}.`;
  // An assembly or DLL that is not known here could declare the namespace too.
  grouped.add(`reference ${definition.path} ${best.name}`, source.place.path, () =>
    source.finding(rules['asmdef-reference-missing'], at, message, {
      unsure: hasUnknownReferences || !installed.isComplete,
      fix: hasUnknownReferences ? undefined : referenceFix(definition, best),
    }),
  );
}

/** In the form that the asmdef's other references have. */
function referenceFix(definition: StagedDefinition, { name, guid }: UnityAssembly): Fix {
  const value = definition.references[0]?.startsWith('GUID:') ? `GUID:${guid}` : name;
  return jsonFix(definition, { action: 'add', at: ['references'], value });
}

function isSupplied(namespace: string, providers: UnityAssembly[], { installed }: PackageContext): boolean {
  if (namespace.startsWith('TMPro')) return installed.names.has(TEXT_MESH_PRO);
  const library = /^(Newtonsoft|Mono\.Cecil)/.exec(namespace)?.[0].split('.').at(-1)?.toLowerCase();
  return (
    providers.some((provider) => installed.names.has(provider.package)) ||
    (library !== undefined && [...installed.names].some((name) => name.includes(library)))
  );
}

function shipsDllFor(namespace: string, { dllNames }: PackageContext): boolean {
  const [library = ''] = namespace.replace(/^Unity(Engine|Editor)?\./, '').split('.');
  return dllNames.some((name) => name.includes(library));
}

/** A test assembly without the mark that Unity goes by. */
function checkTestCode(
  source: AssemblyScript,
  at: number,
  { staged, grouped, dllNames }: PackageContext,
): void {
  const players = playersOf(source.assembly);
  if (!source.surelyCompiles(at, players) || dllNames.some((name) => /nunit/i.test(name))) return;
  const { definition } = source.assembly;
  // The NUnit of Unity 6 reaches players, but the test runner never does.
  const runner = [...source.script.code.matchAll(TEST_RUNNER_TYPE)].find(({ index }) =>
    source.surelyCompiles(index, players),
  );
  if (!runner && needsAtLeast(staged.manifest.data, 6000)) return;
  const message = `${quote(definition.name)} holds tests, but Unity takes it for ordinary code: it compiles for every user and enters player builds, which ${runner ? 'lack the test runner' : 'may lack NUnit'}. Add "UNITY_INCLUDE_TESTS" to "defineConstraints" in ${quote(definition.path)}.`;
  // In an assembly that is not for tests alone, the constraint would take the other code away too.
  const fix = /Tests?(?![a-z])|\btests?\b/.test(`${definition.name} ${definition.path}`)
    ? jsonFix(definition, { action: 'add', at: ['defineConstraints'], value: 'UNITY_INCLUDE_TESTS' })
    : undefined;
  const make = (): Finding =>
    source.finding(rules['asmdef-test'], runner?.index ?? at, message, { unsure: !runner, fix });
  grouped.add(`test ${definition.path}`, source.place.path, make, runner ? 1 : 0);
}

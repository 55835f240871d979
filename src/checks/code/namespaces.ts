import { quote } from '../../phrases.js';
import { lineAt } from '../../text/encoding.js';
import { editorOf, isEditorOnly, withInputSystem } from '../../unity/compilation.js';
import { packageNamespaceOf, providersOf, TEXT_MESH_PRO, type UnityAssembly } from '../../unity/facts.js';
import { needsAtLeast } from '../../unity/manifest.js';
import { addMissingDependency, type Inspection } from '../inspection.js';
import { playersOf, type Unit } from './assembly.js';
import { hasNamespace } from './declared.js';

const ROOTS = '(?:TMPro|Cinemachine|Newtonsoft|NUnit|Mono|Unity(?:Engine|Editor)?)';
/** It looks behind only after a hit, which lets the search skip through a script. */
const DOTTED = new RegExp(String.raw`${ROOTS}\b(?<!(?:[\w.@]|namespace\s{1,9})${ROOTS})(?:\.\w+)*`, 'g');
const TEST_PACKAGES = ['com.unity.test-framework', 'com.unity.ext.nunit'];
const TEST_RUNNER_TYPE = /\[\s{0,9}Unity(Test|SetUp|TearDown|Platform)\b|\bLogAssert\./g;

/** Whether the namespaces of Unity's packages that a script uses are installed, and referred to by its assembly. */
export function checkNamespaces(unit: Unit, inspection: Inspection): void {
  const editor = editorOf(inspection.staged.manifest.data) ?? 0;
  const { code } = unit.script;
  const withInput = code.includes('InputSystem') ? withInputSystem(unit.assembly.builds) : [];
  const settled = new Set<string>();
  for (const { index: at, 0: dotted } of code.matchAll(DOTTED)) {
    const namespace = packageNamespaceOf(dotted, editor);
    if (namespace === undefined || settled.has(namespace)) continue;
    const isLive = unit.isLive(at);
    if (!isLive && !(namespace.includes('InputSystem') && unit.isLive(at, withInput))) continue;
    settled.add(namespace);
    const providers = providersOf(namespace);
    if (TEST_PACKAGES.includes(providers[0]?.package ?? '')) checkTestCode(unit, at, inspection);
    else checkProviders(unit, { at, namespace, providers, isLive }, inspection);
  }
}

interface NamespaceUse {
  at: number;
  namespace: string;
  providers: UnityAssembly[];
  /** False if it compiles only under the Input System setting, which users rarely have without its package. */
  isLive: boolean;
}

function checkProviders(
  unit: Unit,
  { at, namespace, providers, isLive }: NamespaceUse,
  inspection: Inspection,
): void {
  const { definition, unitys, hasStrangers } = unit.assembly;
  const { installed, causes, declarations } = inspection;
  const usable = providers.filter(
    ({ editorOnly }) => !editorOnly || isEditorOnly(definition) || namespace.includes('Editor'),
  );
  const isImplicit = ({ name, guid }: UnityAssembly): boolean =>
    guid === undefined ||
    (/^Unity(Engine|Editor)\.UI$/.test(name) && definition.data['noEngineReferences'] !== true);
  const referenced = providers.filter((provider) => isImplicit(provider) || unitys.includes(provider));
  const isMissing = isLive && installed.isComplete && !isSupplied(namespace, providers, inspection);
  if (!isMissing && referenced.length > 0) return;
  const [root = ''] = namespace.split('.');
  const isOwn = declarations
    .around(unit.assembly)
    .some(
      ({ namespaces, inPlayers }) =>
        hasNamespace(namespaces, namespace) || (namespace === root && inPlayers.has(root)),
    );
  const best = bestOf(namespace, referenced.length > 0 ? referenced : usable);
  if (!best || isOwn || shipsDllFor(namespace, inspection)) return;

  if (isMissing) {
    const supplier = root === 'TMPro' ? TEXT_MESH_PRO : best.package;
    addMissingDependency(inspection, supplier, `uses ${quote(namespace)}`, unit.place.path, () =>
      lineAt(unit.script.text, at),
    );
  }
  if (referenced.length > 0) return;
  const message = `It uses ${quote(namespace)}, but ${quote(definition.name)} does not refer to that assembly, so it does not compile${isLive ? '' : ' where the Input System is on'}. Add ${quote(best.name)} to "references" in ${quote(definition.path)}.`;
  // An assembly or DLL that is not known here could declare the namespace too.
  causes.add(`reference ${definition.path} ${best.name}`, unit.place.path, () =>
    unit.finding('asmdef-reference-missing', at, message, hasStrangers || !installed.isComplete),
  );
}

/** The assembly named most like the namespace, and else the plainest. */
function bestOf(namespace: string, providers: UnityAssembly[]): UnityAssembly | undefined {
  const words = namespace.split('.');
  const score = ({ name, namespaces }: UnityAssembly): number =>
    1000 * Number(namespaces.includes(namespace)) +
    100 * name.split('.').filter((word) => words.includes(word)).length -
    name.length;
  return providers.toSorted((a, b) => score(b) - score(a))[0];
}

function isSupplied(namespace: string, providers: UnityAssembly[], { installed }: Inspection): boolean {
  if (namespace.startsWith('TMPro')) return installed.names.has(TEXT_MESH_PRO);
  const library = /^(Newtonsoft|Mono\.Cecil)/.exec(namespace)?.[0].split('.').at(-1)?.toLowerCase();
  return (
    providers.some((provider) => installed.names.has(provider.package)) ||
    (library !== undefined && [...installed.names].some((name) => name.includes(library)))
  );
}

function shipsDllFor(namespace: string, { dllNames }: Inspection): boolean {
  const [library = ''] = namespace.replace(/^Unity(Engine|Editor)?\./, '').split('.');
  return dllNames.some((name) => name.includes(library));
}

/** A test assembly without the mark that Unity goes by. */
function checkTestCode(unit: Unit, at: number, { staged, causes, dllNames }: Inspection): void {
  const players = playersOf(unit.assembly);
  if (!unit.isLive(at, players) || dllNames.some((name) => /nunit/i.test(name))) return;
  const { definition } = unit.assembly;
  // The NUnit of Unity 6 reaches players, but the test runner never does.
  const runner = [...unit.script.code.matchAll(TEST_RUNNER_TYPE)].find(({ index }) =>
    unit.isLive(index, players),
  );
  if (!runner && needsAtLeast(staged.manifest.data, 6000)) return;
  const message = `${quote(definition.name)} holds tests, but Unity takes it for ordinary code: it compiles for every user and enters player builds, which ${runner ? 'lack the test runner' : 'may lack NUnit'}. Add "UNITY_INCLUDE_TESTS" to "defineConstraints" in ${quote(definition.path)}.`;
  if (runner) causes.drop(`maybe test ${definition.path}`);
  else if (causes.has(`test ${definition.path}`)) return;
  causes.add(`${runner ? '' : 'maybe '}test ${definition.path}`, unit.place.path, () =>
    unit.finding('asmdef-test', runner?.index ?? at, message, !runner),
  );
}

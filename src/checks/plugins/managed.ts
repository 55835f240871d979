import type { Finding } from '../../base/finding.js';
import { groupBy } from '../../base/graph.js';
import { quote, quoteSome } from '../../base/phrases.js';
import { readManagedAssembly, type ManagedAssembly } from '../../formats/binaries/dll-metadata.js';
import { isForPlatform, type InstalledPackages } from '../../formats/unity/compilation.js';
import { advisedVersionOf, unityAssembliesCalled } from '../../formats/unity/facts.js';
import { gitUrlsOf } from '../../formats/unity/git-dependencies.js';
import { needsAtLeast } from '../../formats/unity/manifest.js';
import { baseName } from '../../formats/unity/paths.js';
import { PLATFORMS } from '../../formats/unity/platforms.js';
import {
  isEnabledFor,
  isImportedDll,
  isUsed,
  overlap,
  pluginSettingsOf,
  type PluginSettings,
} from '../../formats/unity/plugin-settings.js';
import {
  mayBeProvided,
  UNITY_ASSEMBLY_NAME,
  wrapperPackageOf,
} from '../../formats/unity/provided-assemblies.js';
import type { StagedPackage } from '../../stage/staged-package.js';
import type { Check, Collection } from '../check.js';
import {
  defineRules,
  describePlace,
  finding,
  type PackageLocation,
  type StagedDefinition,
} from '../finding.js';

const rules = defineRules({
  'dll-duplicate': 'error',
  'dll-unity-assembly': 'error',
  'dll-reference': 'warning',
  'dll-unity-package': 'warning',
});

export const managedPluginsCheck: Check = {
  rules,
  checkCollection: checkDlls,
};

interface Dll extends PackageLocation, ManagedAssembly, PluginSettings {}

function* checkDlls({ packages, definitions, installedWith }: Collection): Generator<Finding> {
  const dlls = packages.flatMap(managedDlls);
  for (const sameName of groupBy(dlls, ({ path }) => baseName(path).toLowerCase()).values()) {
    for (const [index, dll] of sameName.entries()) {
      const other = sameName.slice(0, index).find((earlier) => overlap(earlier, dll));
      if (!other) continue;
      const isTolerated = needsAtLeast(dll.staged.manifest.data, 2022.2);
      const effect = isTolerated
        ? 'Unity loads only the one with the higher version'
        : 'Editors before 2022.2 refuse that, and later ones load only one of the two';
      const message = `${describePlace(other, dll)} has the same file name and is enabled for some of the same platforms. ${effect}. Remove one, or give each its own platforms in the Inspector.`;
      // Two packages may be alternatives that nobody installs together.
      yield finding(rules['dll-duplicate'], dll, message, {
        unsure: isTolerated || dll.conditional || other.conditional || other.staged !== dll.staged,
      });
    }
  }
  for (const dll of dlls) {
    const [twin] = unityAssembliesCalled(baseName(dll.path));
    if (twin && isUsed(dll) && dll.defines.length === 0 && twin.package !== dll.staged.manifest.name) {
      const line = `"${twin.package}": "${advisedVersionOf(twin.package, Infinity)}"`;
      const message = `${twin.package} has a DLL of this name, and many projects have that package. Editors before 2022.2 refuse the pair, and later ones load only one. Leave this copy out, and add ${line} to "dependencies".`;
      yield finding(rules['dll-unity-package'], dll, message);
    }
    if (UNITY_ASSEMBLY_NAME.test(dll.name)) {
      yield finding(
        rules['dll-unity-assembly'],
        dll,
        `This is Unity's own ${dll.name}, which clashes with the Editor's copy. Leave it out; in a .csproj, set <Private>false</Private> on the reference.`,
        { unsure: !isUsed(dll) || !dll.isAutoReferenced },
      );
    } else if (isUsed(dll) && dll.validatesReferences) {
      yield* checkReferences(dll, dlls, definitions, installedWith(dll.staged));
    }
  }
}

/** Old metas know nothing of newer platforms, so only these are compared. */
const COMPARED_PLATFORMS = [
  { title: 'the Editor', pluginName: 'Editor', asmdefName: 'Editor' },
  ...(['windows', 'macos', 'linux', 'android', 'ios', 'webgl'] as const).map((name) => PLATFORMS[name]),
];

function* checkReferences(
  dll: Dll,
  dlls: Dll[],
  definitions: StagedDefinition[],
  installed: InstalledPackages,
): Generator<Finding> {
  const { manifest, bundle } = dll.staged;
  const dependencies = [...installed.names, ...Object.keys(gitUrlsOf(manifest.data))].filter(
    (name) => name !== manifest.name,
  );
  const called = <T extends Dll | StagedDefinition>(name: string, all: T[]): T[] =>
    all.filter(
      (each) =>
        each.name?.toLowerCase() === name.toLowerCase() &&
        (each.staged === dll.staged || dependencies.includes(each.staged.manifest.name ?? '')),
    );
  const needs = dll.references
    .filter(
      (name) =>
        !mayBeProvided(name, manifest.data) &&
        !bundle?.supplied.includes(name) &&
        // Many packages bring Unity's copy of these, so one whose dependencies are unknown may too.
        (installed.isComplete || !wrapperPackageOf(name)) &&
        !dependencies.some((dependency) => mayProvide(dependency, name)),
    )
    .map((name) => ({ name, copies: called(name, dlls), asmdefs: called(name, definitions) }));

  const missing = needs
    .filter(({ copies, asmdefs }) => copies.length + asmdefs.length === 0)
    .map(({ name }) => name);
  if (missing.length > 0) {
    const isAnalyzer =
      dll.isAnalyzer ||
      (/analy[sz]er|generator/i.test(dll.name) && missing.includes('Microsoft.CodeAnalysis'));
    const remedy = isAnalyzer
      ? `An analyzer is for the compiler alone: in the Inspector, switch every platform off${dll.isAnalyzer ? '' : ' and give it the label RoslynAnalyzer'}`
      : 'Ship that too, or depend on a package that does';
    const message = installed.isComplete
      ? `${quote(dll.name)} needs ${quoteSome(missing)}, which neither this package, its dependencies, Unity nor .NET Standard seems to have, so Unity may not load it. ${remedy}.`
      : `${quote(dll.name)} needs ${quoteSome(missing)}, which neither this package, Unity nor .NET Standard seems to have. Unless a dependency brings that, which could not be seen, Unity may not load it. ${remedy}.`;
    yield finding(rules['dll-reference'], dll, message);
    return;
  }
  for (const { name, copies, asmdefs } of needs) {
    // Beside a file that has the assembly's name, a player does not take a copy under another. The Editor loads every DLL.
    const fileName = `${name}.dll`.toLowerCase();
    const hasNamed = copies.some(({ path }) => baseName(path).toLowerCase() === fileName);
    const isRenamed = ({ path }: Dll): boolean => hasNamed && baseName(path).toLowerCase() !== fileName;
    const lacking = COMPARED_PLATFORMS.filter(
      ({ pluginName, asmdefName }) =>
        isEnabledFor(dll, pluginName) &&
        !copies.some(
          (copy) => isEnabledFor(copy, pluginName) && (pluginName === 'Editor' || !isRenamed(copy)),
        ) &&
        !asmdefs.some((asmdef) => isForPlatform(asmdef, asmdefName)),
    );
    if (lacking.length === 0 || dll.defines.length > 0) continue;
    const where = lacking.map(({ title }) => title).join(', ');
    const renamed = copies.find(
      (copy) => isRenamed(copy) && lacking.some(({ pluginName }) => isEnabledFor(copy, pluginName)),
    );
    const message = renamed
      ? `${quote(dll.name)} needs ${quote(name)}, which for ${where} is only in ${quote(renamed.path)}, where a player does not look for it. Name that file ${quote(`${name}.dll`)}.`
      : `${quote(dll.name)} needs ${quote(name)}, which is switched off for ${where}, so it fails there. In the Inspector, switch that on there too, or this DLL off.`;
    yield finding(rules['dll-reference'], dll, message);
    return;
  }
}

function managedDlls(staged: StagedPackage): Dll[] {
  return [...staged.files.values()].flatMap((file) => {
    const { path } = file;
    const assembly = isImportedDll(path) && readManagedAssembly(file);
    return assembly ? { staged, path, ...assembly, ...pluginSettingsOf(path, staged.files) } : [];
  });
}

/** Guesses from its name whether a dependency holds an assembly, since its files are not at hand: com.unity.nuget.newtonsoft-json for Newtonsoft.Json. */
function mayProvide(dependency: string, assembly: string): boolean {
  const letters = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');
  const [family = ''] = assembly.split('.');
  if (/^(System|Microsoft)$/.test(family)) {
    return dependency.startsWith('org.nuget.') || letters(dependency).includes(letters(assembly));
  }
  return letters(dependency).includes(letters(family));
}

import type { Finding } from '../../base/finding.js';
import { distinctBy } from '../../base/graph.js';
import { quote, quoteSome } from '../../base/phrases.js';
import type { Library } from '../../formats/nuget/restore.js';
import type { InstalledPackages } from '../../formats/unity/compilation.js';
import { minimumEditorOf } from '../../formats/unity/editor-version.js';
import { MANIFEST } from '../../formats/unity/manifest.js';
import { baseName } from '../../formats/unity/paths.js';
import {
  FIRST_WITH_NET_STANDARD_2_1,
  providedAssemblyOf,
  wrapperPackageOf,
} from '../../formats/unity/provided-assemblies.js';
import { asksBelow, unityNuGetNameOf, type DllDecision } from '../../stage/bundle/decisions.js';
import type { BundledClosure } from '../../stage/bundle/record.js';
import type { StagedPackage } from '../../stage/staged-package.js';
import type { Check } from '../check.js';
import { defineRules, finding, type Rule } from '../finding.js';

const rules = defineRules({
  'bundle-dependency': 'error',
  'bundle-version': 'warning',
  'bundle-left-out': 'warning',
  'bundle-licence': 'warning',
});

export const bundleCheck: Check = {
  rules,
  checkPackage: ({ staged, installed }) => checkBundle(staged, installed),
};

/** What the rules about one package's bundle share. */
interface BundleContext {
  staged: StagedPackage;
  installed: InstalledPackages;
  report: (rule: Rule, message: string) => Finding;
}

/** What may go wrong for the users of what `bundle` has added. The findings point at the manifest. */
export function checkBundle(staged: StagedPackage, installed: InstalledPackages): Finding[] {
  const { bundle } = staged;
  if (!bundle) return [];
  const report = (rule: Rule, message: string): Finding =>
    finding(rule, { staged, path: MANIFEST }, message, { unsure: !installed.isComplete });
  const findings = [
    ...bundle.unconstrainedMetas.map(({ path, constraint }) =>
      report(
        rules['bundle-version'],
        `${quote(path)} lacks the define constraint ${constraint}, so the DLL collides with the copy in later Editors. Add it in the Inspector.`,
      ),
    ),
    ...(bundle.notices?.withoutLicenceText.length
      ? [
          report(
            rules['bundle-licence'],
            `These NuGet packages hold no licence text, so ${quote(bundle.notices.path)} can only name their terms: ${quoteSome(bundle.notices.withoutLicenceText)}. Most licences ask for the text; put it in a "Third Party Notices.md" of your own, under each package's name.`,
          ),
        ]
      : []),
    ...bundle.closures.flatMap((closure) => [...checkLibrary(closure, { staged, installed, report })]),
  ];
  return distinctBy(findings, ({ message }) => message);
}

function* checkLibrary(
  { built: { file, restore }, dlls, used }: BundledClosure,
  context: BundleContext,
): Generator<Finding> {
  const { staged, report } = context;
  const manifest = staged.manifest.data;
  const fileNames = new Set([...staged.files.keys()].map(baseName));
  const editor = minimumEditorOf(manifest);
  if (restore.standard === '2.1' && editor !== undefined && editor < FIRST_WITH_NET_STANDARD_2_1) {
    yield report(
      rules['bundle-version'],
      `${quote(file.path)} is built for .NET Standard 2.1, which Editors before 2021.2 cannot use, but "unity" admits ${editor.toFixed(1)}. Raise it to "2021.2", or build for netstandard2.0.`,
    );
  }
  for (const decision of dlls.filter(({ isNeeded }) => isNeeded)) {
    yield* checkVersion(decision, context);
  }

  const lacking = (filesOf: (library: Library) => string[]): string[] =>
    used
      .filter(
        (library) =>
          filesOf(library).length > 0 &&
          !filesOf(library).some(
            (path) =>
              fileNames.has(baseName(path)) &&
              !library.assemblies.some((asset) => baseName(asset) === baseName(path)),
          ),
      )
      .map(({ id }) => id);
  const [platform, analyzers] = [
    lacking(({ platformFiles }) => platformFiles),
    lacking((library) => library.analyzers),
  ];
  const otherwise = 'or if users can do without, add bundle-left-out to ignore-rules';
  if (platform.length > 0) {
    yield report(
      rules['bundle-left-out'],
      `The native or platform-specific files of ${quoteSome(platform)} are left out, so calls into them fail. Copy those for your platforms into the package, with generate-metas; ${otherwise}.`,
    );
  }
  if (analyzers.length > 0) {
    yield report(
      rules['bundle-left-out'],
      `The analyzers and source generators of ${quoteSome(analyzers)} are left out, so they do not run on users' scripts. Ship them with a meta that has the label RoslynAnalyzer; ${otherwise}.`,
    );
  }
}

function* checkVersion(
  { library, name, supplier }: DllDecision,
  { staged, installed, report }: BundleContext,
): Generator<Finding> {
  const manifest = staged.manifest.data;
  const needs = `The bundle needs ${quote(`${library.id} ${library.version}`)}`;
  const { since = 0, major = Infinity } = providedAssemblyOf(name) ?? {};
  if (!library.isProject && parseInt(library.version) > major) {
    yield report(
      rules['bundle-version'],
      `${needs}, but from ${since.toFixed(1)} Unity's own version ${major} overrides it, and scripts that use the library can fail with CS1705. Build against version ${major}.`,
    );
  }
  const wrapper = wrapperPackageOf(name);
  if (supplier === undefined) return;
  if (supplier === wrapper?.name && !installed.names.has(supplier)) {
    yield report(
      rules['bundle-dependency'],
      `${needs}, which is left out, since a copy would collide with Unity's package. Add "${supplier}": "${wrapper.version}" to "dependencies".`,
    );
  }
  const lowest =
    supplier === wrapper?.name
      ? wrapper.lowest
      : supplier === unityNuGetNameOf(library)
        ? library.version
        : '';
  if (asksBelow(manifest, supplier, lowest)) {
    yield report(
      rules['bundle-version'],
      `${needs}, for which the declared version of ${supplier} is too old. Raise it to ${quote(lowest)}.`,
    );
  }
}

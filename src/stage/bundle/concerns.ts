import type { BuiltLibrary } from '../../nuget/built-library.js';
import type { Library } from '../../nuget/restore.js';
import { quote, quoteSome } from '../../phrases.js';
import type { JsonObject } from '../../text/json.js';
import { editorOf } from '../../unity/compilation.js';
import { baseName } from '../../unity/paths.js';
import { FIRST_WITH_NET_STANDARD_2_1, provisionOf, wrapperOf } from '../../unity/provided-assemblies.js';
import { asksBelow, mirrorOf, type Decisions, type Verdict } from './decisions.js';
import type { Concern } from './record.js';

/** What may go wrong for users of one library's bundle. `fileNames` are those of all that the package ships. */
export function* concernsOf(
  { file, restore }: BuiltLibrary,
  { verdicts, used }: Decisions,
  manifest: JsonObject,
  fileNames: Set<string>,
): Generator<Concern> {
  const editor = editorOf(manifest);
  if (restore.standard === '2.1' && editor !== undefined && editor < FIRST_WITH_NET_STANDARD_2_1) {
    yield {
      rule: 'bundle-version',
      message: `${quote(file.path)} is built for .NET Standard 2.1, which Editors before 2021.2 cannot use, but "unity" admits ${editor.toFixed(1)}. Raise it to "2021.2", or build for netstandard2.0.`,
    };
  }
  for (const verdict of verdicts.filter(({ isNeeded }) => isNeeded)) {
    yield* versionConcerns(verdict, manifest);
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
    yield {
      rule: 'bundle-left-out',
      message: `The native or platform-specific files of ${quoteSome(platform)} are left out, so calls into them fail. Copy those for your platforms into the package, with generate-metas; ${otherwise}.`,
    };
  }
  if (analyzers.length > 0) {
    yield {
      rule: 'bundle-left-out',
      message: `The analyzers and source generators of ${quoteSome(analyzers)} are left out, so they do not run on users' scripts. Ship them with a meta that has the label RoslynAnalyzer; ${otherwise}.`,
    };
  }
}

function* versionConcerns({ library, name, supplier }: Verdict, manifest: JsonObject): Generator<Concern> {
  const needs = `The bundle needs ${quote(`${library.id} ${library.version}`)}`;
  const { since = 0, major = Infinity } = provisionOf(name) ?? {};
  if (!library.isProject && parseInt(library.version) > major) {
    yield {
      rule: 'bundle-version',
      message: `${needs}, but from ${since.toFixed(1)} Unity's own version ${major} overrides it, and scripts that use the library can fail with CS1705. Build against version ${major}.`,
    };
  }
  const wrapper = wrapperOf(name);
  if (supplier === undefined) return;
  if (supplier === wrapper?.name) {
    yield {
      rule: 'bundle-dependency',
      unlessInstalled: supplier,
      message: `${needs}, which is left out, since a copy would collide with Unity's package. Add "${supplier}": "${wrapper.version}" to "dependencies".`,
    };
  }
  const lowest =
    supplier === wrapper?.name ? wrapper.lowest : supplier === mirrorOf(library) ? library.version : '';
  if (asksBelow(manifest, supplier, lowest)) {
    yield {
      rule: 'bundle-version',
      message: `${needs}, for which the declared version of ${supplier} is too old. Raise it to ${quote(lowest)}.`,
    };
  }
}

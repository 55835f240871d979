import { groupBy } from '../../base/graph.js';
import { functionsDefinedIn, NATIVE_SOURCE, nativeSourceOf } from '../../formats/unity/native-sources.js';
import { baseName, isInsidePlugin } from '../../formats/unity/paths.js';
import type { AssetIndex } from './asset-index.js';

const LIBRARY = /\.(dll|so|dylib|bundle|a|framework|xcframework|aar)$/i;

/** Finds the native code behind a `DllImport`. */
export class NativePlugins {
  private readonly libraries: Map<string, string[]>;
  private definers: Map<string, { path: string }[]> | undefined;

  constructor(private readonly index: AssetIndex) {
    const paths = [...index.assets.keys()].filter((path) => LIBRARY.test(path) && !isInsidePlugin(path));
    this.libraries = groupBy(paths, (path) => stemOf(baseName(path)));
  }

  /** Every platform's build of the library, or for `__Internal` the sources that define the function. */
  find(library: string, entry: string): string[] {
    if (library !== '__Internal') return this.libraries.get(stemOf(baseName(library))) ?? [];
    this.definers ??= groupBy(this.definitions(), ({ name }) => name);
    const sources = (this.definers.get(entry) ?? []).map(({ path }) => path);
    const headers = sources
      .map((path) => path.replace(NATIVE_SOURCE, '.h'))
      .filter((path) => this.index.files.has(path));
    return [...sources, ...headers];
  }

  private *definitions(): Generator<{ name: string; path: string }> {
    for (const file of this.index.files.values()) {
      if (!NATIVE_SOURCE.test(file.path)) continue;
      for (const name of functionsDefinedIn(nativeSourceOf(file))) yield { name, path: file.path };
    }
  }
}

/** The runtime tries a name with and without `lib` and an extension. */
function stemOf(name: string): string {
  return name.replace(LIBRARY, '').replace(/^lib/i, '').toLowerCase();
}

import { groupBy } from '../../base/graph.js';
import { MIB } from '../../base/limits.js';
import { textOf } from '../../formats/text/encoding.js';
import { baseName, isInsidePlugin } from '../../formats/unity/paths.js';
import type { AssetIndex } from './asset-index.js';

const LIBRARY = /\.(dll|so|dylib|bundle|a|framework|xcframework|aar)$/i;
const SOURCE = /\.(jslib|c|cc|cpp|m|mm|swift)$/i;
const LONGEST_SOURCE = 16 * MIB;
/** `name: function`, `name(...) {` or Swift's `@_cdecl("name")`. A call or a prototype has no body. */
const DEFINITION =
  /\b(\w{1,200})(?:["']?\s{0,20}:\s{0,20}(?:async\s)?(?:function\b|\([^()]{0,400}\)\s{0,20}=>)|\s{0,20}\((?:[^(){};]|\([^(){};]{0,200}\)){0,800}\)\s{0,80}\{)|@_cdecl\("(\w+)"\)/g;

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
      .map((path) => path.replace(SOURCE, '.h'))
      .filter((path) => this.index.files.has(path));
    return [...sources, ...headers];
  }

  private *definitions(): Generator<{ name: string; path: string }> {
    for (const file of this.index.files.values()) {
      if (!SOURCE.test(file.path) || file.size > LONGEST_SOURCE) continue;
      for (const [, name, exported = ''] of textOf(file, LONGEST_SOURCE).matchAll(DEFINITION)) {
        yield { name: name ?? exported, path: file.path };
      }
    }
  }
}

/** The runtime tries a name with and without `lib` and an extension. */
function stemOf(name: string): string {
  return name.replace(LIBRARY, '').replace(/^lib/i, '').toLowerCase();
}

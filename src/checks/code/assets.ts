import { relative } from 'node:path';
import { cached } from '../../base/cache.js';
import { quote } from '../../base/phrases.js';
import { lineCounter } from '../../formats/text/encoding.js';
import { minimumEditorOf } from '../../formats/unity/editor-version.js';
import { supplierOfGuid, TMP_ESSENTIALS, UGUI } from '../../formats/unity/facts.js';
import { isHidden, parentOf } from '../../formats/unity/paths.js';
import {
  addressesIn,
  assetFormatOf,
  guidsIn,
  isReadWhole,
  textChunksOf,
} from '../../formats/unity/references.js';
import { isInSamples } from '../../formats/unity/samples.js';
import { whyLeftOut } from '../../stage/staged-package.js';
import type { StagedFile } from '../../system/files/staged-file.js';
import { toPosix } from '../../system/files/workspace.js';
import type { Check, FileInspector, PackageContext } from '../check.js';
import { checkMergeMarkers, PLAIN_TEXT } from '../files/merge-markers.js';
import { defineRules, finding } from '../finding.js';
import { sampleNeeded } from '../manifest/samples.js';
import { addMissingDependency } from './missing-dependency.js';
import { checkOwnPath, checkStalePath } from './own-paths.js';
import { ShaderIncludes } from './shader-includes.js';

const rules = defineRules({
  'asset-reference': 'warning',
});

export const assetsCheck: Check = { rules, inspectFiles: (context) => new AssetInspector(context) };

interface FileLine {
  path: string;
  line: number | undefined;
}

/** The rules about shaders, UI documents and serialised assets. Each file is read once; `finish` joins what they said. */
class AssetInspector implements FileInspector {
  /** For each GUID that the package lacks, the files that refer to it. */
  private readonly foreign = new Map<string, FileLine[]>();
  private readonly includes: ShaderIncludes;

  /** The path of each asset that ships, by GUID. */
  private readonly shipped: ReadonlyMap<string, string>;

  constructor(private readonly context: PackageContext) {
    this.includes = new ShaderIncludes(context);
    this.shipped = context.collection.assetsByGuid.get(context.staged) ?? new Map();
  }

  asset(file: StagedFile): void {
    const { path } = file;
    const form = assetFormatOf(file);
    const isVisible = !isHidden(path);
    if (form === 'binary' || (!form && !(isVisible && PLAIN_TEXT.test(path)))) return;
    for (const text of textChunksOf(file)) {
      const whole = isReadWhole(file) ? text : undefined;
      const lines = linesIn(whole);
      if (isVisible) checkMergeMarkers(text, whole, path, this.context);
      if (form) this.readGuids(text, path, lines);
      if (form === 'shader' && isVisible) this.includes.read(text, path, linesIn(whole));
      if (form === 'ui' && isVisible) this.readAddresses(text, path, linesIn(whole));
    }
  }

  finish(): void {
    this.includes.check();
    const { staged, grouped, facts } = this.context;
    if (this.foreign.size === 0) return;
    for (const [guid, source] of facts.findAssets?.(staged, new Set(this.foreign.keys())) ?? []) {
      const inside = toPosix(relative(staged.directory, source));
      const rule = whyLeftOut(staged, inside);
      const symptom = source.endsWith('.cs') ? '"Missing script"' : 'a missing reference';
      const message = rule
        ? `It refers to ${quote(inside)}, which is left out by ${rule}, so users see ${symptom}. Ship that file, or remove the reference.`
        : `It refers to ${quote(inside)}, which is outside the package, so users see ${symptom}. Move that file into the package with its meta, or remove the reference.`;
      for (const { path, line } of this.foreign.get(guid) ?? []) {
        grouped.add(`reference ${rule ?? parentOf(inside)}`, path, () =>
          finding(rules['asset-reference'], { staged, path }, message, { line }),
        );
      }
    }
  }

  private readGuids(text: string, path: string, lines: (at: number) => number | undefined): void {
    const { installed, staged, grouped } = this.context;
    const seen = new Set<string>();
    for (const { target: guid, at, isCertain } of guidsIn(text)) {
      if (!isCertain || seen.has(guid)) continue;
      seen.add(guid);
      const [own, supplier] = [this.shipped.get(guid), supplierOfGuid(guid)];
      if (own !== undefined) {
        this.includes.noteReferenceTo(own, path);
        if (!isInSamples(own) || isInSamples(path) || isHidden(path)) continue;
        grouped.add(`sample ${own}`, path, () => sampleNeeded({ staged, path }, own, lines(at)));
      } else if (supplier !== undefined) {
        if (
          supplier === TMP_ESSENTIALS ||
          isHidden(path) ||
          isInSamples(path) ||
          !installed.isComplete ||
          installed.names.has(supplier)
        ) {
          continue;
        }
        const how = `has components of ${supplier === UGUI ? 'uGUI' : 'TextMesh Pro'}`;
        addMissingDependency(this.context, { name: supplier, how, path, lineOf: () => lines(at) });
      } else if (!isSceneSetting(text, at)) {
        const sites = cached(this.foreign, guid, () => []);
        sites.push({ path, line: sites.length === 0 ? lines(at) : undefined });
      }
    }
  }

  private readAddresses(text: string, path: string, lines: (at: number) => number | undefined): void {
    const goesByGuid = (minimumEditorOf(this.context.staged.manifest.data) ?? Infinity) >= 2021.2;
    for (const { at, path: written, guid } of addressesIn(text)) {
      const own = this.shipped.get(guid ?? '');
      const mention = { path, lineOf: () => lines(at) };
      if ((own === undefined || !goesByGuid) && checkOwnPath(written, mention, this.context)) continue;
      if (own !== undefined) checkStalePath(written, own, mention, this.context);
    }
  }
}

/** Whether the GUID at `at` is one whose loss shows nothing as missing, such as baked lighting or a font's source file. */
function isSceneSetting(text: string, at: number): boolean {
  return /m_(Lighting(DataAsset|Settings)|NavMeshData|OcclusionCullingData|sourceFontFile\w*|EditorRef): \{?$/i.test(
    text.slice(Math.max(0, at - 40), at),
  );
}

/** A file that comes in pieces has no line numbers. */
function linesIn(whole: string | undefined): (at: number) => number | undefined {
  return whole === undefined ? () => undefined : lineCounter(whole);
}

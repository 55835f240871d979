import { posix, relative } from 'node:path';
import { quote } from '../phrases.js';
import { whyLeftOut, type StagedPackage } from '../stage/stage.js';
import { detached, lineAt } from '../text/encoding.js';
import { editorOf } from '../unity/compilation.js';
import { supplierOfGuid, TMP_ESSENTIALS, UGUI } from '../unity/facts.js';
import { isHidden, parentOf } from '../unity/paths.js';
import { addressesIn, formOf, guidsIn, isReadWhole, piecesOf } from '../unity/references.js';
import { includesOf, type Include } from '../unity/shader.js';
import type { StagedFile } from '../workspace/staged-file.js';
import { toPosix } from '../workspace/workspace.js';
import { finding } from './finding.js';
import { addMissingDependency, type Inspection } from './inspection.js';
import { checkMergeMarkers, PLAIN_TEXT } from './merge-markers.js';
import { checkOwnPath } from './own-paths.js';
import { isInSamples, sampleNeeded } from './samples.js';

/** Gives the absolute path of each asset that the repository has under one of these GUIDs. */
export type AssetFinder = (staged: StagedPackage, guids: ReadonlySet<string>) => Map<string, string>;

interface Site {
  path: string;
  line: number | undefined;
}

/** The rules about shaders, UI documents and serialised assets. Each file is read once; `finish` joins what they said. */
export class AssetChecks {
  /** For each GUID that the package lacks, the files that refer to it. */
  private readonly foreign = new Map<string, Site[]>();
  private readonly includes = new Map<string, (Include & Site)[]>();
  /** Shaders that Unity surely compiles. */
  private readonly programs: string[] = [];

  constructor(
    private readonly inspection: Inspection,
    /** The path of each asset that ships, by GUID. */
    private readonly shipped: ReadonlyMap<string, string>,
  ) {}

  read(file: StagedFile): void {
    const { path } = file;
    const form = formOf(file);
    const isVisible = !isHidden(path);
    if (form === 'binary' || (!form && !(isVisible && PLAIN_TEXT.test(path)))) return;
    for (const text of piecesOf(file)) {
      const whole = isReadWhole(file) ? text : undefined;
      const lines = lineCounter(whole);
      if (isVisible) checkMergeMarkers(text, whole, path, this.inspection);
      if (form) this.readGuids(text, path, lines);
      if (form === 'shader' && isVisible) this.readShader(text, path, lineCounter(whole));
      if (form === 'ui' && isVisible) this.readAddresses(text, path, lineCounter(whole));
    }
  }

  finish(findAssets: AssetFinder): void {
    this.checkIncludes();
    const { staged, causes } = this.inspection;
    for (const [guid, source] of this.foreign.size > 0
      ? findAssets(staged, new Set(this.foreign.keys()))
      : []) {
      const inside = toPosix(relative(staged.directory, source));
      const rule = whyLeftOut(staged, inside);
      const message = `It refers to ${quote(inside)}, which ${rule ? `is left out by ${rule}` : 'is outside the package'}, so users see ${source.endsWith('.cs') ? '"Missing script"' : 'a missing reference'}. ${rule ? 'Ship that file' : 'Move that file into the package with its meta'}, or remove the reference.`;
      for (const { path, line } of this.foreign.get(guid) ?? []) {
        causes.add(`reference ${rule ?? parentOf(inside)}`, path, () =>
          finding('asset-reference', { staged, path }, message, { line }),
        );
      }
    }
  }

  private readGuids(text: string, path: string, lines: (at: number) => number | undefined): void {
    const { installed, staged, causes } = this.inspection;
    const seen = new Set<string>();
    for (const { target: guid, at, isCertain } of guidsIn(text)) {
      if (!isCertain || seen.has(guid)) continue;
      seen.add(guid);
      const [own, supplier] = [this.shipped.get(guid), supplierOfGuid(guid)];
      if (own !== undefined) {
        if (!isInSamples(own) || isInSamples(path) || isHidden(path)) continue;
        causes.add(`sample ${own}`, path, () => sampleNeeded({ staged, path }, own, lines(at)));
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
        addMissingDependency(
          this.inspection,
          supplier,
          `has components of ${supplier === UGUI ? 'uGUI' : 'TextMesh Pro'}`,
          path,
          () => lines(at),
        );
      } else if (!isSceneSetting(text, at)) {
        const sites = this.foreign.get(guid) ?? [];
        this.foreign.set(guid, sites);
        sites.push({ path, line: sites.length === 0 ? lines(at) : undefined });
      }
    }
  }

  private readShader(text: string, path: string, lines: (at: number) => number | undefined): void {
    const includes = includesOf(text).filter(({ target }) => !target.startsWith('Packages/com.unity.'));
    if (includes.length === 0) return;
    this.includes.set(
      path,
      includes.map((include) => ({
        ...include,
        target: detached(include.target),
        path,
        line: lines(include.at),
      })),
    );
    if (/\.(shader|compute)$/i.test(path) && !text.includes('PackageRequirements')) this.programs.push(path);
  }

  private readAddresses(text: string, path: string, lines: (at: number) => number | undefined): void {
    const goesByGuid = (editorOf(this.inspection.staged.manifest.data) ?? Infinity) >= 2021.2;
    for (const { at, path: written, guid } of addressesIn(text)) {
      if (!(goesByGuid && this.shipped.has(guid ?? ''))) {
        checkOwnPath(written, { path, lineOf: () => lines(at) }, this.inspection);
      }
    }
  }

  /** An include file is compiled only as part of a shader. */
  private checkIncludes(): void {
    const { staged } = this.inspection;
    const prefix = `Packages/${staged.manifest.name}/`;
    const resolve = ({ target, path }: Include & Site): string =>
      target.startsWith(prefix) ? target.slice(prefix.length) : posix.join(parentOf(path), target);
    const compiled = new Set(this.programs);
    for (const path of compiled) {
      for (const include of this.includes.get(path) ?? []) {
        if (!include.isConditional) compiled.add(resolve(include));
      }
    }
    for (const include of [...this.includes.values()].flat()) {
      const { target, path, line, isConditional } = include;
      if (staged.files.has(resolve(include))) continue;
      const isSure = compiled.has(path) && !isConditional;
      if (
        checkOwnPath(target, { path, lineOf: () => line, isSure }, this.inspection) ||
        !isSure ||
        !target.startsWith('Assets/')
      ) {
        continue;
      }
      const message = `It includes ${quote(target)}, which no package can put there, so the shader fails for users who lack that file. Include it from the package that has it, as "Packages/NAME/...".`;
      this.inspection.causes.add('foreign include', path, () =>
        finding('asset-path', { staged, path }, message, { line, unsure: true }),
      );
    }
  }
}

/** Baked lighting, and what an old prefab was once made from: nothing shows as missing without them. */
function isSceneSetting(text: string, at: number): boolean {
  return /m_(Lighting(DataAsset|Settings)|NavMeshData|OcclusionCullingData|sourceFontFile\w*|EditorRef): \{?$/i.test(
    text.slice(Math.max(0, at - 40), at),
  );
}

/** Gives the lines of places that come in order, reading the text once. */
function lineCounter(text: string | undefined): (at: number) => number | undefined {
  let [line, counted] = [1, 0];
  return (at) => {
    if (text === undefined) return undefined;
    line += lineAt(text.slice(counted, at), Infinity) - 1;
    counted = Math.max(counted, at);
    return line;
  };
}

import { existsSync, realpathSync } from 'node:fs';
import { Fault } from '../base/errors.js';
import { quote, quoteSome } from '../base/phrases.js';
import type { JsonObject } from '../formats/text/json.js';
import { MANIFEST } from '../formats/unity/manifest.js';
import { byPath, isMeta } from '../formats/unity/paths.js';
import { hiddenSamplePath } from '../formats/unity/samples.js';
import type { StagedFile } from '../system/files/staged-file.js';
import type { Bundle } from './bundle/bundle.js';
import type { BundleRecord } from './bundle/record.js';
import { dropMetasOfEmptiedFolders, type Exclusions } from './exclude.js';
import { selectFiles, type FileSelection } from './file-selection.js';
import { platformNotices } from './generated-meta.js';
import { hideSamples, sampleToHide } from './hide-samples.js';
import { addIncluded, type Included } from './include.js';
import type { IgnoredPath, MetaGenerator } from './meta-generator.js';
import { dropUnusedZips, neverShips, outputTest } from './never-ships.js';
import { extendFilesList, manifestFileOf, setRepository } from './shipped-manifest.js';
import type { SourcePackage } from './source-package.js';
import { whyLeftOut, type StagedPackage, type Staging } from './staged-package.js';

/** What a run adds to each package that it releases. */
export interface Additions {
  included: Included[];
  metaGenerator: MetaGenerator;
  bundle: Bundle | undefined;
}

/** Takes one package from the files in its folder to those that ship: select, `add`, `finish`. */
export class PackageShaper {
  private readonly excluded: string[] = [];
  private readonly ignored: IgnoredPath[] = [];
  private readonly notices: string[] = [];
  private readonly selection: FileSelection;
  private readonly files: Map<string, StagedFile>;
  private readonly shownAs: string;
  private trackedWithoutMeta = new Set<string>();
  private bundle: BundleRecord | undefined;

  constructor(
    private readonly source: SourcePackage,
    private readonly staging: Staging,
    private readonly exclusions: Exclusions,
  ) {
    this.shownAs = quote(staging.workspace.show(source.directory));
    this.selection = this.select();
    this.files = new Map(this.selection.files.map((file) => [file.path, file]));
  }

  add({ metaGenerator, included, bundle }: Additions): void {
    const { files, selection, source } = this;
    this.trackedWithoutMeta = metaGenerator.addTo(files, selection.leftOut, source.directory, this.owner);
    const isExcluded = (path: string): boolean => this.exclusions.reasonFor(path) !== undefined;
    this.ignored.push(...metaGenerator.ignoredIn(selection, source.directory, isExcluded));
    this.include(included);
    // An exclude that takes the author's own copy of a DLL makes way for the bundled one.
    this.bundle = bundle?.addTo(
      files,
      source,
      (path) => !whyLeftOut(selection, path) && this.exclusionOf(path) !== undefined,
    );
  }

  finish(): StagedPackage {
    const { files, selection, source, excluded, notices } = this;
    if (selection.links.length > 0) {
      notices.push(`these links ship as copies of what they lead to: ${quoteSome(selection.links)}.`);
    }
    notices.push(...platformNotices(files));
    if (!this.staging.isForExport) this.dropZips();
    dropMetasOfEmptiedFolders(files, excluded);
    const shippedManifest = { ...source.manifest.data };
    this.hideSamplesIfWanted(shippedManifest);
    this.addManifest(shippedManifest);
    return {
      ...source,
      shippedManifest,
      excluded,
      files: new Map([...files.values()].sort(byPath).map((file) => [file.path, file])),
      leftOut: selection.leftOut,
      notices,
      emptyFolders: selection.emptyFolders,
      ignored: this.ignored.filter(({ path }) => !files.has(path)),
      trackedWithoutMeta: this.trackedWithoutMeta,
      bundle: this.bundle,
    };
  }

  private get owner(): string {
    return this.source.manifest.name ?? this.shownAs;
  }

  private select(): FileSelection {
    const isEarlierOutput = this.earlierOutputTest();
    const selection = selectFiles(this.staging.workspace, this.source, (path) => {
      const output = isEarlierOutput(path) ? 'the rule that what --out names never ships' : undefined;
      return neverShips(path) ?? output ?? this.exclusionOf(path);
    });
    if (this.excluded.includes(MANIFEST)) {
      throw new Fault(
        'shaping-conflict',
        `${MANIFEST} in ${this.shownAs} would be left out by ${this.exclusions.reasonFor(MANIFEST)}. Narrow that pattern.`,
      );
    }
    return selection;
  }

  private earlierOutputTest(): (path: string) => boolean {
    const { workspace, out } = this.staging;
    if (!out) return () => false;
    const output = workspace.resolve(out);
    const spellings = existsSync(output) ? [output, realpathSync.native(output)] : [output];
    const tests = spellings.map((each) => outputTest(this.source.directory, each));
    return (path) => tests.some((isOutput) => isOutput(path));
  }

  /** The pattern that leaves a path out, if one does. It notes the path in `excluded`. */
  private exclusionOf(path: string): string | undefined {
    let reason = this.exclusions.reasonFor(path);
    if (this.staging.shaping?.hideSamples) reason ??= this.exclusions.reasonFor(hiddenSamplePath(path));
    if (reason) this.excluded.push(path);
    return reason;
  }

  private include(included: Included[]): void {
    const wanted: Included[] = [];
    for (const file of included) {
      const { path, isNamed } = file;
      const rule = neverShips(path);
      if (rule && isNamed && !isMeta(path)) this.ignored.push({ input: 'include', path, rule });
      if (!rule && (isNamed || !this.exclusionOf(path))) wanted.push(file);
    }
    if (wanted.length > 0) addIncluded(this.files, wanted, this.source, this.staging.workspace, 'include');
  }

  private dropZips(): void {
    const zips = dropUnusedZips(this.files, this.source.manifest.data);
    if (zips.length === 0) return;
    for (const zip of zips) this.selection.leftOut.set(zip, "the rule that Unity's CLI drops *.zip files");
    this.notices.push(
      `these are left out, since Unity's CLI drops *.zip files and Unity never imports their folder: ${quoteSome(zips)}. To ship one, rename it.`,
    );
  }

  private hideSamplesIfWanted(manifest: JsonObject): void {
    const { shaping, isForExport } = this.staging;
    if (!shaping?.hideSamples) {
      const declared = isForExport ? undefined : sampleToHide(this.files, manifest);
      if (!declared) return;
      this.notices.push(`"Samples" ships as "Samples~", since the manifest declares ${quote(declared)}.`);
    }
    hideSamples(this.files, manifest, this.owner);
  }

  private addManifest(manifest: JsonObject): void {
    const selected = new Set(this.selection.files.map(({ path }) => path));
    extendFilesList(
      manifest,
      [...this.files.keys()].filter((path) => !selected.has(path)),
    );
    setRepository(manifest, this.staging.repository);
    this.files.set(MANIFEST, manifestFileOf(manifest, this.source));
  }
}

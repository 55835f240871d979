import { lstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import packlist from 'npm-packlist';
import { cached } from '../base/cache.js';
import { Fault, faultsOf, throwAll } from '../base/errors.js';
import { LIMITS, overLimit } from '../base/limits.js';
import { count, quote } from '../base/phrases.js';
import { decodeText } from '../formats/text/encoding.js';
import { objectOrEmpty, stringOrNothing, stringsOf, type JsonObject } from '../formats/text/json.js';
import { MANIFEST } from '../formats/unity/manifest.js';
import { fileOnDisk, readBounded, type FileLocation, type StagedFile } from '../system/files/staged-file.js';
import { isFile, isFolder, isLink, type Workspace } from '../system/files/workspace.js';
import { parseIgnoreRules, type IgnoreRule } from './ignore-rule.js';
import type { SourcePackage } from './source-package.js';

export interface FileSelection {
  files: StagedFile[];
  /** The files and folders left out, each with the rule that did it. */
  leftOut: Map<string, string>;
  /** Links that were replaced by what they lead to. */
  links: string[];
  /** Folders that would ship if they held anything. */
  emptyFolders: FileLocation[];
}

/** npm hands this "tree" to the walker of every folder. */
interface WalkState extends FileSelection {
  package: JsonObject;
  isProjectRoot: true;
  workspace: Workspace;
  faults: Fault[];
  /** Says that a path is left out whatever npm's rules say, and why. */
  exclusionReasonOf: (path: string) => string | undefined;
  builtInRules: Map<string, IgnoreRule[]>;
  /** npm tries a rule only when it would change the verdict, so the last one to match has decided. */
  decidingRule?: IgnoreRule;
  onMatch: (rule: IgnoreRule) => void;
}

/** The files that `npm pack` would take, chosen by npm's own walker. */
export function selectFiles(
  workspace: Workspace,
  source: SourcePackage,
  exclusionReasonOf: WalkState['exclusionReasonOf'],
): FileSelection {
  const walk: WalkState = {
    package: packingFields(source),
    isProjectRoot: true,
    workspace,
    exclusionReasonOf,
    faults: [],
    files: [],
    links: [],
    emptyFolders: [],
    leftOut: new Map(),
    builtInRules: new Map(),
    onMatch: (rule) => (walk.decidingRule = rule),
  };
  new SelectingWalker(walk, { path: source.directory, isPackage: true }).start();
  throwAll(walk.faults);
  return walk;
}

function packingFields({ directory, manifest }: SourcePackage): JsonObject {
  const { files, main, browser, bin } = manifest.data;
  // npm silently drops a symbolic link that `files` names literally. It keeps one that a glob matches, so the name becomes a glob.
  const keepingLinks = (entry: string): string => {
    const path = entry.replace(/\/$/, '');
    return isLink(join(directory, path)) ? `${path}{,/**}` : entry;
  };
  const programs = stringsOf(typeof bin === 'string' ? [bin] : Object.values(objectOrEmpty(bin)));
  return {
    files: Array.isArray(files) ? stringsOf(files).map(keepingLinks) : undefined,
    main: stringOrNothing(main),
    browser: stringOrNothing(browser),
    bin: programs.map((path) => posix.normalize(path)),
  };
}

/** npm's walker, made synchronous, and taught about links, text encodings and why it drops a file. */
class SelectingWalker extends packlist.Walker<WalkState, IgnoreRule> {
  private rulesInForce: IgnoreRule[] | undefined;

  override start(): this {
    const entries = readdirSync(this.path);
    if (entries.length === 0) {
      this.tree.emptyFolders.push({
        path: this.pathOf('').slice(0, -1),
        source: realpathSync.native(this.path),
      });
    }
    this.onReaddir(entries);
    return this;
  }

  override walker(entry: string, options: object, done: () => void): void {
    new SelectingWalker(this.tree, this.walkerOpt(entry, options)).start();
    done();
  }

  override addIgnoreFile(name: string, done: () => void): void {
    if (name === MANIFEST) return super.addIgnoreFile(name, done);
    const { workspace } = this.tree;
    const file = resolve(this.path, name);
    if (isFile(file)) {
      const { text, encoding } = decodeText(
        readBounded(workspace.confine(file, 'symlink'), LIMITS.ignoreFileBytes),
      );
      const rules = parseIgnoreRules(text, this.tree.onMatch, workspace.show(file));
      const garbled = rules.find(
        (rule) => encoding === 'a legacy code page' && rule.pattern.includes('\uFFFD'),
      );
      if (garbled) {
        throw new Fault(
          'text-encoding',
          `${quote(workspace.show(file))} is saved in ${encoding}, so line ${garbled.origin?.line} cannot be read. Save the file as UTF-8.`,
        );
      }
      this.ignoreRules[name] = rules;
    }
    done();
  }

  /** Only npm's built-in rules and the `files` list arrive here, the same text for every folder. */
  override onReadIgnoreFile(name: string | symbol, text: string, done: () => void): void {
    this.ignoreRules[name] = cached(this.tree.builtInRules, text, () =>
      parseIgnoreRules(text, this.tree.onMatch),
    );
    done();
  }

  override filterEntry(entry: string, asFolder?: boolean, baseName?: string): boolean {
    const askedByChild = baseName !== undefined;
    // With a final slash, npm asks about a folder that it has entered already.
    if (askedByChild || entry.endsWith('/')) return super.filterEntry(entry, asFolder, baseName);
    const path = this.pathOf(entry);
    const lowerCase = path.toLowerCase();
    if (!this.rules().some((rule) => rule.mayExclude(lowerCase))) return true;
    const included = super.filterEntry(entry, asFolder);
    if (!included && !this.tree.leftOut.has(path)) {
      this.tree.leftOut.set(path, this.explain(this.tree.decidingRule));
    }
    return included;
  }

  override stat(entry: packlist.Entry, done: () => void): void {
    const path = this.pathOf(entry.entry);
    const exclusionReason = this.tree.exclusionReasonOf(path);
    if (exclusionReason) this.tree.leftOut.set(path, exclusionReason);
    else this.visit(entry, path);
    done();
  }

  private visit(entry: packlist.Entry, path: string): void {
    let source: string | undefined = join(this.path, entry.entry);
    let stats = lstatSync(source);
    if (stats.isSymbolicLink()) {
      source = (isFolder(source) ? entry.dir : entry.file) ? this.followLink(source, path) : undefined;
      if (source === undefined) return;
      stats = statSync(source);
    }
    if (stats.isDirectory()) {
      if (entry.dir) this.tree.leftOut.delete(path);
      this.onstat({ ...entry, st: stats }, () => undefined);
    } else if (stats.isFile() && entry.file) {
      this.tree.leftOut.delete(path);
      if (this.tree.files.push(fileOnDisk(path, source, stats)) > LIMITS.entries) {
        throw overLimit(
          quote(this.root),
          count(LIMITS.entries, 'file'),
          'Check that "package" names the package folder and not the whole project.',
        );
      }
    }
  }

  private followLink(link: string, path: string): string | undefined {
    const { workspace, faults, links } = this.tree;
    try {
      const target = workspace.confine(link, 'symlink');
      if (this.isWalking(target)) {
        throw new Fault(
          'symlink',
          `${quote(workspace.show(link))} links to a folder that holds it. Remove it, or leave it out with exclude.`,
        );
      }
      links.push(path);
      return target;
    } catch (error) {
      faults.push(...faultsOf(error));
      return undefined;
    }
  }

  private isWalking(folder: string): boolean {
    return realpathSync.native(this.path) === folder || (this.parent?.isWalking(folder) ?? false);
  }

  private rules(): IgnoreRule[] {
    const own = (): IgnoreRule[] =>
      Reflect.ownKeys(this.ignoreRules).flatMap((name) => this.ignoreRules[name] ?? []);
    return (this.rulesInForce ??= [...new Set([...(this.parent?.rules() ?? []), ...own()])]);
  }

  private pathOf(entry: string): string {
    return `${this.path}/${entry}`.slice(this.root.length + 1);
  }

  private explain(rule: IgnoreRule | undefined): string {
    if (rule?.origin) {
      return `the rule ${quote(rule.pattern)} on line ${rule.origin.line} of ${rule.origin.file}`;
    }
    const fromFiles = this.parent
      ? this.parent.explain(rule)
      : rule && this.ignoreRules[MANIFEST]?.includes(rule) && 'the "files" list in package.json';
    return fromFiles || `npm's built-in rule ${quote(rule?.pattern)}`;
  }
}

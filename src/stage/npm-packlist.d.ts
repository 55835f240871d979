/** The part of npm's walker that `file-selection.ts` extends. The version is pinned, and tested against `npm pack`. */
declare module 'npm-packlist' {
  import type { EventEmitter } from 'node:events';
  import type { Stats } from 'node:fs';

  namespace packlist {
    interface Entry {
      entry: string;
      /** Whether the rules let it through if it is a file, and if it is a folder. */
      file: boolean;
      dir: boolean;
    }

    class Walker<Tree, Rule> extends EventEmitter {
      constructor(tree: Tree, options: object);
      tree: Tree;
      path: string;
      root: string;
      parent: this | null;
      ignoreRules: Record<string | symbol, Rule[] | null>;
      start(): this;
      onReaddir(entries: string[]): void;
      addIgnoreFile(file: string, done: () => void): void;
      onReadIgnoreFile(file: string | symbol, text: string, done: () => void): void;
      filterEntry(entry: string, asFolder?: boolean, baseName?: string): boolean;
      stat(entry: Entry, done: () => void): void;
      onstat(entry: Entry & { st: Stats }, done: () => void): void;
      walkerOpt(entry: string, options: object): object;
      walker(entry: string, options: object, done: () => void): void;
    }
  }
  export = packlist;
}

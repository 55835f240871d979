import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import pLimit from 'p-limit';
import { cached } from '../base/cache.js';
import { distinctBy } from '../base/graph.js';
import { contentOf, fileAt, sha256Of, type StagedFile } from '../system/files/staged-file.js';
import { isWithin, toPosix } from '../system/files/workspace.js';
import { writingTo } from '../system/scratch.js';
import type { CompilerProcess } from './compiler-process.js';
import { readDiagnostics, type Diagnostic } from './diagnostics.js';
import { writeNumbered } from './package-files.js';
import { summaryOf } from './script-summary.js';

/** What the compiler is given for one assembly. Files are absolute paths. */
export interface Compilation {
  name: string;
  scripts: StagedFile[];
  symbols: Set<string>;
  references: string[];
  analyzers: string[];
  additionalFiles: string[];
  options: string[];
  /** Method bodies are not compiled, which is enough for a dependency. */
  isReferenceOnly: boolean;
  /** A package's analyzer or generator runs, which may read any method body. */
  readsBodies?: boolean;
}

export interface CompilationResult {
  /** Set if it compiled: the reference assembly, and unless that was all that was asked for, the whole one. */
  output?: { reference: string; whole: string };
  errors: Diagnostic[];
  /** The scripts do not parse, and the compiler stopped there. */
  hasSyntaxErrors?: boolean;
  /** What the compiler said of a generator that did not run, or all that it said if it gave no verdict. */
  trouble?: string;
}

/** One compilation, written down for the compiler. */
interface Request {
  responseFile: string;
  output: { reference: string; whole: string };
}

/** In a response file these would end a path, or split it in two. */
const UNFIT_FOR_RESPONSE_FILE = /[\p{Cc}",;=*?]/u;

/** Runs compilations on all cores. Those that differ only in what cannot change the result are run once. */
export class Compiler {
  private readonly results = new Map<string, Promise<CompilationResult>>();
  /** The first of the compilations that differ only in their symbols. */
  private readonly firsts = new Map<
    string,
    { compilation: Compilation; result: Promise<CompilationResult> }
  >();
  private readonly digests = new Map<string, string>();
  private readonly copies = new Map<string, string>();
  private readonly limit = pLimit(availableParallelism());
  private files = 0;

  constructor(private readonly process: CompilerProcess) {}

  compile(compilation: Compilation): Promise<CompilationResult> {
    const { scripts, symbols, references, ...rest } = compilation;
    const tested = new Set(scripts.flatMap((script) => summaryOf(script).testedSymbols));
    const inputs = JSON.stringify([
      rest,
      scripts.map(({ path, source }) => path + source),
      references.map((path) => this.digestOf(path)).sort(),
    ]);
    return cached(this.results, inputs + [...tested].filter((symbol) => symbols.has(symbol)).join(), () => {
      const first = this.firsts.get(inputs);
      if (first && !rest.isReferenceOnly && !rest.readsBodies) {
        return this.runBeside(first.compilation, first.result, compilation);
      }
      const result = this.limit(() => this.run(compilation));
      this.firsts.set(inputs, { compilation, result });
      return result;
    });
  }

  /** A path that is safe in a response file. A file is copied if its own is not, or if it is pinned or only in memory. */
  argumentFor(file: string | StagedFile): string {
    const path = typeof file === 'string' ? file : file.source;
    const held = typeof file !== 'string' && (file.bytes ?? file.sha256) ? file : undefined;
    const inside = isWithin(this.process.folder, path) ? relative(this.process.folder, path) : path;
    if (!held && !UNFIT_FOR_RESPONSE_FILE.test(inside)) return inside;
    const copy = cached(this.copies, path, () =>
      writeNumbered(
        this.process.folder,
        ++this.files,
        toPosix(path),
        held ? contentOf(held) : readFileSync(path),
      ),
    );
    return relative(this.process.folder, copy);
  }

  private async run(compilation: Compilation): Promise<CompilationResult> {
    const { responseFile, output } = this.write(compilation);
    const { ok, text } = await this.process.compile(responseFile);
    if (ok) return { output, errors: [] };

    const scripts = new Map(
      compilation.scripts.map((script) => [resolve(this.process.folder, this.argumentFor(script)), script]),
    );
    const { errors, trouble } = readDiagnostics(text, scripts);
    if (errors.length === 0) return { errors, trouble: text.trim().split('\n').at(-1) };
    const further = compilation.isReferenceOnly
      ? undefined
      : await this.process.ask('Diagnose', responseFile);
    const behind = readDiagnostics(further?.text ?? '', scripts).errors.map((error) => ({
      ...error,
      isBehindOthers: true,
    }));
    return {
      errors: distinctBy([...errors, ...behind], ({ script, line, column, code, message }) =>
        [script?.source, line, column, code, message].join(),
      ),
      hasSyntaxErrors: further && !further.ok && further.text === '',
      trouble,
    };
  }

  /**
   * Where other symbols change no declaration, the method bodies that `earlier` has compiled need no second look. Only
   * a success is taken from that short cut, so errors always come from the scripts as they are.
   */
  private async runBeside(
    earlier: Compilation,
    earlierResult: Promise<CompilationResult>,
    compilation: Compilation,
  ): Promise<CompilationResult> {
    const reference = (await earlierResult).output?.reference;
    return this.limit(async () => {
      if (reference === undefined) return this.run(compilation);
      const { responseFile } = this.write(compilation);
      if (!(await this.process.ask('Trim', responseFile, this.write(earlier).responseFile))?.ok) {
        return this.run(compilation);
      }
      const trimmed = this.write(
        compilation,
        compilation.scripts.map((_, index) => `${responseFile}.${index}.cs`),
      );
      const { ok } = await this.process.compile(trimmed.responseFile);
      return ok ? { output: { reference, whole: trimmed.output.whole }, errors: [] } : this.run(compilation);
    });
  }

  private write(
    compilation: Compilation,
    scripts = compilation.scripts.map((script) => this.argumentFor(script)),
  ): Request {
    const { name, symbols, references, analyzers, additionalFiles, options, isReferenceOnly } = compilation;
    const absolute = (path: string): string => resolve(this.process.folder, path);
    const folder = `out${++this.files}`;
    // The file's name is the assembly's, which InternalsVisibleTo goes by.
    const stem = name.replace(/[\p{Cc}"\\/:*?<>|]/gu, '_');
    const [whole, reference] = [
      join(folder, `${stem}.dll`),
      join(folder, isReferenceOnly ? '' : 'ref', `${stem}.dll`),
    ];
    // Unity tells generators where the project is by a file of this name.
    const projectFile = absolute(join(folder, `${stem}.UnityAdditionalFile.txt`));
    writingTo(this.process.folder, () => {
      mkdirSync(dirname(absolute(reference)), { recursive: true });
      writeFileSync(projectFile, toPosix(this.process.folder));
    });
    const listed = (option: string, paths: string[]): string[] =>
      paths.map((path) => `-${option}:"${this.argumentFor(path)}"`);

    const responseFile = this.process.writeResponseFile([
      `-out:"${whole}"`,
      isReferenceOnly ? '-refonly' : `-refout:"${reference}"`,
      // Unity shows no warnings from a package. Level 1 has those about generators that failed.
      '-warn:1',
      ...options,
      ...[...symbols]
        .filter((symbol) => /^[\p{L}_][\p{L}\d_]*$/u.test(symbol))
        .map((symbol) => `-define:${symbol}`),
      ...listed('reference', references),
      ...listed('analyzer', analyzers),
      ...listed('additionalfile', [projectFile, ...additionalFiles]),
      ...[...new Set(scripts)].map((path) => `"${path}"`),
    ]);
    return { responseFile, output: { reference: absolute(reference), whole: absolute(whole) } };
  }

  private digestOf(path: string): string {
    return cached(this.digests, path, () => sha256Of(fileAt(path)));
  }
}

import { mkdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { cached } from '../base/cache.js';
import { concurrencyLimit } from '../base/concurrency.js';
import { LIMITS } from '../base/limits.js';
import { copyString, textOf } from '../formats/text/encoding.js';
import { contentOf, fileAt, sha256Of, type StagedFile } from '../system/files/staged-file.js';
import { isWithin, toPosix } from '../system/files/workspace.js';
import type { CompilerProcess } from './compiler-process.js';
import { writeNumbered } from './package-files.js';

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
}

export interface Diagnostic {
  /** Undefined for one about the compilation as a whole, or about generated code. */
  script: StagedFile | undefined;
  line: number | undefined;
  code: string;
  message: string;
}

export interface CompilationResult {
  /** Set if it compiled: the reference assembly, and unless that was all that was asked for, the whole one. */
  output?: { reference: string; whole: string };
  errors: Diagnostic[];
  /** What the compiler said of a generator that did not run, or all that it said if it gave no verdict. */
  trouble?: string;
}

/** What a script's text shows without compiling it. */
export interface ScriptSummary {
  /** The words of its `#if` and `#elif` lines. */
  testedSymbols: string[];
  usesTests: boolean;
}

/** `path(line,column): error CS0246: message`, or the same without a place. */
const DIAGNOSTIC = /^(?:(.+)\((\d+),\d+\): )?(error|warning) (\w+): (.*?)\r?$/gm;
const GENERATOR_WARNINGS = new Set(['CS8032', 'CS8034', 'CS8784', 'CS8785', 'CS9057']);
/** In a response file these would end a path, or split it in two. */
const UNFIT_FOR_RESPONSE_FILE = /[\p{Cc}",;=*?]/u;
const summaries = new WeakMap<StagedFile, ScriptSummary>();

export function summaryOf(script: StagedFile): ScriptSummary {
  return cached(summaries, script, () => {
    const text = script.size <= LIMITS.scriptBytes ? textOf(script, LIMITS.scriptBytes) : '';
    const conditions = (text.match(/#[^\S\n]*(el)?if\b.*/g) ?? []).join(' ');
    return {
      testedSymbols: [...new Set(conditions.match(/[\p{L}\d_]+/gu))].map(copyString),
      usesTests: /NUnit|TestTools|TestRunner/.test(text),
    };
  });
}

/** Runs compilations on all cores. Those that differ only in what cannot change the result are run once. */
export class Compiler {
  private readonly results = new Map<string, Promise<CompilationResult>>();
  private readonly digests = new Map<string, string>();
  private readonly copies = new Map<string, string>();
  private readonly limit = concurrencyLimit(availableParallelism());
  private files = 0;

  constructor(private readonly process: CompilerProcess) {}

  compile(compilation: Compilation): Promise<CompilationResult> {
    const { scripts, symbols, references, ...rest } = compilation;
    const tested = new Set(scripts.flatMap((script) => summaryOf(script).testedSymbols));
    const key = JSON.stringify([
      rest,
      scripts.map(({ path, source }) => path + source),
      [...tested].filter((symbol) => symbols.has(symbol)),
      references.map((path) => this.digestOf(path)).sort(),
    ]);
    return cached(this.results, key, () => this.limit(() => this.run(compilation)));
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
    const { name, scripts, symbols, references, analyzers, additionalFiles, options, isReferenceOnly } =
      compilation;
    // The file's name is the assembly's, which InternalsVisibleTo goes by.
    const folder = `out${++this.files}`;
    const fileName = `${name.replace(/[\p{Cc}"\\/:*?<>|]/gu, '_')}.dll`;
    const [whole, reference] = [join(folder, fileName), join(folder, isReferenceOnly ? '' : 'ref', fileName)];
    const absolute = (path: string): string => resolve(this.process.folder, path);
    mkdirSync(dirname(absolute(reference)), { recursive: true });
    const byArgument = new Map(scripts.map((script) => [this.argumentFor(script), script]));
    const listed = (option: string, paths: string[]): string[] =>
      paths.map((path) => `-${option}:"${this.argumentFor(path)}"`);

    const { ok, text } = await this.process.compile([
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
      ...listed('additionalfile', additionalFiles),
      ...[...byArgument.keys()].map((path) => `"${path}"`),
    ]);
    if (ok) return { output: { reference: absolute(reference), whole: absolute(whole) }, errors: [] };

    const byPath = new Map([...byArgument].map(([path, script]) => [absolute(path), script]));
    const errors: Diagnostic[] = [];
    let trouble: string | undefined;
    for (const [, path = '', line, severity, code = '', message = ''] of text.matchAll(DIAGNOSTIC)) {
      const script = byPath.get(path);
      if (severity === 'error') errors.push({ script, line: script && Number(line), code, message });
      else if (GENERATOR_WARNINGS.has(code)) trouble ??= `${code}: ${message}`;
    }
    return { errors, trouble: trouble ?? (errors.length === 0 ? text.trim().split('\n')[0] : undefined) };
  }

  private digestOf(path: string): string {
    return cached(this.digests, path, () => sha256Of(fileAt(path)));
  }
}

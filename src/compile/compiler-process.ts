import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { realpathSync, writeFileSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { createInterface } from 'node:readline';
import { diskFull, messageOf } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { formatDuration, quote } from '../base/phrases.js';
import { runSupervised, systemEnvironment } from '../system/child-process.js';
import { fileAt, sliceOf } from '../system/files/staged-file.js';
import { isFile } from '../system/files/workspace.js';
import { killTree } from '../system/process-tree.js';
import type { Run } from '../system/run.js';
import { writingTo } from '../system/scratch.js';
import hookSource from './StartupHook.cs';
import questionsSource from './Questions.cs';
import type { EditorLayout } from './editor-install.js';

const COMPILATION_LIMIT_MS = 10 * 60_000;
const HOOK = 'StartupHook';
/** The exit code of a request that ended in an exception. */
const CRASHED = 2;
/** How Linux and macOS, a quota, a limit on file sizes, and Windows say it. */
const NO_ROOM = /No space left on device|Dis[ck] quota exceeded|File too large|not enough space on the disk/;

export interface CompilerOutput {
  ok: boolean;
  text: string;
}

/** One Editor's C# compiler. It gets none of the job's environment, and all that it writes stays in `folder`. */
export class CompilerProcess {
  private server: Promise<ChildProcess | undefined> | undefined;
  private readonly waiting = new Map<string, (exitCode: number | undefined) => void>();
  private requests = 0;

  private constructor(
    private readonly dotnet: string,
    private readonly csc: string,
    readonly folder: string,
    private readonly signal: AbortSignal,
  ) {}

  /** Tries the Editor's own .NET host, and then the machine's. Gives the reason, in words, if neither compiles anything. */
  static async start(layout: EditorLayout, run: Run): Promise<CompilerProcess | string> {
    const folder = realpathSync.native(run.scratch.folder('compile'));
    writingTo(folder, () => {
      writeFileSync(join(folder, `${HOOK}.cs`), hookSource);
      writeFileSync(join(folder, 'Questions.cs'), questionsSource);
    });
    const hookArguments = [
      `-out:${HOOK}.dll`,
      `${HOOK}.cs`,
      ...layout.netStandard.map((path) => `-reference:"${path}"`),
    ];
    let failure = 'it has no .NET host, and there is no "dotnet" on the PATH';
    for (const dotnet of [layout.dotnet, machineDotnet()].filter((path) => path !== undefined)) {
      const compiler = new CompilerProcess(dotnet, layout.compiler, folder, run.signal);
      const { ok, text } = await compiler.compileAlone(compiler.writeResponseFile(hookArguments));
      if (ok) return compiler;
      compiler.requireRoom(text);
      failure = `${quote(dotnet)} said ${quote(text.trim().split('\n')[0])}`;
    }
    return failure;
  }

  async compile(responseFile: string): Promise<CompilerOutput> {
    // A generator can bring the whole process down. Alone, it spoils only its own compilation.
    const output = (await this.request('Compile', responseFile)) ?? (await this.compileAlone(responseFile));
    if (!output.ok) this.requireRoom(output.text);
    return output;
  }

  /** Calls a method of `Questions.cs`, whose answer is `ok`. Undefined if this compiler cannot be asked. */
  ask(question: 'Diagnose' | 'Trim', ...responseFiles: string[]): Promise<CompilerOutput | undefined> {
    return this.request(question, ...responseFiles);
  }

  private async request(...words: string[]): Promise<CompilerOutput | undefined> {
    const server = await (this.server ??= this.startServer());
    if (!server) return undefined;
    const id = String(++this.requests);
    let isLate = false;
    const timer = setTimeout(() => {
      isLate = true;
      killTree(server);
    }, COMPILATION_LIMIT_MS);
    const exitCode = await new Promise<number | undefined>((answer) => {
      this.waiting.set(id, answer);
      server.stdin?.write(`${id} ${words.join(' ')}\n`);
    }).finally(() => clearTimeout(timer));
    if (isLate) return { ok: false, text: `it was stopped after ${formatDuration(COMPILATION_LIMIT_MS)}` };
    if (exitCode === undefined || exitCode === CRASHED) return undefined;
    const log = fileAt(join(this.folder, `${id}.log`));
    return { ok: exitCode === 0, text: sliceOf(log, 0, LIMITS.compilerOutputBytes).toString() };
  }

  /** A full disk is no verdict on the code, and no reason to go on without one. */
  private requireRoom(output: string): void {
    const said = NO_ROOM.exec(output)?.[0];
    if (said) throw diskFull(new Error(said), ` to ${quote(this.folder)}`);
  }

  async stop(): Promise<void> {
    const server = await this.server;
    if (server) killTree(server);
  }

  /** Gives the file's name. `args` are its lines. */
  writeResponseFile(args: string[]): string {
    const name = `${++this.requests}.rsp`;
    const common = ['-target:library', '-nostdlib', '-nologo', '-deterministic', '-optimize+', '-fullpaths'];
    writingTo(this.folder, () =>
      writeFileSync(join(this.folder, name), `\uFEFF${[...common, ...args].join('\n')}\n`),
    );
    return name;
  }

  /** Undefined if this compiler does not take the hook. Each compilation then gets a process of its own. */
  private startServer(): Promise<ChildProcess | undefined> {
    const env = { ...this.environment(), DOTNET_STARTUP_HOOKS: join(this.folder, `${HOOK}.dll`) };
    const server = spawn(this.dotnet, ['exec', this.csc], {
      cwd: this.folder,
      env,
      stdio: ['pipe', 'pipe', 'ignore'],
    });
    this.signal.addEventListener('abort', () => killTree(server));
    server.stdin.on('error', () => undefined);
    return new Promise((ready) => {
      createInterface({ input: server.stdout }).on('line', (line) => {
        if (line === 'ready') ready(server);
        const [name = '', exitCode] = line.split(' ');
        this.waiting.get(name)?.(Number(exitCode));
        this.waiting.delete(name);
      });
      const ended = (): void => {
        this.server = Promise.resolve(undefined);
        ready(undefined);
        for (const answer of this.waiting.values()) answer(undefined);
      };
      server.on('error', ended).on('exit', ended);
    });
  }

  private async compileAlone(name: string): Promise<CompilerOutput> {
    const options = { cwd: this.folder, env: this.environment(), maxBuffer: LIMITS.compilerOutputBytes };
    const start = (): Promise<CompilerOutput> =>
      new Promise((resolve) => {
        execFile(
          this.dotnet,
          ['exec', this.csc, '-noconfig', '-utf8output', `@${name}`],
          options,
          (error, stdout, stderr) => resolve({ ok: !error, text: stdout + stderr || (error?.message ?? '') }),
        );
      });
    // A file that is no program for this system makes Node throw, and not call back.
    const { result } = await runSupervised(COMPILATION_LIMIT_MS, this.signal, () =>
      start().catch((error: unknown) => ({ ok: false, text: messageOf(error) })),
    );
    return result;
  }

  /** Not even the proxy variables are passed on, since they can hold a password and generators are foreign code. */
  private environment(): Record<string, string> {
    const needed = Object.entries(systemEnvironment()).filter(([name]) =>
      /^(PATH|SYSTEMROOT|WINDIR)$/i.test(name),
    );
    return {
      ...Object.fromEntries(needed),
      ...Object.fromEntries(
        ['HOME', 'USERPROFILE', 'TMPDIR', 'TMP', 'TEMP'].map((name) => [name, this.folder]),
      ),
      // Lets the machine's .NET run a compiler that was made for an older one.
      DOTNET_ROLL_FORWARD: 'Major',
      DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1',
      DOTNET_EnableDiagnostics: '0',
      // These suit a process that lives for seconds: fewer collections, and hot methods optimised early and only once.
      DOTNET_GCgen0size: '8000000',
      DOTNET_GCDynamicAdaptationMode: '0',
      DOTNET_gcConcurrent: '0',
      DOTNET_TieredPGO: '0',
      DOTNET_TC_CallCountThreshold: '200',
      DOTNET_TC_CallCountingDelayMs: '0',
    };
  }
}

/** Only absolute entries count: a relative one would lead into the checkout. */
function machineDotnet(): string | undefined {
  const name = process.platform === 'win32' ? 'dotnet.exe' : 'dotnet';
  const folders = [...(process.env['PATH'] ?? '').split(delimiter), process.env['DOTNET_ROOT'] ?? ''];
  return folders
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, name))
    .find(isFile);
}

/** Turns the settings file into inputs. It is loaded only if there is one, since the YAML library is large. */
import { statSync } from 'node:fs';
import { posix, relative } from 'node:path';
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit, type Node } from 'yaml';
import { parseEditions } from '../../artifacts/unitypackage/editions.js';
import { Fault, faultsOf } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { nearestName, nearMissOf } from '../../base/nearest-name.js';
import { formatBytes, quote } from '../../base/phrases.js';
import { decodeText } from '../../formats/text/encoding.js';
import { objectOrEmpty } from '../../formats/text/json.js';
import { readPlacement } from '../../stage/include.js';
import { readBounded } from '../../system/files/staged-file.js';
import { toPosix, type Workspace } from '../../system/files/workspace.js';
import { INPUT_NAMES, INPUTS, type InputName, type RawInputs } from './inputs.js';
import type { PlaceFinder } from './input-reader.js';

/** Where the settings file is, or would be. */
export interface SettingsLocation {
  path: string;
  /** The folder from which its paths start: the root of its repository. */
  base: string;
}

export interface SettingsValues {
  /** As inputs, with paths that start from the current folder. */
  values: RawInputs;
  placeOf: PlaceFinder;
  faults: Fault[];
}

const KEYS = INPUT_NAMES.filter((name) => INPUTS[name].inFile);
/** Their items start with a path from the repository's root. */
const PATH_KEYS: InputName[] = ['package', 'include', 'bundle', 'assets', 'compile-with'];
const NOTHING = /^(~|null|)$/i;

export function readSettingsValues({ path, base }: SettingsLocation, workspace: Workspace): SettingsValues {
  const reader = new SettingsReader(toPosix(relative(base, path)), toPosix(relative(workspace.cwd, base)));
  if (statSync(path).size > LIMITS.settingsBytes) {
    reader.reject(
      1,
      `the file is over the limit of ${formatBytes(LIMITS.settingsBytes)}. Use globs to shorten it.`,
    );
    return reader;
  }
  const { text, encoding } = decodeText(readBounded(path, LIMITS.settingsBytes));
  if (encoding === 'a legacy code page') {
    reader.reject(1, 'the file is saved in a legacy code page. Save it as UTF-8.');
  } else reader.read(text);
  return reader;
}

class SettingsReader implements SettingsValues {
  readonly values: RawInputs = {};
  readonly faults: Fault[] = [];
  /** By key, and by key and item. */
  private readonly lines = new Map<string, number>();
  private readonly lineCounter = new LineCounter();

  /** `toBase` leads from the current folder to the one from which the file's paths start. */
  constructor(
    private readonly shownAs: string,
    private readonly toBase: string,
  ) {}

  readonly placeOf = (name: InputName, item?: string): string | undefined => {
    const line = this.lines.get(`${name} ${item}`) ?? this.lines.get(name);
    return line === undefined ? undefined : `${this.shownAs}:${line}`;
  };

  reject(line: number, problem: string): void {
    this.faults.push(new Fault('usage', `${this.shownAs}:${line}: ${problem}`));
  }

  read(text: string): void {
    const { lineCounter } = this;
    // All values stay text, and errors quote no line of the file, which might hold a secret.
    const { contents, errors } = parseDocument(text, {
      schema: 'failsafe',
      prettyErrors: false,
      logLevel: 'silent',
      lineCounter,
    });
    const [error] = errors;
    visit(contents, {
      Alias: (_key, node) =>
        this.reject(
          this.lineOf(node),
          'YAML reads a value that starts with "*" as an alias. Put it in quotes.',
        ),
    });
    if (this.faults.length > 0) return;
    if (error) {
      const problem =
        error.code === 'MULTIPLE_DOCS' ? 'a second document starts here' : error.message.split(/[:\n]/)[0];
      return this.reject(
        lineCounter.linePos(error.pos[0]).line,
        `this is not valid YAML (${problem}). Correct it there.`,
      );
    }
    if (contents === null || (isScalar(contents) && contents.value === '')) return;
    if (!isMap(contents)) {
      return this.reject(this.lineOf(contents), 'this is not a map. Write each setting as "name: value".');
    }
    for (const { key, value } of contents.items) {
      const line = this.lineOf(key);
      try {
        const name = keyNamed(String(key));
        this.lines.set(name, line);
        this.values[name] = this.valueOf(name, value);
      } catch (fault) {
        for (const { message } of faultsOf(fault)) this.reject(line, message);
      }
    }
  }

  private valueOf(name: InputName, node: Node | null): string | undefined {
    if (node === null || (isScalar(node) && NOTHING.test(String(node.value)))) return undefined;
    if (name === 'unitypackage') return this.exportsIn(node);
    const { list } = INPUTS[name];
    const nodes = list && isSeq(node) ? node.items : [node];
    return nodes.flatMap((each) => this.itemsIn(name, each)).join('\n');
  }

  private itemsIn(name: InputName, node: unknown): string[] {
    if (!isScalar(node) || node.tag) {
      const expected = INPUTS[name].list
        ? 'a list of texts, with quotes around any that holds ": " or starts with "!", "[" or "{"'
        : 'one value';
      this.reject(this.lineOf(node), `${name}: this is not valid. Give ${expected}.`);
      return [];
    }
    const firstLine = this.lineOf(node) + Number(node.type === 'BLOCK_LITERAL');
    return String(node.value)
      .split('\n')
      .flatMap((written, index) => {
        if (written.trim() === '') return [];
        try {
          const item = this.itemOf(name, written.trim());
          this.lines.set(`${name} ${item}`, firstLine + index);
          return item;
        } catch (fault) {
          for (const { message } of faultsOf(fault)) this.reject(firstLine + index, message);
          return [];
        }
      });
  }

  private itemOf(name: InputName, written: string): string {
    if (written.includes('${{')) {
      throw new Fault(
        'usage',
        `${name}: an expression is filled in only in a workflow. Give this as an input there.`,
      );
    }
    if (name === 'include' || name === 'bundle') readPlacement(name, written);
    const isPackageName = name === 'compile-with' && /^[^/\\]+@\d[^/\\]*$/.test(written);
    return PATH_KEYS.includes(name) && !isPackageName ? this.pathOf(name, written) : written;
  }

  private exportsIn(node: Node): string {
    const text = isScalar(node) ? String(node.value) : JSON.stringify(node.toJSON());
    if (/^(true|false)$/i.test(text)) return text;
    parseEditions(text);
    const editions = objectOrEmpty(parseDocument(text, { schema: 'failsafe' }).toJS());
    for (const fields of Object.values(editions).map(objectOrEmpty)) {
      for (const key of ['project', 'package']) {
        const folder = fields[key];
        if (typeof folder === 'string' && folder !== '') fields[key] = this.pathOf('unitypackage', folder);
      }
    }
    return JSON.stringify(editions);
  }

  private pathOf(name: InputName, written: string): string {
    const [path = ''] = written.replaceAll('\\', '/').split('->');
    if (/^(\/|\w:|\.\.(\/|$))/.test(posix.normalize(path.trim()))) {
      throw new Fault(
        'usage',
        `${name}: ${quote(written)} leads out of the repository, which this file may not. Give a path from its root, or use the input.`,
      );
    }
    return this.toBase === '' ? written : `${this.toBase}/${written}`;
  }

  private lineOf(node: unknown): number {
    return this.lineCounter.linePos(isNode(node) ? (node.range?.[0] ?? 0) : 0).line;
  }
}

function keyNamed(written: string): InputName {
  const key = KEYS.find((name) => name === written);
  if (key) return key;
  const input = nearMissOf(written, INPUT_NAMES);
  if (input && !INPUTS[input].inFile) {
    throw new Fault(
      'usage',
      `${input} cannot be set in this file, which a pull request can change. Give it as an input or a flag.`,
    );
  }
  throw new Fault(
    'usage',
    `there is no setting ${quote(written.slice(0, 40))}. The nearest is ${nearestName(written, KEYS)}; the file takes ${KEYS.join(', ')}.`,
  );
}

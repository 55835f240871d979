import { posix } from 'node:path';
import { parseDocument } from 'yaml';
import { Fault } from '../../base/errors.js';
import { quote } from '../../base/phrases.js';
import { isObject, type JsonObject } from '../../formats/text/json.js';

/** What goes into one `.unitypackage`. With neither `project` nor `package`, it is the package being released. */
export interface Edition {
  project?: string;
  package?: string;
  assets: string[];
  exclude: string[];
  root?: string;
  skipDependencyCheck: boolean;
}

const KEYS = ['project', 'package', 'assets', 'exclude', 'root', 'skip-dependency-check', 'extends'];

/** The `unitypackage` input, when it is a YAML map of named exports. */
export function parseEditions(text: string): Map<string, Edition> {
  // As text throughout, so that an edition called 1.0 or `no` keeps its name.
  const document = parseDocument(text, { schema: 'failsafe', logLevel: 'silent' });
  const [error] = document.errors;
  if (error) {
    throw invalid(
      `it is not valid YAML: ${error.message.split('\n')[0]} A glob that starts with "*" needs quotes`,
    );
  }
  let all: unknown;
  try {
    all = document.toJS();
  } catch {
    throw invalid('a value that starts with "*" needs quotes');
  }
  if (!isObject(all) || Object.keys(all).length === 0) {
    throw invalid(`${quote(text)} is not true, false or a map of named exports`);
  }
  const editions = all;
  return new Map(Object.keys(editions).map((name) => [name, editionOf(name, inherited(editions, name, []))]));
}

/** A key that an edition sets replaces the inherited one whole, lists included. */
function inherited(all: JsonObject, name: string, extendedBy: string[]): JsonObject {
  if (extendedBy.includes(name)) {
    throw invalid(`these extend each other: ${[...extendedBy, name].join(' -> ')}. Remove one "extends"`);
  }
  if (!Object.hasOwn(all, name)) {
    throw invalid(
      `${quote(extendedBy.at(-1))} extends ${quote(name)}, which is not defined. Correct the name`,
    );
  }
  const fields = all[name] || {};
  if (!isObject(fields)) {
    throw invalid(`${quote(name)} is not a map. Indent its keys (${KEYS.join(', ')}) below it`);
  }
  const unknown = Object.keys(fields).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) {
    throw invalid(`${quote(name)} has the unknown key ${quote(unknown)}. Use ${KEYS.join(', ')}`);
  }
  const parent = single(name, fields, 'extends');
  const base = parent === undefined ? {} : inherited(all, parent, [...extendedBy, name]);
  const hasSource = 'project' in fields || 'package' in fields;
  return { ...base, ...(hasSource && { project: undefined, package: undefined }), ...fields };
}

function editionOf(name: string, fields: JsonObject): Edition {
  if (!/^\w[\w.-]*$/.test(name)) {
    throw invalid(`${quote(name)} becomes a file name. Use only letters, digits, ".", "-" and "_"`);
  }
  const list = (key: string): string[] =>
    [fields[key] ?? []]
      .flat()
      .flatMap((item) => single(name, { [key]: item }, key)?.split('\n') ?? [])
      .map((line) => line.trim())
      .filter(Boolean);
  const skip = single(name, fields, 'skip-dependency-check')?.toLowerCase() ?? 'false';
  if (skip !== 'true' && skip !== 'false') {
    throw invalid(`"skip-dependency-check" of ${quote(name)} is ${quote(skip)}. Give true or false`);
  }
  const [project, source, root] = ['project', 'package', 'root'].map((key) => single(name, fields, key));
  if (project && source) throw invalid(`${quote(name)} has both "project" and "package". Keep one`);
  return {
    project,
    package: source,
    root: root && checkedRoot(root),
    assets: list('assets'),
    exclude: list('exclude'),
    skipDependencyCheck: skip === 'true',
  };
}

function single(name: string, fields: JsonObject, key: string): string | undefined {
  const value = fields[key] ?? '';
  if (typeof value !== 'string') {
    throw invalid(`${quote(key)} of ${quote(name)} is not text. Write a plain value`);
  }
  return value.trim() || undefined;
}

/** Unity imports nothing whose path does not start at one of these two folders. */
export function checkedRoot(root: string): string {
  const path = posix.normalize(root.replaceAll('\\', '/')).replace(/\/$/, '');
  if (/^(Assets($|\/)|Packages\/.)/.test(path)) return path;
  throw new Fault(
    'usage',
    `root: ${quote(root)} is not a folder that Unity imports into. Give one such as Assets/MyTool.`,
  );
}

function invalid(why: string): Fault {
  return new Fault('usage', `unitypackage: ${why}.`);
}

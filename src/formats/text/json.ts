import {
  createScanner,
  findNodeAtLocation,
  parse,
  parseTree,
  printParseErrorCode,
  type JSONPath,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import { LIMITS } from '../../base/limits.js';
import { lineAt } from './encoding.js';

export type JsonObject = Record<string, unknown>;

export interface JsonDocument {
  /** With a `problem`, as much as could be read. */
  data: JsonObject;
  problem?: { line: number; description: string };
  lineOf(...path: JSONPath): number | undefined;
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function objectOrEmpty(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}

export function listOrEmpty(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function stringsOf(value: unknown): string[] {
  return listOrEmpty(value).filter((item) => typeof item === 'string');
}

export function stringOrNothing(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** Reads text that should be one strict JSON object. It never throws. */
export function parseJsonObject(text: string): JsonDocument {
  const tooDeepAt = offsetPastDepthLimit(text);
  if (tooDeepAt !== undefined) {
    const problem = problemAt(text, tooDeepAt, `nesting deeper than ${LIMITS.jsonDepth} levels`);
    return { data: {}, problem, lineOf: () => undefined };
  }
  let tree: Node | undefined;
  const lineOf = (...path: JSONPath): number | undefined => {
    tree ??= parseTree(text);
    const node = tree && findNodeAtLocation(tree, path);
    return node && lineAt(text, node.offset);
  };
  try {
    const data: unknown = JSON.parse(text);
    return isObject(data)
      ? { data, lineOf }
      : { data: {}, lineOf, problem: problemAt(text, 0, 'a value that is not an object') };
  } catch {
    const errors: ParseError[] = [];
    const data = objectOrEmpty(parse(text, errors, { disallowComments: true }));
    return { data, lineOf, problem: describe(text, errors[0]) };
  }
}

/** The object in a text that `parseJsonObject` has accepted, with the first value of any key that it repeats. */
export function firstValuesIn(text: string): JsonObject {
  const properties = (parseTree(text)?.children ?? [])
    .toReversed()
    .flatMap(({ children: [key, value] = [] }) =>
      key && value
        ? [[String(key.value), JSON.parse(text.slice(value.offset, value.offset + value.length))] as const]
        : [],
    );
  return Object.fromEntries(properties);
}

function describe(text: string, error: ParseError | undefined): JsonDocument['problem'] {
  if (!error) return problemAt(text, 0, 'a character that JSON does not allow');
  const before = text.slice(0, error.offset).trimEnd();
  if (before.endsWith(',') && /[\]}]/.test(text.charAt(error.offset))) {
    return problemAt(text, before.length - 1, 'a trailing comma');
  }
  const name = printParseErrorCode(error.error);
  const words =
    name === 'InvalidCommentToken' ? 'a comment' : name.replace(/\B(?=[A-Z])/g, ' ').toLowerCase();
  return problemAt(text, error.offset, words);
}

function problemAt(text: string, offset: number, what: string): JsonDocument['problem'] {
  const line = lineAt(text, offset);
  const column = offset - text.slice(0, offset).lastIndexOf('\n');
  return { line, description: `${what} at line ${line}, column ${column}` };
}

/** The parsers recurse, so depth is bounded before they run. */
function offsetPastDepthLimit(text: string): number | undefined {
  const scanner = createScanner(text, true);
  const closers: string[] = [];
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const token = text.charAt(scanner.getTokenOffset());
    if (token === '{' || token === '[') closers.push(token === '{' ? '}' : ']');
    else if (token === closers.at(-1)) closers.pop();
    if (closers.length > LIMITS.jsonDepth) return scanner.getTokenOffset();
  }
  return undefined;
}

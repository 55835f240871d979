import { isDeepStrictEqual } from 'node:util';
import { isMap, isScalar, isSeq, parseDocument, stringify, type ParsedNode } from 'yaml';
import { objectOrEmpty, type JsonObject } from '../formats/text/json.js';
import { lineEndOf } from './saved-text.js';

/** Adds an item to a list in the settings file, and changes no other character. Undefined if its form does not allow that. */
export function withListItem(text: string, key: string, item: string): string | undefined {
  const before = valuesIn(text, key);
  if (before.items.includes(item)) return text;
  const edited = inserted(text, key, item);
  return isDeepStrictEqual(valuesIn(edited, key), { ...before, items: [...before.items, item] })
    ? edited
    : undefined;
}

function valuesIn(text: string, key: string): { items: string[]; others: JsonObject; errors: number } {
  const document = parseDocument(text, { logLevel: 'silent' });
  const { [key]: value = [], ...others } = objectOrEmpty(document.toJS());
  const items = [value].flat().flatMap((each) => (typeof each === 'string' ? each.split('\n') : []));
  return { items: items.map((line) => line.trim()).filter(Boolean), others, errors: document.errors.length };
}

function inserted(text: string, key: string, item: string): string {
  const { contents } = parseDocument(text, { logLevel: 'silent' });
  const lineEnd = lineEndOf(text);
  const written = stringify(item).trim();
  const node: ParsedNode | null | undefined = isMap(contents)
    ? contents.items.find((pair) => String(pair.key) === key)?.value
    : undefined;
  if (!node) {
    const indent = /^( *)- /m.exec(text)?.[1] ?? '  ';
    const gap = /[\r\n]$|^\uFEFF?$/.test(text) ? '' : lineEnd;
    return `${text}${gap}${key}:${lineEnd}${indent}- ${written}${lineEnd}`;
  }
  const [start, end] = node.range;
  const source = text.slice(start, end).trimEnd();
  const replace = (value: string): string => text.slice(0, start) + value + text.slice(start + source.length);
  const afterLine = (at: number, line: string): string => {
    const lineEndsAt = at + text.slice(at).search(/[\r\n]|$/);
    return text.slice(0, lineEndsAt) + lineEnd + line + text.slice(lineEndsAt);
  };
  if (isSeq(node) && node.flow) {
    const items = source.slice(0, -1).trimEnd();
    return replace(`${items}${/[[,]$/.test(items) ? '' : ', '}${written}${source.slice(items.length)}`);
  }
  if (isSeq(node)) {
    const indent = /[ \t]*$/.exec(text.slice(0, start))?.[0] ?? '';
    return afterLine(start + source.length, `${indent}- ${written}`);
  }
  if (isScalar(node) && node.type === 'BLOCK_LITERAL') {
    return afterLine(start + source.length, (/\n( +)\S/.exec(source)?.[1] ?? '  ') + item);
  }
  if (source === '') return afterLine(start, `  - ${written}`);
  return replace(isScalar(node) && node.value === null ? written : `[${source}, ${written}]`);
}

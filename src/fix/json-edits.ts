/** Edits JSON as a person would. jsonc-parser's own `modify` reformats the lines around each edit. */
import { findNodeAtLocation, parseTree, type Node, type ParseError } from 'jsonc-parser';
import type { JsonEdit } from '../base/fix.js';
import { quote } from '../base/phrases.js';
import { lineEndOf } from './saved-text.js';

export function describeEdit({ action, at, value }: JsonEdit): string {
  const field = quote(at.join('.'));
  if (action === 'remove') return `remove ${field}`;
  return action === 'add' ? `add ${quote(value)} to ${field}` : `set ${field} to ${quote(value)}`;
}

/** Undefined if the text is not JSON of the shape that the edit expects. */
export function withEdit(text: string, edit: JsonEdit): string | undefined {
  const { action, at, value } = edit;
  const errors: ParseError[] = [];
  const root = parseTree(text.replace(/^\uFEFF/, ' '), errors, { disallowComments: true });
  if (!root || errors.length > 0) return undefined;
  const node = findNodeAtLocation(root, at);
  const written = JSON.stringify(value);
  if (action === 'remove') return node?.parent ? withoutProperty(text, node.parent) : text;
  if (!node) {
    const grown = withKey(text, root, at, action === 'add' ? '[]' : written);
    return grown === undefined ? undefined : withEdit(grown, edit);
  }
  if (action === 'set') return node.value === value ? text : replaced(text, node, written);
  if (node.type === 'null') return withEdit(replaced(text, node, '[]'), edit);
  if (node.type !== 'array') return undefined;
  return node.children?.some((item) => item.value === value) ? text : withItem(text, node, written);
}

/** Adds the first key of `at` that is missing. */
function withKey(text: string, root: Node, at: JsonEdit['at'], value: string): string | undefined {
  const parent = findNodeAtLocation(root, at.slice(0, -1));
  if (!parent) return withKey(text, root, at.slice(0, -1), '{}');
  if (parent.type === 'null') return replaced(text, parent, '{}');
  if (parent.type !== 'object' || typeof at.at(-1) !== 'string') return undefined;
  const colon = /"( *: *)/.exec(text)?.[1] ?? ': ';
  return withItem(text, parent, `${JSON.stringify(at.at(-1))}${colon}${value}`);
}

function withItem(text: string, container: Node, item: string): string {
  const last = container.children?.at(-1);
  if (last) {
    const gap =
      spaceBefore(text, last) || (container.children?.length === 1 && text.includes('": ') ? ' ' : '');
    return `${text.slice(0, endOf(last))},${gap}${item}${text.slice(endOf(last))}`;
  }
  const step = /[\r\n]([ \t]+)"/.exec(text)?.[1];
  const indent =
    lineEndOf(text) +
    (/^[ \t]*/.exec(
      text
        .slice(0, container.offset)
        .split(/[\r\n]/)
        .at(-1) ?? '',
    )?.[0] ?? '');
  const inside = step === undefined ? item : `${indent}${step}${item}${indent}`;
  return text.slice(0, container.offset + 1) + inside + text.slice(endOf(container) - 1);
}

function withoutProperty(text: string, property: Node): string {
  const siblings = property.parent?.children ?? [];
  const [before, after] = [-1, 1].map((step) => siblings[siblings.indexOf(property) + step]);
  if (before) return text.slice(0, endOf(before)) + text.slice(endOf(property));
  return text.slice(0, property.offset) + text.slice(after?.offset ?? endOf(property));
}

function spaceBefore(text: string, { offset }: Node): string {
  return text.slice(text.slice(0, offset).trimEnd().length, offset);
}

function replaced(text: string, node: Node, written: string): string {
  return text.slice(0, node.offset) + written + text.slice(endOf(node));
}

function endOf({ offset, length }: Node): number {
  return offset + length;
}

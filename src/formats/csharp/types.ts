/** The outline of a script: its types, with their fields. Bodies are passed over, and every `#if` branch is read. */
import { copyString, lineCounter } from '../text/encoding.js';
import type { Script } from './lexer.js';

export interface TypeOutline {
  name: string;
  /** With its namespace, and the types around it. */
  fullName: string;
  kind: 'class' | 'struct' | 'interface' | 'enum';
  /** Its attributes and modifiers. */
  marks: string[];
  /** Without their namespaces and type arguments. */
  bases: string[];
  /** In an enum, its members. */
  fields: FieldOutline[];
  line: number;
}

export interface FieldOutline {
  name: string;
  /** As written, without spaces. For a member of an enum, its value if one is written. */
  type: string;
  marks: string[];
  /** The texts that its attributes are given, such as a former name. */
  texts: string[];
  line: number;
}

const TYPE = /\b(class|struct|interface|enum)\s+(\w+)\s*(?:<[^:]{0,200}?>)?\s*(?::([^]*?))?(?:\bwhere\b|$)/;
const MODIFIERS =
  /^(?:\s*(?:public|private|protected|internal|static|readonly|const|volatile|new|event|unsafe|fixed|delegate|abstract|override|virtual)\b)*/;
const FIELD = /^\s*([\w.]+(?:\s*<[^=;]*>)?(?:\s*\[[\s,]*\])*\??)\s*(?<![\w.])(\w+(?:\s*,\s*\w+)*)\s*$/;
const LONGEST_HEADER = 4000;

/** Undefined if the braces do not pair up, as when two branches of an `#if` each open one. */
export function typesIn(script: Script): TypeOutline[] | undefined {
  const { code } = script;
  const types: TypeOutline[] = [];
  const scopes: { prefix: string; type?: TypeOutline }[] = [{ prefix: '' }];
  const lines = lineCounter(script.text);
  const signs = /[{};]/g;
  let start = 0;
  for (let match = signs.exec(code); match; match = signs.exec(code)) {
    const { index: at, 0: sign } = match;
    const scope = scopes.at(-1);
    if (!scope || scopes.length > 50) return undefined;
    const member = memberAt(script, start, Math.min(at, start + LONGEST_HEADER));
    const namespace = /^\s*namespace\s+([\w.]+)\s*$/.exec(member.rest)?.[1];
    const type =
      sign === '{' && !/[(=]/.test(member.rest.split('where')[0] ?? '') ? TYPE.exec(member.rest) : null;
    if (sign === '}') scopes.pop();
    else if (namespace !== undefined && sign === ';') scope.prefix += `${namespace}.`;
    else if (namespace !== undefined) scopes.push({ prefix: `${scope.prefix}${namespace}.` });
    else if (type) {
      const outline = typeOf(type, member, scope.prefix, lines(member.at));
      types.push(outline);
      scopes.push({ prefix: `${outline.fullName}.`, type: outline });
      if (outline.kind === 'enum') outline.fields = enumMembersAt(script, at + 1, outline.line);
    } else {
      if (sign === '{') signs.lastIndex = endOfBlock(code, at);
      // These braces belong to an attribute's argument or a field's value, so the member goes on.
      if (sign === '{' && (member.isUnfinished || /^[^(]*=(?!>)/.test(member.rest))) continue;
      scope.type?.fields.push(...fieldsOf(member, sign, lines));
    }
    start = signs.lastIndex;
  }
  return scopes.length === 1 ? types : undefined;
}

/** The start of a declaration, up to its brace or semicolon. */
interface Member {
  attributes: string[];
  texts: string[];
  /** What follows the attributes, and where. */
  rest: string;
  at: number;
  isUnfinished: boolean;
}

function memberAt({ code, text }: Script, start: number, end: number): Member {
  let [at, depth] = [start, 0];
  for (; at < end; at++) {
    const sign = code.charAt(at);
    if (sign === '[') depth++;
    else if (sign === ']') depth--;
    else if (depth === 0 && sign > ' ') break;
  }
  const lead = code.slice(start, at);
  return {
    attributes: (lead.match(/\w+/g) ?? []).map((word) => copyString(word.replace(/Attribute$/, ''))),
    texts: [...lead.matchAll(/" *"|nameof\(\w+/g)].map(({ index, 0: found }) =>
      copyString(text.slice(start + index, start + index + found.length).replace(/"|nameof\(/g, '')),
    ),
    rest: code.slice(at, end),
    at,
    isUnfinished: depth > 0,
  };
}

function typeOf(
  [whole, kind, name = '', bases = '']: RegExpExecArray,
  member: Member,
  prefix: string,
  line: number,
): TypeOutline {
  const modifiers = member.rest.slice(0, member.rest.indexOf(whole)).match(/\w+/g) ?? [];
  return {
    name: copyString(name),
    fullName: copyString(prefix + name),
    kind: copyString(kind ?? '') as TypeOutline['kind'],
    marks: [...member.attributes, ...modifiers.map(copyString)],
    bases: bases
      .replace(/<[^]*>/, '')
      .split(',')
      .flatMap((base) => /\w+(?=\s*$)/.exec(base)?.[0] ?? [])
      .map(copyString),
    fields: [],
    line,
  };
}

/** A property counts only as `[field: SerializeField]`, which saves the field behind it. */
function fieldsOf(
  { attributes, texts, rest, at }: Member,
  sign: string,
  lines: (at: number) => number,
): FieldOutline[] {
  const isProperty = sign === '{';
  const [declaration = '', value] = rest.split('=', 2);
  if (isProperty ? !attributes.includes('field') : value?.startsWith('>')) return [];
  const modifiers = MODIFIERS.exec(declaration)?.[0] ?? '';
  const [, type = '', names] = FIELD.exec(declaration.slice(modifiers.length, modifiers.length + 500)) ?? [];
  const marks = [...attributes, ...(modifiers.match(/\w+/g) ?? []).map(copyString)];
  return (names?.match(/\w+/g) ?? []).map((name) => ({
    name: copyString(isProperty ? `<${name}>k__BackingField` : name),
    type: copyString(type.replace(/\s/g, '')),
    marks,
    texts,
    line: lines(at),
  }));
}

function enumMembersAt({ code }: Script, start: number, line: number): FieldOutline[] {
  const body = code.slice(start, code.indexOf('}', start)).replace(/\[[^\][]*\]/g, '');
  return body.split(',').flatMap((member) => {
    const [name = '', value = ''] = member.split('=').map((part) => copyString(part.trim()));
    return name === '' ? [] : { name, type: value, marks: [], texts: [], line };
  });
}

function endOfBlock(code: string, open: number): number {
  const braces = /[{}]/g;
  braces.lastIndex = open;
  let depth = 0;
  while (braces.test(code)) {
    depth += code[braces.lastIndex - 1] === '{' ? 1 : -1;
    if (depth === 0) return braces.lastIndex;
  }
  return code.length;
}

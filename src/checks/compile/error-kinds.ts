/** What an error of the compiler is about, by its code. */
import type { CompileError } from '../../compile/build-result.js';
import { missingNameIn } from '../../compile/missing-names.js';
import {
  bestProviderOf,
  packageNamespaceOf,
  providersOf,
  TEXT_MESH_PRO,
  type UnityAssembly,
} from '../../formats/unity/facts.js';

/** With a type missing, classes also seem to override nothing, to lack members, or to break constraints. */
const FOLLOWS_MISSING_TYPE = new Set([
  'CS0115',
  'CS0311',
  'CS0314',
  'CS0507',
  'CS0508',
  'CS0534',
  'CS0535',
  'CS0538',
  'CS0539',
  'CS0592',
  'CS0616',
  'CS0738',
  'CS1503',
  'CS1715',
  'CS1729',
  'CS8353',
]);
/** The parser's commonest. Where Roslyn can be asked, `hasSyntaxErrors` says it for all. */
const SYNTAX_ERROR =
  /^CS(10(0\d|1\d|2[0-8]|3[0-3]|3[5-9])|1040|105[56]|151[3-9]|152[0-6]|8124|8300|8803|0116)$/;

export function isSyntaxError({ code }: CompileError): boolean {
  return SYNTAX_ERROR.test(code);
}

export function followsMissingType({ code }: CompileError): boolean {
  return FOLLOWS_MISSING_TYPE.has(code);
}

export function isAboutMissingName({ code }: CompileError): boolean {
  return ['CS0246', 'CS0234', 'CS0103', 'CS0012', 'CS1069'].includes(code);
}

/** The assembly of one of Unity's packages that has the namespace which an error misses. */
export function unityProviderOf(error: CompileError): UnityAssembly | undefined {
  const dotted = isAboutMissingName(error) ? (error.using ?? missingNameIn(error)) : undefined;
  const namespace = dotted && packageNamespaceOf(dotted, 0);
  if (!namespace) return undefined;
  const usable = providersOf(namespace).filter(
    ({ editorOnly }) => !editorOnly || namespace.includes('Editor'),
  );
  return bestProviderOf(namespace, usable.length > 0 ? usable : providersOf(namespace));
}

export function packageOf(provider: UnityAssembly): string {
  return provider.name === 'Unity.TextMeshPro' ? TEXT_MESH_PRO : provider.package;
}

/** Some rules foresee an error of the compiler. Their findings have the better remedy, so the error joins them. */
import type { Finding } from '../../base/finding.js';
import type { CompileError } from '../../compile/build-result.js';
import { ASMDEF_ERROR } from '../../compile/target-build.js';
import { advisedPackageFor, knownDependenciesOf } from '../../formats/unity/facts.js';
import type { Cause } from './causes.js';
import { isAboutMissingName, isSyntaxError, packageOf, unityProviderOf } from './error-kinds.js';

/** Whether an error in a file of the finding is the one that its rule means. `isAtLine` is true on the finding's own line. */
type Agrees = (error: CompileError, isAtLine: boolean, isInPlayersOnly: boolean) => boolean;

const lacksEditorCode: Agrees = (error, isAtLine, isInPlayersOnly) =>
  isInPlayersOnly &&
  (error.location?.kind === 'editor' || (isAtLine && /^CS(0246|0234|0103|0117|1061|0115)$/.test(error.code)));

const AGREEMENTS = new Map<string, Agrees>([
  ['code-editor-api', lacksEditorCode],
  ['asmdef-editor-folder', lacksEditorCode],
  [
    'asmdef-test',
    (error, _isAtLine, isInPlayersOnly) =>
      isInPlayersOnly && isAboutMissingName(error) && /Test|NUnit|Assert|SetUp|TearDown/.test(error.message),
  ],
  ['code-platform-module', (error, isAtLine) => isAtLine && isAboutMissingName(error)],
  [
    'asmdef-reference-missing',
    (error, isAtLine) =>
      isAtLine &&
      isAboutMissingName(error) &&
      (error.using !== undefined || unityProviderOf(error) !== undefined),
  ],
  ['code-unsafe', ({ code }) => code === 'CS0227'],
  [
    'code-language-version',
    (error, isAtLine) => /language version/.test(error.message) || (isAtLine && isSyntaxError(error)),
  ],
  ['file-merge-conflict', isSyntaxError],
  ['asmdef-platform-name', ({ code }, isAtLine) => code === ASMDEF_ERROR && isAtLine],
]);

/** `editor` is the lowest line that the manifest allows. */
export function foresees(
  { rule, path, line, missingPackage, alsoAt = [] }: Finding,
  { errors, builds }: Cause,
  editor: number,
): boolean {
  if (missingPackage !== undefined) {
    const brought = [missingPackage, ...(knownDependenciesOf(missingPackage) ?? [])];
    const providers = errors.flatMap((error) => unityProviderOf(error) ?? []);
    return providers.some((provider) => brought.includes(advisedPackageFor(packageOf(provider), editor)));
  }
  const agrees = AGREEMENTS.get(rule);
  const isInPlayersOnly = builds.every(
    ({ target, isEditorForTarget }) => target !== 'editor' && !isEditorForTarget,
  );
  return errors.some(
    (error) =>
      (error.path === path || alsoAt.includes(error.path)) &&
      agrees?.(error, error.path === path && error.line === line, isInPlayersOnly),
  );
}

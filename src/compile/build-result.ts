/** What the compiler said, in the package's own terms. `checks/compile/` judges it. */
import type { Target } from './editor-install.js';
import type { NameLocation } from './missing-names.js';

/** An error of the compiler in the author's own code. */
export interface CompileError {
  /** Inside the package. For an error without a place, the assembly's asmdef. */
  path: string;
  line: number | undefined;
  column: number | undefined;
  code: string;
  message: string;
  /** Where the compiler put it: in one of the author's files, in a generator's output, or nowhere. */
  place: 'file' | 'generated' | 'none';
  /** It is in a method body, which the compiler itself did not get to. */
  isBehindOthers: boolean;
  /** The namespace, if the line is a `using` directive. */
  using: string | undefined;
  /** Set if the error is about a name that was not found. */
  location: NameLocation | undefined;
}

export interface FailedAssembly {
  name: string;
  /** Undefined for one that has no asmdef in this package. */
  asmdef: string | undefined;
  errors: CompileError[];
  hasSyntaxErrors: boolean;
  /** What its asmdef names, but the project lacks. */
  unresolvedReferences: string[];
  /** Why the compiler lacked code that Unity would have given it, each in words. */
  gaps: string[];
  /** It was compiled without an assembly of the author's that has errors itself. */
  lacksOwnAssembly: boolean;
}

/** What came of compiling a package, or one of its samples, in one Editor for one target. */
export interface BuildResult {
  editor: string;
  target: Target;
  /** It is not the player of `target`, but the Editor with that as its build target. */
  isEditorForTarget?: boolean;
  /** The sample's folder. Undefined for the package itself. */
  sample?: string;
  isInstalled: boolean;
  /** The names of the assemblies that compiled. */
  passed: string[];
  failed: FailedAssembly[];
  /** Why some code was not compiled, each in words. */
  obstacles: string[];
  /** Nothing was compiled, and the reason is the Editor. */
  isEditorFault?: boolean;
  /** Packages that the code does not compile without, but that the manifest does not bring. */
  undeclared: { name: string; error: CompileError }[];
}

export function emptyBuild(editor: string, target: Target): BuildResult {
  return { editor, target, isInstalled: true, passed: [], failed: [], obstacles: [], undeclared: [] };
}

export function unusableBuild(editor: string, target: Target, why: string): BuildResult {
  return { ...emptyBuild(editor, target), obstacles: [why], isEditorFault: true };
}

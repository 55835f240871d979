export type Severity = 'error' | 'warning';

/**
 * Every rule, with its usual severity. An error is for what surely breaks; a rule lowers it where it is unsure.
 * The names are a public promise, and each has a row in docs/rules.md.
 */
export const RULES = {
  'manifest-json': 'error',
  'manifest-encoding': 'error',
  'manifest-name': 'error',
  'manifest-version': 'error',
  'manifest-unity': 'error',
  'manifest-unity-release': 'error',
  'manifest-private': 'warning',
  'manifest-publish-config': 'warning',
  'manifest-dependency': 'error',
  'manifest-sample': 'error',
  'manifest-files': 'warning',
  'sample-needed': 'warning',
  'meta-missing': 'error',
  'meta-missing-in-plugin': 'warning',
  'meta-orphan': 'warning',
  'meta-guid-invalid': 'error',
  'meta-guid-duplicate': 'error',
  'meta-guid-made-up': 'warning',
  'meta-guid-template': 'warning',
  'meta-merge-conflict': 'error',
  'asmdef-syntax': 'error',
  'asmdef-missing': 'error',
  'asmdef-multiple': 'error',
  'asmdef-name-duplicate': 'error',
  'asmdef-name-reserved': 'error',
  'asmdef-cycle': 'error',
  'asmdef-platforms': 'error',
  'asmdef-reference-duplicate': 'error',
  'asmdef-define-constraint': 'error',
  'asmdef-version-define': 'error',
  'asmdef-editor-folder': 'warning',
  'asmdef-name-common': 'warning',
  'asmdef-reference-missing': 'error',
  'asmdef-test': 'error',
  'code-editor-api': 'error',
  'code-unsafe': 'error',
  'code-language-version': 'error',
  'asset-path': 'error',
  'asset-reference': 'warning',
  'dependency-missing': 'warning',
  'dependency-ugui': 'warning',
  'dll-duplicate': 'error',
  'dll-unity-assembly': 'error',
  'dll-reference': 'warning',
  'dll-unity-package': 'warning',
  'plugin-meta-version': 'warning',
  'plugin-collision': 'warning',
  'file-lfs-pointer': 'error',
  'file-submodule': 'error',
  'file-link-placeholder': 'error',
  'file-case-collision': 'error',
  'file-windows-name': 'error',
  'file-zip': 'error',
  'file-leftover': 'warning',
  'file-credential': 'error',
  'file-secret': 'error',
  'file-merge-conflict': 'error',
  'file-link-xml': 'warning',
  'file-path-length': 'warning',
  'package-name-duplicate': 'error',
  'package-cycle': 'warning',
  'package-sibling-version': 'warning',
  'package-sibling-reference': 'warning',
  'openupm-git-mode': 'warning',
  'openupm-tag': 'warning',
  'openupm-asset': 'error',
  'openupm-manifest': 'error',
  'openupm-limit': 'error',
} as const satisfies Record<string, Severity>;

export type Rule = keyof typeof RULES;

/** Skipping one of these errors only postpones it: a later step cannot go on with such a package. */
export const UNAVOIDABLE: ReadonlySet<Rule> = new Set([
  'manifest-json',
  'manifest-encoding',
  'manifest-name',
  'manifest-version',
  'file-zip',
  'package-name-duplicate',
]);

export function isRule(name: string): name is Rule {
  return Object.hasOwn(RULES, name);
}

/** Every code is a public promise, and has a row in docs/troubleshooting.md. */
export const ERROR_CODES = [
  // Any step
  'usage',
  'file-unreadable',
  'file-changed',
  'folder-unwritable',
  'disk-full',
  'limit-exceeded',
  'network',
  'rate-limited',
  'cancelled',
  'unexpected',
  // Select and stage
  'not-a-tag',
  'tag-without-version',
  'version-mismatch',
  'wrong-commit',
  'credentials-missing',
  'package-not-found',
  'package-ambiguous',
  'manifest-invalid',
  'no-match',
  'outside-workspace',
  'symlink',
  'text-encoding',
  'temp-in-git',
  'shaping-conflict',
  'bundle-unrestored',
  'bundle-framework',
  'bundle-unsafe',
  'editor-not-found',
  'editor-unsupported',
  'editor-unusable',
  'checks-failed',
  'secret-in-notes',
  // Sign
  'platform-unsupported',
  'upm-download',
  'upm-checksum',
  'upm-unusable',
  'credentials-invalid',
  'signing-not-permitted',
  'signing-timeout',
  'signing-failed',
  // Verify
  'gzip-invalid',
  'tar-invalid',
  'trailing-data',
  'entry-unsafe',
  'entry-duplicate',
  'manifest-missing',
  'unsigned',
  'attestation-not-first',
  'attestation-malformed',
  'attestation-unsupported',
  'signature-invalid',
  'chain-untrusted',
  'certificate-expired',
  'certificate-usage',
  'signer-not-unity',
  'timestamp-invalid',
  'trusted-roots-invalid',
  'digest-mismatch',
  'attested-package-mismatch',
  'unexpected-package',
  'organization-mismatch',
  'file-dropped',
  'file-added',
  'file-differs',
  // Publish
  'server-unsupported',
  'token-invalid',
  'permission-missing',
  'tag-not-on-github',
  'tag-burnt',
  'tag-ruleset',
  'tag-not-created',
  'upm-branch-unusable',
  'upm-branch-failed',
  'release-immutable',
  'release-contended',
  'asset-differs',
  'asset-invalid',
  'upload-damaged',
  'github-refused',
  // OpenUPM
  'openupm-would-reject',
  'oidc-unavailable',
  'openupm-refused',
  'openupm-failed',
  'openupm-unsigned',
  'openupm-timeout',
  // Export
  'export-invalid',
  'installer-unusable',
] as const;

export type ErrorCode = (typeof ERROR_CODES)[number];

export const PLEASE_REPORT =
  'please report it under Issues in the repository that you got signed-upm from (the one after "uses:" or "github:")';

/** An expected failure. Its message says what happened, to which file or value, and what to do. */
export class Fault extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** Several faults found in one pass, so that one run shows them all. */
export class Faults extends Error {
  constructor(readonly faults: Fault[]) {
    super(faults.map((fault) => fault.message).join('\n'));
  }
}

/** Ends a run early, with success: there is nothing for it to release under this tag. */
export class NothingToRelease extends Error {
  constructor(
    readonly tag: string,
    why: string,
  ) {
    super(why);
  }
}

export function throwAll(faults: Fault[]): void {
  const [first, second] = faults;
  if (first) throw second ? new Faults(faults) : first;
}

/** Runs `work`, and adds what it throws to `faults` so that the caller can carry on looking. */
export async function collectFaults<T>(faults: Fault[], work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    faults.push(...faultsOf(error));
    return undefined;
  }
}

export function isFault(error: unknown): error is Fault | Faults {
  return error instanceof Fault || error instanceof Faults;
}

/** The fields that Node's own errors carry. */
export function systemError(error: unknown): Partial<NodeJS.ErrnoException> {
  return typeof error === 'object' && error !== null ? error : {};
}

export function isDiskFull(error: unknown): boolean {
  return ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(systemError(error).code ?? '');
}

export function diskFull(error: unknown, where = ''): Fault {
  return new Fault(
    'disk-full',
    `There is no room to write${where} (${messageOf(error)}). Free some space, or point TMPDIR (RUNNER_TEMP on a runner) or --out at a larger disk.`,
  );
}

export function messageOf(error: unknown): string {
  const { message, code } = systemError(error);
  return message || code || String(error);
}

/** Turns anything thrown into coded faults. */
export function faultsOf(error: unknown): Fault[] {
  if (error instanceof Faults) return error.faults;
  if (error instanceof Fault) return [error];
  const { syscall, stack } = systemError(error);
  const cause = messageOf(error);
  if (isDiskFull(error)) return [diskFull(error)];
  if (syscall) {
    return [
      new Fault(
        'file-unreadable',
        `A file could not be used (${cause}). Check that it exists and that this user has access to it.`,
      ),
    ];
  }
  return [
    new Fault(
      'unexpected',
      `This is a bug in signed-upm; ${PLEASE_REPORT}. Running again is safe.\n${stack ?? cause}`,
    ),
  ];
}

/** As `--json` gives them. */
export function errorsOf(faults: Fault[]): { code: ErrorCode; message: string }[] {
  return faults.map(({ code, message }) => ({ code, message }));
}

export function exitCodeOf(faults: Fault[]): number {
  if (faults.length === 0) return 0;
  return faults.some((fault) => fault.code === 'usage') ? 2 : 1;
}

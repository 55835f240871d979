import { Fault } from '../../base/errors.js';
import { TransientError } from '../../system/http/retry.js';
import { quote } from '../../base/phrases.js';

const PASSING_TROUBLE =
  /\b(ECONN(RESET|REFUSED|ABORTED)|ETIMEDOUT|EAI_AGAIN|ENOTFOUND|ENETUNREACH|EPIPE)\b|socket hang up|timed out|service unavailable|bad gateway|gateway time-?out|internal server error|too many requests|rate limit|\b(HTTP|status|code)\W{1,3}(408|429|5\d\d)\b/i;

/** Turns a run of Unity's CLI that gave no usable tarball into advice. */
export function explainFailure(name: string, output: string, outcome: string): Fault | TransientError {
  if (/invalid service account credentials|credentials are missing/i.test(output)) {
    return new Fault(
      'credentials-invalid',
      `Unity refused the service account key when signing ${name}. Check that UPM_SERVICE_ACCOUNT_KEY_ID and UPM_SERVICE_ACCOUNT_KEY_SECRET come from the same key and are not swapped; if in doubt, create a new key in the Unity Dashboard.`,
    );
  }
  if (/does not have permission to sign/i.test(output)) {
    return new Fault(
      'signing-not-permitted',
      `The service account may not sign ${name}. In the Unity Dashboard give it the role "Package Manager Package Signer" on the organization: a role on a project does not count. Check that the key belongs to the organization in UPM_ORG_ID. If both hold, one guide reports that signing the package once in the Unity Editor helps.`,
    );
  }
  const lastLine = output.trim().split('\n').at(-1) ?? '';
  const said = `Unity's CLI ${outcome}${lastLine ? `, ending with ${quote(lastLine)}` : ' and printed nothing'}`;
  if (PASSING_TROUBLE.test(output)) return new TransientError(said, { code: 'signing-failed' });
  return new Fault(
    'signing-failed',
    `Could not sign ${name}: ${said}. Read its output above; if that names no fault in the package, try another upm-version.`,
  );
}

import type { Finding } from '../../base/finding.js';
import { KIB } from '../../base/limits.js';
import { baseName } from '../../formats/unity/paths.js';
import { chunksOf, type StagedFile } from '../../system/files/staged-file.js';
import type { Check, RunSecrets } from '../check.js';
import { defineRules, finding } from '../finding.js';

const rules = defineRules({
  'file-credential': 'error',
  'file-secret': 'error',
});

export const credentialsCheck: Check = {
  rules,
  inspectFiles({ facts, findings }) {
    const secrets = secretsToFind(facts.secrets ?? {});
    return { file: (file) => findings.push(...checkCredentials(file, secrets)) };
  },
};

/** A shorter secret is not searched for, since it would turn up in files by chance. */
const SHORTEST_SECRET = 8;
/** A large file is searched in chunks. This much of each is kept, to find a secret that lies across two of them. */
const OVERLAP = 4 * KIB;
const KEY_MARK = bothEncodings('PRIVATE KEY-----');
/** The heading alone is also in code that parses keys, so some of the key has to follow. */
const KEY_BODY = /^PRIVATE KEY-----(?:\s|\\[rn]|(?:Proc-Type|DEK-Info): [\w,-]+\s)+[A-Za-z\d+/]{40}/;
const CREDENTIAL_FILES: [RegExp, string][] = [
  [
    /^\.env(?!.*\.(example|sample|template|dist|meta)$)(\..+)?$/i,
    'an environment file, which usually holds secrets',
  ],
  [/\.ulf$/i, 'a Unity licence'],
];

export interface Secret {
  /** What to call it. The value is never shown. */
  label: string;
  forms: Buffer[];
}

export function secretsToFind({ token, keyId, keySecret }: RunSecrets): Secret[] {
  const values = { 'the GitHub token': token, 'the Unity key id': keyId, 'the Unity key secret': keySecret };
  return Object.entries(values).flatMap(([label, value]) =>
    value && value.length >= SHORTEST_SECRET ? { label, forms: bothEncodings(value) } : [],
  );
}

export function secretsIn(bytes: Buffer, secrets: Secret[]): Secret[] {
  return secrets.filter(({ forms }) => forms.some((form) => bytes.includes(form)));
}

/** Scripts from Windows and the strings in a managed DLL are UTF-16. Without its last byte this form fits either byte order. */
function bothEncodings(text: string): Buffer[] {
  return [Buffer.from(text), Buffer.from(text, 'utf16le').subarray(0, -1)];
}

export function credentialsIn(files: StagedFile[], given: RunSecrets): Finding[] {
  const secrets = secretsToFind(given);
  return files.flatMap((file) => [...checkCredentials(file, secrets)]);
}

/** Each file is read once. */
function* checkCredentials(file: StagedFile, secrets: Secret[]): Generator<Finding> {
  const { path, size } = file;
  const { hasKey, found } = scan(file, secrets);
  for (const { label } of found) {
    yield finding(
      rules['file-secret'],
      file,
      `This file holds the value of ${label}. Take it out, and if it was ever pushed, replace that secret.`,
    );
  }
  const kind = hasKey
    ? 'a private key'
    : size > 0 && CREDENTIAL_FILES.find(([name]) => name.test(baseName(path)))?.[1];
  if (kind) {
    const message = `This is ${kind}, and a published version can never be taken back. Leave it out (of a package, with exclude), or ignore this rule for it if it is meant to be public.`;
    yield finding(rules['file-credential'], file, message, {
      unsure: hasKey && /(^|\/)Tests?~?\//i.test(path),
    });
  }
}

function scan(file: StagedFile, secrets: Secret[]): { hasKey: boolean; found: Set<Secret> } {
  const found = new Set<Secret>();
  let hasKey = false;
  let tail: Buffer | undefined;
  const search = (bytes: Buffer): void => {
    hasKey ||= holdsPrivateKey(bytes);
    for (const secret of secretsIn(bytes, secrets)) found.add(secret);
  };
  for (const chunk of chunksOf(file)) {
    search(chunk);
    if (tail) search(Buffer.concat([tail, chunk.subarray(0, OVERLAP)]));
    if (chunk.length < file.size) tail = Buffer.from(chunk.subarray(-OVERLAP));
  }
  return { hasKey, found };
}

function holdsPrivateKey(bytes: Buffer): boolean {
  return KEY_MARK.some((mark) => {
    for (let at = bytes.indexOf(mark); at !== -1; at = bytes.indexOf(mark, at + 1)) {
      if (KEY_BODY.test(bytes.toString('latin1', at, at + 512).replaceAll('\0', ''))) return true;
    }
    return false;
  });
}

// Holds every request that the stand-in GitHub gets, and every field that it answers with, to GitHub's own description.
// The product can read only what the stand-in serves, so that covers each field that it reads.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { CACHE } from './downloads.js';

const load = globalThis.requireNatively ?? createRequire(import.meta.url);

const mismatches = [];
export const takeMismatches = () => [...new Set(mismatches.splice(0))];

let operations;

export function holdToDescription({ host, method, path, query, headers, body }, answer) {
  operations ??= load(join(CACHE, 'github-description.cjs'));
  const complain = (what) => mismatches.push(`${method} ${path}: ${what}`);
  const check = (validate, value, what) =>
    validate(value) || complain(`${what} ${JSON.stringify(validate.errors[0])}`);
  // The address of a redirect is GitHub's choice, and is not described.
  if (path.startsWith('/repositories/')) return;
  const operation = operations.find(
    (each) => each.method === method && each.host === host && each.pattern.test(path),
  );
  if (!operation) return complain('there is no such route');
  check(
    operation.parameters,
    { ...operation.pattern.exec(path).groups, ...Object.fromEntries(query) },
    'parameters',
  );
  if (operation.body) check(operation.body, JSON.parse(body), 'body');
  else if (body.length > 0 && host !== 'uploads') complain('it takes no body');
  if (operation.body && !headers['content-type']?.startsWith('application/json')) {
    complain('the body is not marked as JSON');
  }

  const { status = 200, body: served } = answer ?? {};
  if (!answer || status >= 300 || typeof served !== 'object') return;
  const validate = operation.responses[status];
  if (validate) check(validate, JSON.parse(JSON.stringify(served)), 'answer');
  else complain(`no JSON answer with the status ${status} is described`);
}

import { expect, test } from '@jest/globals';
import { holdToDescription, takeMismatches } from '../../support/github-description.ts';

const REPO = '/repos/acme/tool';

test.each([
  ['a route', 'GET', '/release', '', '', undefined, /no such route/],
  ['a parameter', 'GET', '/releases', 'perpage=1', '', undefined, /parameters.*perpage/],
  ['a field of the body', 'POST', '/releases', '', '{"tag_name":"a","tag":"a"}', undefined, /body.*"tag"/],
  ['a type', 'PATCH', '/releases/1', '', '{"make_latest":true}', undefined, /body.*make_latest/],
  [
    'a field of the answer',
    'GET',
    '/releases/1',
    '',
    '',
    { body: { assets: [{ sha256: '' }] } },
    /answer.*sha256/,
  ],
])(
  "%s that GitHub's description lacks is noticed",
  (_case, method, path, query, body, answer, errorOutput) => {
    const headers = { 'content-type': 'application/json' };
    holdToDescription(
      { host: 'api', method, path: REPO + path, query: new URLSearchParams(query), headers, body },
      answer,
    );
    expect(takeMismatches()).toEqual([expect.stringMatching(errorOutput)]);
  },
);

import compare from 'semver/functions/compare.js';
import type { Finding } from '../../base/finding.js';
import { quote } from '../../base/phrases.js';
import {
  listOrEmpty,
  objectOrEmpty,
  stringOrNothing,
  stringsOf,
  type JsonObject,
} from '../../formats/text/json.js';
import { firstEditorFor, isBuiltIn } from '../../formats/unity/built-in.js';
import { minimumEditorOf } from '../../formats/unity/editor-version.js';
import { gitUrlsOf } from '../../formats/unity/git-dependencies.js';
import { OPENUPM_REGISTRY } from '../../formats/unity/manifest.js';
import type { Dependency, DependencyClosure } from '../../services/registries/closure.js';
import { publicUrl } from '../../system/http/public-url.js';
import type { Check } from '../check.js';
import { defineRules, findingAbout, raiseEditorFix, type CheckedPackage, type Rule } from '../finding.js';
import type { Fix } from '../../base/fix.js';
import { requestsOf } from '../../formats/unity/dependency-resolution.js';
import { knownEditorFor } from '../../formats/unity/facts.js';

const rules = defineRules({
  'dependency-unavailable': 'warning',
  'dependency-registry': 'warning',
  'dependency-editor': 'warning',
});

export const installingCheck: Check = {
  rules,
  // A release asks the registries, and calls `checkClosure` with their answer.
  checkPackage({ staged, facts }) {
    const { name = '', version = '', data } = staged.manifest;
    return facts.resolved ? [] : checkClosure({ identity: { name, version }, manifest: data, staged }, []);
  },
};

/** What stands in the way of installing a package, at the line of the dependency that leads there. */
export function* checkClosure(candidate: CheckedPackage, closure: DependencyClosure): Generator<Finding> {
  const about = (rule: Rule, { chain }: Dependency, message: string, fix?: Fix): Finding =>
    findingAbout(candidate, rule, message, {
      line: candidate.staged?.manifest.lineOf('dependencies', chain[0] ?? ''),
      fix,
    });
  const described = ({ name, version, chain }: Dependency): string =>
    `${name} ${version}${chain.length > 1 ? ` (through ${[candidate.identity.name, ...chain].join(' -> ')})` : ''}`;

  // Users are told to add those to their project, which settles any request for them.
  const fromGit = gitUrlsOf(candidate.manifest);
  for (const dependency of closure.filter(
    ({ source, name }) => source === 'nowhere' && !Object.hasOwn(fromGit, name),
  )) {
    const { name, available } = dependency;
    const other = available.length === 0 ? otherRegistryFor(name, candidate.manifest) : undefined;
    if (other !== undefined) {
      const message = `${described(dependency)} is neither in Unity's registry nor on OpenUPM. Only ${quote(other)} could serve it, and a package cannot add a registry to a project. Publish it on OpenUPM, or tell users to add that registry first.`;
      yield about(rules['dependency-registry'], dependency, message);
      continue;
    }
    yield about(
      rules['dependency-unavailable'],
      dependency,
      `${described(dependency)} is neither in Unity's registry nor on OpenUPM, so the install stops. ${remedyForUnavailable(dependency)}`,
    );
  }

  const ours = minimumEditorOf(candidate.manifest);
  const editorFor = ({ name, version, source, published }: Dependency): number =>
    (source === 'editor' ? firstEditorFor(name, version) : published?.editor) ?? 0;
  const [newest] = [...closure, ...knownOffline(candidate.manifest)].toSorted(
    (a, b) => editorFor(b) - editorFor(a),
  );
  if (ours !== undefined && newest && editorFor(newest) > ours) {
    const needed = editorFor(newest).toFixed(1);
    yield about(
      rules['dependency-editor'],
      newest,
      `${described(newest)} needs Unity ${needed}, but this package allows ${ours.toFixed(1)}. Set "unity" to "${needed}", or depend on an older version.`,
      candidate.staged && raiseEditorFix(candidate.staged, needed),
    );
  }
}

/** The direct dependencies of which we know without a registry what Editor they need. */
function knownOffline(manifest: JsonObject): Dependency[] {
  return requestsOf(manifest).map(([name, version]) => ({
    name,
    version,
    chain: [name],
    source: isBuiltIn(name) ? 'editor' : 'unknown',
    published: { dependencies: [], editor: knownEditorFor(name, version), dist: {} },
    available: [],
    needsScope: false,
  }));
}

function remedyForUnavailable({ version, available, chain }: Dependency): string {
  const through = chain.length > 1 ? chain[0] : undefined;
  if (available.length === 0) {
    return through
      ? `Neither knows that name: depend on a version of ${through} that does not need it. If only another registry has it, users must add that themselves.`
      : 'Neither knows that name: correct it, or publish that package first. If only another registry has it, users must add that themselves.';
  }
  const versions = nearest(version, available).join(', ');
  return through
    ? `The nearest versions are ${versions}; depend on a higher one yourself, or on a version of ${through} that does not need it.`
    : `The nearest versions are ${versions}; depend on one of those.`;
}

function nearest(version: string, available: string[]): string[] {
  const below = available.filter((other) => compare(other, version) < 0);
  return [...below.slice(-2), ...available.slice(below.length, below.length + 2)];
}

/** Authors write these fields, though Unity reads neither in a package. */
function otherRegistryFor(name: string, manifest: JsonObject): string | undefined {
  const scoped = listOrEmpty(manifest['scopedRegistries'])
    .map(objectOrEmpty)
    .find(({ scopes }) => stringsOf(scopes).some((scope) => `${name}.`.startsWith(`${scope}.`)));
  const url = publicUrl(
    stringOrNothing(scoped?.['url'] ?? objectOrEmpty(manifest['publishConfig'])['registry']),
  );
  return url?.startsWith(OPENUPM_REGISTRY) ? undefined : url;
}

import type { Finding } from '../../base/finding.js';
import { MIB } from '../../base/limits.js';
import { formatBytes, quote, quoteSome } from '../../base/phrases.js';
import { minimumEditorOf } from '../../formats/unity/editor-version.js';
import type { Inventory } from '../../formats/unity/inventory.js';
import { baseName, isInEditorFolder, META } from '../../formats/unity/paths.js';
import { isPrerelease } from '../../formats/version-tag.js';
import type { Attestation } from '../../verify/attestation.js';
import type { Check } from '../check.js';
import { defineRules, finding, findingAbout, type CheckedPackage, type Rule } from '../finding.js';
import { GroupedFindings } from '../grouped-findings.js';
import { UNITY_OBJECT } from '../../formats/unity/saved-types.js';

const rules = defineRules({
  'upgrade-guid-changed': 'warning',
  'upgrade-guid-removed': 'warning',
  'upgrade-assembly': 'warning',
  'upgrade-unity': 'warning',
  'upgrade-size': 'warning',
  'upgrade-signer': 'warning',
});

export const upgradingCheck: Check = { rules };

/** What a scene, prefab or asset of a user's can point at. */
const REFERABLE =
  /\.(prefab|mat|asset|shader|shadergraph|shadersubgraph|compute|anim|controller|mixer|physicMaterial|inputactions|vfx|uxml|uss|tss|png|jpe?g|tga|psd|exr|hdr|fbx|obj|wav|mp3|ogg|ttf|otf)$/i;
const NOT_FOR_USERS =
  /(^|\/)(Tests?|Docs?|Documentation|Gizmos)\/|\.(md|txt|pdf)$|^(package\.json|LICEN[CS]E)$/i;
const DEMO = /(^|\/)[^/]*(demo|example|sample)[^/]*\//i;
const JUMP = { times: 2, bytes: MIB };

/** `previous` is the signature of the version before, if it has one that holds. */
export function checkSigner(
  candidate: CheckedPackage,
  organizationId: string,
  previous: Attestation | undefined,
): Finding[] {
  if (previous?.organizationId === undefined || previous.organizationId === organizationId) return [];
  const message = `Version ${quote(previous.version)} was signed for ${quote(previous.organizationName)} (${previous.organizationId}), and this one is for another organization, which users will see. Check organization-id; if the package has changed hands, ignore this rule.`;
  return [findingAbout(candidate, rules['upgrade-signer'], message)];
}

/** What can break for users who upgrade from `before`. */
export function* checkUpgrade(
  candidate: CheckedPackage,
  before: Inventory,
  after: Inventory,
): Generator<Finding> {
  const [previous, version] = [String(before.manifest['version']), candidate.identity.version];
  const was = `version ${quote(previous)}`;
  const at = (rule: Rule, path: string, message: string): Finding =>
    candidate.staged?.files.has(path)
      ? finding(rule, { staged: candidate.staged, path }, message)
      : { ...findingAbout(candidate, rule, message), path };
  const grouped = new GroupedFindings();
  const kept = new Set(after.guids.values());
  const isNowInSample = (path: string): boolean => after.sampleGuids.has(before.guids.get(path) ?? '');
  const isForUsers = (path: string): boolean =>
    !NOT_FOR_USERS.test(path) && !(DEMO.test(path) && isNowInSample(path));
  const lost = [...before.guids].filter(
    ([path, guid]) => !kept.has(guid) && before.files.has(path) && isForUsers(path),
  );
  const isReferable = referableIn(before);
  for (const [path, guid] of lost) {
    if (after.guids.has(path)) {
      const message = `The GUID of ${quote(path)} was ${guid} in ${was}, so whatever refers to it in users' projects loses it on upgrade. Put that GUID back in the meta.`;
      grouped.add('changed', path + META, () => at(rules['upgrade-guid-changed'], path + META, message));
    } else if (isReferable(path) && !mayBreak(previous, version)) {
      const fate = isNowInSample(path)
        ? "has moved into a sample, so users' scenes and assets that use it break until they import that. Move it back,"
        : "is gone, so users' scenes and assets that use it break. Bring it back; if it moved, give it its old meta;";
      const message = `${quote(path)} (GUID ${guid}) of ${was} ${fate} or make this a major version.`;
      grouped.add(isNowInSample(path) ? 'moved' : 'removed', path, () =>
        at(rules['upgrade-guid-removed'], path, message),
      );
    }
  }

  const names = new Set(after.assemblies.values());
  const pathOf = new Map([...after.guids].map(([path, guid]) => [guid, path]));
  for (const [path, name] of before.assemblies) {
    if (names.has(name) || !isForUsers(path)) continue;
    const now = pathOf.get(before.guids.get(path) ?? '') ?? path;
    const renamed = after.assemblies.get(now);
    const message = `The assembly ${quote(name)} of ${was} is ${renamed ? `now ${quote(renamed)}` : 'gone'}, so users' asmdefs that name it, and data saved with its types, break. Keep the name, or tell users in the changelog and ignore this rule.`;
    grouped.add(`assembly ${renamed === undefined}`, now, () => at(rules['upgrade-assembly'], now, message));
  }
  yield* grouped.findings();

  const [oldEditor, editor] = [minimumEditorOf(before.manifest), minimumEditorOf(after.manifest)];
  if (
    editor !== undefined &&
    editor > (oldEditor ?? Infinity) &&
    previous !== version &&
    isPatch(previous, version)
  ) {
    const message = `"unity" rose from ${oldEditor?.toFixed(1)} in ${was} to ${editor.toFixed(1)}, so a mere patch shuts users out. Raise the minor version, or keep "unity".`;
    yield findingAbout(candidate, rules['upgrade-unity'], message, {
      line: candidate.staged?.manifest.lineOf('unity'),
    });
  }
  if (after.bytes > Math.max(JUMP.times * before.bytes, before.bytes + JUMP.bytes)) {
    const growthOf = (path: string): number =>
      (after.files.get(path)?.size ?? 0) - (before.files.get(path)?.size ?? 0);
    const largest = [...after.files.keys()]
      .sort((a, b) => growthOf(b) - growthOf(a))
      .slice(0, 3)
      .filter((path) => growthOf(path) > 0);
    const message = `It has grown from ${formatBytes(before.bytes)} in ${was} to ${formatBytes(after.bytes)}, most of all by ${quoteSome(largest)}. Leave out with exclude what users do not need.`;
    yield findingAbout(candidate, rules['upgrade-size'], message);
  }
}

/** Most scripts are plain classes, which nothing refers to by GUID. */
function referableIn({ classes }: Inventory): (path: string) => boolean {
  const bases = new Map(
    [...classes].map(([path, { base }]) => [baseName(path).slice(0, -'.cs'.length), base]),
  );
  return (path) => {
    if (isInEditorFolder(path)) return false;
    const declared = classes.get(path);
    if (!declared || declared.isAbstract) return REFERABLE.test(path);
    const line = new Set([declared.base]);
    for (const name of line) line.add(bases.get(name) ?? name);
    return UNITY_OBJECT.test([...line].at(-1) ?? '');
  };
}

/** By SemVer a prerelease promises nothing, and before 1.0.0 the minor number is the major one. */
export function mayBreak(previous: string, version: string): boolean {
  const seriesOf = (each: string): string | undefined => /^(0\.)?\d+/.exec(each)?.[0];
  return isPrerelease(previous) || seriesOf(previous) !== seriesOf(version);
}

function isPatch(previous: string, version: string): boolean {
  return !isPrerelease(previous) && previous.split('.', 2).join() === version.split('.', 2).join();
}

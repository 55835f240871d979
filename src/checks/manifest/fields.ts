import { join } from 'node:path';
import type { JsonEdit } from '../../base/fix.js';
import type { Finding } from '../../base/finding.js';
import { quote } from '../../base/phrases.js';
import { isObject, objectOrEmpty, type JsonObject } from '../../formats/text/json.js';
import { gitDependenciesOf } from '../../formats/unity/git-dependencies.js';
import {
  dependenciesOf,
  isValidName,
  isValidVersion,
  MANIFEST,
  NAME_FORM,
  VERSION_FORM,
} from '../../formats/unity/manifest.js';
import type { StagedPackage } from '../../stage/staged-package.js';
import type { Check } from '../check.js';
import { defineRules, finding, jsonFix, type Rule } from '../finding.js';

const rules = defineRules({
  'manifest-json': 'error',
  'manifest-encoding': 'error',
  'manifest-name': 'error',
  'manifest-version': 'error',
  'manifest-unity': 'error',
  'manifest-unity-release': 'error',
  'manifest-private': 'warning',
  'manifest-publish-config': 'warning',
  'manifest-dependency': 'error',
  'manifest-git-dependency': 'warning',
  'manifest-git-unpinned': 'warning',
  'manifest-files': 'warning',
});

export const manifestCheck: Check = { rules, checkPackage: ({ staged }) => checkManifest(staged) };

const A_GIT_URL = 'a Git URL';

/** The makings of a finding about one field. `at` is the JSON path to it, from which its line is worked out. */
interface FieldFinding {
  rule: Rule;
  at: (string | number)[];
  message: string;
  unsure?: boolean;
  edits?: JsonEdit[];
}

function* checkManifest(staged: StagedPackage): Generator<Finding> {
  const { manifest } = staged;
  const place = { staged, path: MANIFEST };
  if (manifest.encoding !== 'UTF-8') {
    yield finding(
      rules['manifest-encoding'],
      place,
      `The manifest is saved as ${manifest.encoding}. Unity and OpenUPM read only UTF-8; save it as that.`,
    );
  }
  if (manifest.hasBom) {
    const message =
      'The manifest starts with a byte-order mark. The tarball is made without it, but it has broken installs from Git, so no Git URL is offered. Save the file as UTF-8 without a BOM.';
    yield finding(rules['manifest-encoding'], place, message, {
      line: 1,
      unsure: true,
      fix: { kind: 'remove-bom', file: join(staged.directory, MANIFEST) },
    });
  }
  if (manifest.problem) {
    const { line, description } = manifest.problem;
    yield finding(
      rules['manifest-json'],
      place,
      `The manifest is not valid JSON: ${description}. Unity cannot install the package; correct it there.`,
      { line },
    );
    return;
  }
  const { data } = manifest;
  const inFields = [
    ...identity(data),
    ...editorVersion(data),
    ...publishingFaults(data),
    ...dependencies(staged),
    ...gitDependencies(data),
  ];
  if (data['files'] !== undefined && !Array.isArray(data['files'])) {
    inFields.push({
      rule: rules['manifest-files'],
      at: ['files'],
      message: '"files" is not a list, so it is disregarded and everything ships. Make it a list of paths.',
    });
  }
  for (const { rule, at, message, unsure, edits } of inFields) {
    yield finding(rule, place, message, {
      line: manifest.lineOf(...at),
      unsure,
      fix: edits && jsonFix(place, ...edits),
    });
  }
}

function* identity({ name, version }: JsonObject): Generator<FieldFinding> {
  if (typeof name !== 'string' || !isValidName(name)) {
    yield {
      rule: rules['manifest-name'],
      at: ['name'],
      message: `"name" is ${quote(name)}, which Unity refuses. ${NAME_FORM}.`,
    };
  } else if (/\.(plugin|framework|bundle)$/.test(name)) {
    yield {
      rule: rules['manifest-name'],
      at: ['name'],
      unsure: true,
      message: `Unity's own standard bars a name that ends like ${quote(name)}, since such a folder can be taken for a plug-in. Published packages have such names; if this one is new, choose another ending.`,
    };
  }
  if (typeof version !== 'string' || !isValidVersion(version)) {
    yield {
      rule: rules['manifest-version'],
      at: ['version'],
      message: `"version" is ${quote(version)}, which Unity refuses. ${VERSION_FORM}.`,
    };
  }
}

function* editorVersion({ unity, unityRelease }: JsonObject): Generator<FieldFinding> {
  const isSet = (value: unknown): boolean => value !== undefined && value !== null && value !== '';
  const set = (field: string, value: string): JsonEdit => ({ action: 'set', at: [field], value });
  if (isSet(unity) && (typeof unity !== 'string' || !/^\d{4}\.\d$/.test(unity))) {
    const [, line, release] =
      /^ *(\d{4}\.\d)(?!\d)(?:\.(\d+[abfp]\d+))?/.exec(quote(unity).replaceAll('"', '')) ?? [];
    const remedy = `"unity": "${line ?? '2021.3'}"${release ? `, "unityRelease": "${release}"` : ''}`;
    yield {
      rule: rules['manifest-unity'],
      at: ['unity'],
      // A line from before the years, such as 5.6, has the right form and is not on record as refused.
      unsure: typeof unity === 'string' && /^\d+\.\d+$/.test(unity),
      message: `"unity" is ${quote(unity)}, but Unity takes only a string of year and minor version. Write ${remedy}.`,
      edits: line ? [set('unity', line), ...(release ? [set('unityRelease', release)] : [])] : undefined,
    };
  } else if (typeof unity === 'string' && /^20\d\d\.0$/.test(unity)) {
    yield {
      rule: rules['manifest-unity'],
      at: ['unity'],
      unsure: true,
      message: `There never was a Unity ${unity}, and older Editors refuse the value. Write "${unity.slice(0, 4)}.1".`,
      edits: [set('unity', `${unity.slice(0, 4)}.1`)],
    };
  }
  if (isSet(unityRelease) && (typeof unityRelease !== 'string' || !/^\d+[abfp]\d+$/.test(unityRelease))) {
    const [, line, release] = /^"(\d{4}\.\d)\.(\d+[abfp]\d+)"$/.exec(quote(unityRelease)) ?? [];
    yield {
      edits: release && line === unity ? [set('unityRelease', release)] : undefined,
      rule: rules['manifest-unity-release'],
      at: ['unityRelease'],
      unsure: !isSet(unity),
      message: `"unityRelease" is ${quote(unityRelease)}, which Unity refuses. Write what follows the minor version, as in "22f1" or "0b4", or remove it.`,
    };
  }
}

/** The fields for which `npm publish`, and so OpenUPM, refuses a tarball. */
export function* publishingFaults(data: JsonObject): Generator<FieldFinding> {
  if (data['private']) {
    yield {
      rule: rules['manifest-private'],
      at: ['private'],
      message: `"private" is ${quote(data['private'])}, so OpenUPM and npm refuse the package. Remove the field.`,
    };
  }
  const config = objectOrEmpty(data['publishConfig']);
  for (const [field, refused] of [
    ['access', 'restricted'],
    ['provenance', true],
  ] as const) {
    if (config[field] !== refused) continue;
    yield {
      rule: rules['manifest-publish-config'],
      at: ['publishConfig', field],
      message: `"publishConfig.${field}" is ${quote(refused)}, with which OpenUPM's "npm publish" fails. Remove the field.`,
    };
  }
}

function* dependencies({ manifest }: StagedPackage): Generator<FieldFinding> {
  const { dependencies: all, type } = manifest.data;
  if (all && !isObject(all)) {
    const unsure = Array.isArray(all) && all.length === 0;
    yield {
      rule: rules['manifest-dependency'],
      at: ['dependencies'],
      unsure,
      message: '"dependencies" is not an object. Write it as { "com.unity.ugui": "1.0.0" }.',
    };
  }
  for (const [name, value] of Object.entries(dependenciesOf(manifest))) {
    if (name === manifest.name) {
      const message = 'The package lists itself in "dependencies". Remove that line.';
      yield { rule: rules['manifest-dependency'], at: ['dependencies', name], unsure: true, message };
    }
    if (typeof value === 'string' && (isValidVersion(value) || (type === 'feature' && value === 'default'))) {
      continue;
    }
    const specifier = describeSpecifier(value);
    const orGit =
      specifier === A_GIT_URL
        ? ' Or move the line to "gitDependencies", which the release notes and the installer pass on.'
        : '';
    yield {
      rule: rules['manifest-dependency'],
      at: ['dependencies', name],
      message: `The dependency ${quote(name)} is ${specifier}. Between packages Unity takes only an exact version: give one that a registry has, such as "1.2.3".${orGit} If it is optional, remove it and detect it with "versionDefines" in your asmdef.`,
    };
  }
}

function* gitDependencies(data: JsonObject): Generator<FieldFinding> {
  for (const { name, problem, isPinned } of gitDependenciesOf(data)) {
    const at = ['gitDependencies', name];
    if (problem) {
      const message = `The Git dependency ${quote(name)} ${problem}, so users are not told of it. Write it as "com.acme.lib": "https://github.com/acme/lib.git#v1.2.3".`;
      yield { rule: rules['manifest-git-dependency'], at, message };
    } else if (!isPinned) {
      const message = `The Git dependency ${quote(name)} names no version tag or commit, so users get whatever a branch holds on the day. End its URL with "#" and one of those.`;
      yield { rule: rules['manifest-git-unpinned'], at, message };
    }
  }
}

/** A URL is not repeated, since it may hold a token. */
function describeSpecifier(value: unknown): string {
  if (typeof value !== 'string') return 'not a string';
  if (/^file:/i.test(value)) return 'a file: path';
  if (/[:/]/.test(value)) return A_GIT_URL;
  return /[\^~<>=*|]|\.x\b/.test(value) ? `the range ${quote(value)}` : quote(value);
}

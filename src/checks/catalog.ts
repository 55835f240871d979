import type { Severity } from '../base/finding.js';
import { assemblyFieldsCheck } from './assemblies/fields.js';
import { assemblyStructureCheck } from './assemblies/structure.js';
import { bundleCheck } from './bundles/bundle.js';
import type { Check } from './check.js';
import { assetsCheck } from './code/assets.js';
import { editorApiCheck } from './code/editor-api.js';
import { languageCheck } from './code/language.js';
import { missingDependencyCheck } from './code/missing-dependency.js';
import { namespacesCheck } from './code/namespaces.js';
import { ownPathsCheck } from './code/own-paths.js';
import { platformModulesCheck } from './code/platform-modules.js';
import { compileClashesCheck } from './compile/clashes.js';
import { compileErrorsCheck } from './compile/errors.js';
import { credentialsCheck } from './files/credentials.js';
import { ignoredFilesCheck } from './files/ignored.js';
import { licenceCheck } from './files/licence.js';
import { lineEndingsCheck } from './files/line-endings.js';
import { linkXmlCheck } from './files/link-xml.js';
import { mergeMarkersCheck } from './files/merge-markers.js';
import { neededFilesCheck } from './files/needed.js';
import { pathsCheck } from './files/paths.js';
import { placeholdersCheck } from './files/placeholders.js';
import { installingCheck } from './installing/dependencies.js';
import { manifestCheck } from './manifest/fields.js';
import { samplesCheck } from './manifest/samples.js';
import { guidsCheck } from './metas/guids.js';
import { metaPairsCheck } from './metas/pairs.js';
import { openUpmCheck } from './openupm/openupm.js';
import { openUpmTagsCheck } from './openupm/tags.js';
import { siblingsCheck } from './packages/siblings.js';
import { managedPluginsCheck } from './plugins/managed.js';
import { nativePluginsCheck } from './plugins/native.js';
import { runtimesCheck } from './plugins/runtimes.js';
import { webPluginsCheck } from './plugins/web.js';
import { upgradingCheck } from './upgrading/upgrade.js';
import { strippedShadersCheck } from './code/stripped-shaders.js';
import { readmeCheck } from './installing/readme.js';
import { androidPluginsCheck } from './plugins/android.js';
import { editorSystemCheck } from './plugins/editor-system.js';
import { savedDataCheck } from './upgrading/saved-data.js';

/** Every check. Findings are listed in this order. */
export const CHECKS: Check[] = [
  manifestCheck,
  samplesCheck,
  metaPairsCheck,
  guidsCheck,
  assemblyFieldsCheck,
  assemblyStructureCheck,
  pathsCheck,
  placeholdersCheck,
  credentialsCheck,
  mergeMarkersCheck,
  editorApiCheck,
  namespacesCheck,
  platformModulesCheck,
  languageCheck,
  ownPathsCheck,
  assetsCheck,
  strippedShadersCheck,
  missingDependencyCheck,
  managedPluginsCheck,
  nativePluginsCheck,
  runtimesCheck,
  webPluginsCheck,
  androidPluginsCheck,
  editorSystemCheck,
  ignoredFilesCheck,
  neededFilesCheck,
  licenceCheck,
  linkXmlCheck,
  lineEndingsCheck,
  bundleCheck,
  siblingsCheck,
  compileErrorsCheck,
  compileClashesCheck,
  installingCheck,
  readmeCheck,
  upgradingCheck,
  savedDataCheck,
  openUpmCheck,
  openUpmTagsCheck,
];

/** The usual severity of every rule, by name. */
export const RULES: Record<string, Severity> = Object.fromEntries(
  CHECKS.flatMap(({ rules }) => Object.values(rules)).map(({ name, severity }) => [name, severity]),
);

export function isRule(name: string): boolean {
  return Object.hasOwn(RULES, name);
}

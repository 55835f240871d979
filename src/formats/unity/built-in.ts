import { UGUI } from './facts.js';

/** Packages that come with the Editor, at its version. No registry's answer says anything about them. */
const BUILT_IN =
  /^com\.unity\.(modules\..+|feature\..+|ugui|2d\.(sprite|tilemap)|render-pipelines\..+|shadergraph|visualeffectgraph|rendering\.(light-transport|denoising)|multiplayer\.center|path-tracing|ui(\.builder)?)$/;
/** These have joined them in later Editors, at versions that no registry has. */
const LATER_BUILT_IN =
  /^com\.unity\.(textmeshpro|test-framework(\.performance)?|ext\.nunit|collections|entities(\.graphics)?|physics|transport|netcode|mathematics|burst|cinemachine|timeline|animation\.rigging|editorcoroutines|adaptiveperformance(\..+)?|dedicated-server|multiplayer\.playmode|ui\.test-framework|inputsystem|localization|charactercontroller)$/;
const PIPELINE = /^com\.unity\.(render-pipelines\..+|shadergraph|visualeffectgraph)$/;
/** The first Editor with each major version of the render pipelines. */
const PIPELINE_EDITORS = new Map([
  [10, 2020.2],
  [11, 2021.1],
  [12, 2021.2],
  [13, 2022.1],
  [14, 2022.2],
  [15, 2023.1],
  [16, 2023.2],
  [17, 6000],
]);

export function isBuiltIn(name: string): boolean {
  return BUILT_IN.test(name);
}

export function mayBeBuiltIn(name: string): boolean {
  return BUILT_IN.test(name) || LATER_BUILT_IN.test(name);
}

/** A package that has moved into the Editor takes its number: 6.6.0 comes with 6000.6. Undefined for any other. */
export function editorLineOf(name: string, version: string): number | undefined {
  const [, major, minor] = /^([67])(?:000)?\.(\d)\./.exec(version) ?? [];
  return major && name.startsWith('com.unity.') ? Number(`${major}000.${minor}`) : undefined;
}

/** An Editor does not satisfy a request for a higher version than its own. */
export function firstEditorFor(name: string, version: string): number | undefined {
  const major = parseInt(version);
  if (name === UGUI) return major >= 2 ? 2023.2 : undefined;
  return PIPELINE.test(name) ? PIPELINE_EDITORS.get(major) : editorLineOf(name, version);
}

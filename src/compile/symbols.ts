import { compareEditorVersions, orNewerSymbol } from '../formats/unity/editor-version.js';
import { EDITOR_SYMBOLS, PLATFORMS } from '../formats/unity/platforms.js';
import type { BuildKind, EditorLayout, Player } from './editor-install.js';

/**
 * The preprocessor symbols of a new project. Unity's native code sets most of them, so they are taken from the compiler
 * arguments that Editors 2021.3, 2022.3 and 6000.3 left in public projects. Another line gets those of the nearest.
 */

const words = (text: string): string[] => text.trim().split(/\s+/);
const enabled = (text: string): string[] => words(text).map((name) => `ENABLE_${name}`);

const LINES = [
  ...[5.3, 5.4, 5.5, 5.6],
  ...[2017, 2018, 2019].flatMap((year) => [1, 2, 3, 4].map((minor) => Number(`${year}.${minor}`))),
  ...[2020, 2021, 2022, 2023].flatMap((year) => [1, 2, 3].map((minor) => Number(`${year}.${minor}`))),
  ...[6000, 7000].flatMap((major) => Array.from({ length: 10 }, (_, minor) => Number(`${major}.${minor}`))),
];

const EVERYWHERE = [
  ...words('CSHARP_7_OR_LATER CSHARP_7_3_OR_NEWER TEXTCORE_1_0_OR_NEWER'),
  ...enabled(`ACCELERATOR_CLIENT_DEBUGGING AUDIO CLOTH CLOUD_LICENSE CLOUD_SERVICES CLOUD_SERVICES_ADS
    CLOUD_SERVICES_ANALYTICS CLOUD_SERVICES_BUILD CLOUD_SERVICES_CRASH_REPORTING CLOUD_SERVICES_PURCHASING
    CLOUD_SERVICES_USE_WEBREQUEST CRUNCH_TEXTURE_COMPRESSION CUSTOM_RENDER_TEXTURE DIRECTOR DIRECTOR_AUDIO DIRECTOR_TEXTURE
    EDITOR_HUB_LICENSE LEGACY_INPUT_MANAGER LOCALIZATION MANAGED_ANIMATION_JOBS MANAGED_AUDIO_JOBS MANAGED_JOBS
    MANAGED_TRANSFORM_JOBS MANAGED_UNITYTLS MULTIPLE_DISPLAYS PHYSICS SPRITES TERRAIN TEXTURE_STREAMING TILEMAP TIMELINE
    UNITYEVENTS UNITYWEBREQUEST VIDEO VR WEBCAM WEBSOCKET_CLIENT WWW`),
];
const OFF_THE_WEB = [
  ...enabled('AR CACHING LZMA MICROPHONE NETWORK RUNTIME_GI SCRIPTING_GC_WBARRIERS'),
  ...words('INCLUDE_DYNAMIC_GI PLATFORM_SUPPORTS_MONO'),
];
const ON_DESKTOPS = [
  ...OFF_THE_WEB,
  ...enabled('MONO CLUSTERINPUT CLUSTER_SYNC MOVIES VIRTUALTEXTURING'),
  ...words('UNITY_64 PLATFORM_ARCH_64 RENDER_SOFTWARE_CURSOR PLATFORM_UPDATES_TIME_OUTSIDE_OF_PLAYER_LOOP'),
];
const OFF_DESKTOPS = enabled('ENGINE_CODE_STRIPPING ONSCREEN_KEYBOARD SPATIALTRACKING');
const ON_PHONES = [
  ...OFF_THE_WEB,
  ...OFF_DESKTOPS,
  ...enabled('ETC_COMPRESSION UNITYADS_RUNTIME'),
  ...words('UNITY_HAS_GOOGLEVR UNITY_UNITYADS_API'),
];

const BY_PLAYER: Record<Player, string[]> = {
  windows: [
    ...ON_DESKTOPS,
    ...enabled('EVENT_QUEUE NVIDIA OUT_OF_PROCESS_CRASH_HANDLER'),
    'GFXDEVICE_WAITFOREVENT_MESSAGEPUMP',
  ],
  macos: [...ON_DESKTOPS, ...enabled('GAMECENTER SPATIALTRACKING CLOUD_SERVICES_NATIVE_CRASH_REPORTING')],
  linux: [...ON_DESKTOPS, 'UNITY_STANDALONE_LINUX_API', 'ENABLE_SPATIALTRACKING'],
  android: [
    ...ON_PHONES,
    ...enabled('MONO EGL EVENT_QUEUE RUNTIME_PERMISSIONS CLOUD_SERVICES_NATIVE_CRASH_REPORTING'),
    ...words(`UNITY_ANDROID_API UNITY_ANDROID_SUPPORTS_SHADOWFILES UNITY_CAN_SHOW_SPLASH_SCREEN UNITY_HAS_TANGO
      PLATFORM_EXTENDS_VULKAN_DEVICE PLATFORM_HAS_MULTIPLE_SWAPCHAINS PLATFORM_UPDATES_TIME_OUTSIDE_OF_PLAYER_LOOP`),
  ],
  ios: [
    ...ON_PHONES,
    ...enabled('IL2CPP GAMECENTER IOS_APP_SLICING IOS_ON_DEMAND_RESOURCES'),
    ...words(`UNITY_IPHONE_API PLATFORM_IPHONE PLATFORM_SUPPORTS_ADS_ID PLATFORM_SUPPORTS_PROFILER
      DEBUGGER_LISTENS_FIXED_PORT PLAYERCONNECTION_LISTENS_FIXED_PORT SUPPORT_ENVIRONMENT_VARIABLES`),
  ],
  webgl: [
    ...OFF_DESKTOPS,
    ...words(
      'ENABLE_IL2CPP UNITY_WEBGL_API UNITY_DISABLE_WEB_VERIFICATION UNITY_GFX_USE_PLATFORM_VSYNC RENDER_SOFTWARE_CURSOR',
    ),
  ],
};

/** Each set holds from its first line up to, but not in, its second. */
const BY_LINE: [from: number, until: number, symbols: string[]][] = [
  [
    0,
    2022.2,
    [
      ...enabled('UNET CLOUD_SERVICES_COLLAB CLOUD_SERVICES_COLLAB_SOFTLOCKS CLOUD_SERVICES_UNET'),
      ...words(
        'SCENE_TEMPLATE_MODULE USE_PROPERTY_DATABASE USE_SEARCH_ENGINE_API USE_SEARCH_EXTENSION_API USE_SEARCH_MODULE USE_SEARCH_TABLE',
      ),
    ],
  ],
  [
    2022.2,
    Infinity,
    [
      ...enabled(
        'EDITOR_GAME_SERVICES GENERATE_NATIVE_PLUGINS_FOR_ASSEMBLIES_API UNITY_GAME_SERVICES_ANALYTICS_SUPPORT',
      ),
      'TEXTCORE_FONT_ENGINE_1_5_OR_NEWER',
    ],
  ],
  [
    2022.2,
    6000,
    enabled(
      'NAVIGATION_HEIGHTMESH_RUNTIME_SUPPORT NAVIGATION_PACKAGE_DEBUG_VISUALIZATION NAVIGATION_UI_REQUIRES_PACKAGE',
    ),
  ],
  [
    6000,
    Infinity,
    [
      ...enabled('MARSHALLING_TESTS NAVIGATION_OFFMESHLINK_TO_NAVMESHLINK'),
      ...words('EDITOR_ONLY_NAVMESH_BUILDER_DEPRECATED TEXTCORE_TEXT_ENGINE_1_5_OR_NEWER'),
    ],
  ],
  // These stand for APIs that early Unity 6 lacks, so they start with the line in which they were seen.
  [
    6000.3,
    Infinity,
    [
      ...enabled(
        'ACCESSIBILITY_SCREEN_READER AUDIO_SCRIPTABLE_PIPELINE CLOUD_SERVICES_ENGINE_DIAGNOSTICS UNITY_CLOUD_IDENTIFIERS UNITY_CONSENT',
      ),
      'TEXTCORE_FONT_ENGINE_1_6_OR_NEWER',
    ],
  ],
];

const BY_PLAYER_AND_LINE: [Player, from: number, until: number, symbols: string][] = [
  ['windows', 0, 2022.2, 'ENABLE_WEBSOCKET_HOST'],
  ['macos', 0, 2022.2, 'ENABLE_WEBSOCKET_HOST'],
  [
    'windows',
    6000,
    Infinity,
    'ENABLE_AMD PLATFORM_SUPPORTS_SPLIT_GRAPHICS_JOBS PLATFORM_SUPPORTS_WAIT_FOR_PRESENTATION',
  ],
  ['windows', 6000, Infinity, 'PLATFORM_USES_EXPLICIT_MEMORY_MANAGER_INITIALIZER'],
  ['windows', 6000.3, Infinity, 'ENABLE_CLOUD_SERVICES_NATIVE_CRASH_REPORTING'],
  ['webgl', 6000.4, Infinity, 'ENABLE_MICROPHONE'],
];

export function projectSymbols(
  { version, system }: EditorLayout,
  { isEditor, platform }: BuildKind,
): string[] {
  const [major, minor, patch] = version.split(/\D/);
  const line = parseFloat(version);
  const symbols = new Set([
    `UNITY_${major}`,
    `UNITY_${major}_${minor}`,
    `UNITY_${major}_${minor}_${patch}`,
    ...LINES.filter((earlier) => earlier <= line).map(orNewerSymbol),
    ...EVERYWHERE,
    ...BY_LINE.flatMap(([from, until, symbols]) => (line >= from && line < until ? symbols : [])),
    ...PLATFORMS[platform].symbols,
    ...BY_PLAYER[platform],
    ...BY_PLAYER_AND_LINE.flatMap(([player, from, until, names]) =>
      player === platform && line >= from && line < until ? words(names) : [],
    ),
  ]);
  if (platform === 'linux' && line >= 6000) symbols.delete('ENABLE_AR');
  if (!isEditor) return [...symbols];

  // The Editor runs on Mono, whatever its build target's player does.
  symbols.delete('ENABLE_IL2CPP');
  return [
    ...symbols,
    ...EDITOR_SYMBOLS,
    PLATFORMS[system].hostSymbol,
    ...words('ENABLE_MONO ENABLE_BURST_AOT UNITY_TEAM_LICENSE'),
    ...(line >= 6000.6 ? words('UNITY_ENABLE_CHECKS UNITY_INCLUDE_INSTRUMENTATION') : []),
  ];
}

/** An Editor-only assembly is compiled against .NET Framework, and any other against .NET Standard. */
export function classLibrarySymbols(version: string, isEditorOnly: boolean): string[] {
  const isEarly = compareEditorVersions(version, '2021.3.6') < 0;
  if (isEditorOnly) {
    return ['NET_4_6', 'NET_UNITY_4_8', ...(isEarly ? [] : ['UNITY_EDITOR_ONLY_COMPILATION'])];
  }
  return [
    'NET_STANDARD',
    'NET_STANDARD_2_0',
    ...(isEarly ? [] : words('NET_STANDARD_2_1 NETSTANDARD NETSTANDARD2_1')),
  ];
}

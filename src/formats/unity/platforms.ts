/** A platform that Unity builds players for. */
export interface Platform {
  /** As people say it. */
  title: string;
  /** Its name in an asmdef's `includePlatforms`. */
  asmdefName: string;
  /** Its name in a plug-in's meta. */
  pluginName: string;
  /** Defined when it is the build target. The first is the one that people write in `#if`. */
  symbols: [string, ...string[]];
  /** Defined in the Editor on the system that usually builds for it. */
  hostSymbol: string;
}

const DESKTOP = ['UNITY_STANDALONE', 'PLATFORM_STANDALONE'];
const [ON_WINDOWS, ON_MAC] = ['UNITY_EDITOR_WIN', 'UNITY_EDITOR_OSX'];

export const PLATFORMS = {
  windows: platform(
    'Windows',
    'WindowsStandalone64',
    'Win64',
    ['UNITY_STANDALONE_WIN', 'PLATFORM_STANDALONE_WIN', ...DESKTOP],
    ON_WINDOWS,
  ),
  macos: platform(
    'macOS',
    'macOSStandalone',
    'OSXUniversal',
    ['UNITY_STANDALONE_OSX', 'PLATFORM_STANDALONE_OSX', ...DESKTOP],
    ON_MAC,
  ),
  linux: platform(
    'Linux',
    'LinuxStandalone64',
    'Linux64',
    ['UNITY_STANDALONE_LINUX', 'PLATFORM_STANDALONE_LINUX', ...DESKTOP],
    'UNITY_EDITOR_LINUX',
  ),
  android: platform('Android', 'Android', 'Android', ['UNITY_ANDROID', 'PLATFORM_ANDROID'], ON_WINDOWS),
  ios: platform('iOS', 'iOS', 'iOS', ['UNITY_IOS', 'UNITY_IPHONE', 'PLATFORM_IOS'], ON_MAC),
  webgl: platform('WebGL', 'WebGL', 'WebGL', ['UNITY_WEBGL', 'PLATFORM_WEBGL'], ON_WINDOWS),
  tvos: platform('tvOS', 'tvOS', 'tvOS', ['UNITY_TVOS'], ON_MAC),
  visionos: platform('visionOS', 'VisionOS', 'VisionOS', ['UNITY_VISIONOS'], ON_MAC),
  uwp: platform('UWP', 'WSA', 'WindowsStoreApps', ['UNITY_WSA'], ON_WINDOWS),
} satisfies Record<string, Platform>;

/** Defined in the Editor, and in no release player. */
export const EDITOR_SYMBOLS = [
  'UNITY_EDITOR',
  'UNITY_EDITOR_64',
  'UNITY_INCLUDE_TESTS',
  'DEBUG',
  'TRACE',
  'UNITY_ASSERTIONS',
  'ENABLE_PROFILER',
  'ENABLE_UNITY_COLLECTIONS_CHECKS',
];

function platform(
  title: string,
  asmdefName: string,
  pluginName: string,
  symbols: Platform['symbols'],
  hostSymbol: string,
): Platform {
  return { title, asmdefName, pluginName, symbols, hostSymbol };
}

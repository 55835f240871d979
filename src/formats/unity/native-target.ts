import { parentOf } from './paths.js';

/** Where a native plug-in runs, in the words of a meta. */
export interface NativeTarget {
  /** Undefined for a library that no platform of Unity's can use. */
  platform: string | undefined;
  /** Nothing in its path shows the platform, and this is only the usual one for its extension. */
  isAssumed?: boolean;
  cpu?: string;
  /** Set if the Editor can load it too. */
  editorSystem?: string;
}

const PROCESSORS: [RegExp, string][] = [
  [/\b(arm64|aarch64)\b/, 'ARM64'],
  [/\b(armeabi|armv7|arm)\b/, 'ARMv7'],
  [/\b(x86[_-]64|x64|amd64|win64)\b/, 'x86_64'],
  [/\b(x86|i[36]86|win32)\b/, 'x86'],
];
const ANDROID = 'Android: Android';
const WEB = 'WebGL: WebGL';
const IOS = 'iPhone: iOS';

/** On these a dynamic library has to be embedded in the app. */
export function isAppleDevice({ platform }: NativeTarget): boolean {
  return /iOS|tvOS|VisionOS/.test(platform ?? '');
}

/** By extension and folder names. Undefined for what is no native plug-in; a `.dll` is taken to be one. */
export function nativeTargetOf(path: string): NativeTarget | undefined {
  const folders = parentOf(path)
    .toLowerCase()
    .replace(/_(?!64)/g, '-');
  const cpu = PROCESSORS.find(([name]) => name.test(folders))?.[1];
  const isAndroid = /\b(android|armeabi|arm64-v8a|jni(libs)?)\b/.test(folders);
  const android = { platform: ANDROID, cpu: (cpu ?? 'ARMv7').toUpperCase().replace('ARMV', 'ARMv') };
  const apple = /\btvos\b/.test(folders)
    ? 'tvOS: tvOS'
    : /\b(visionos|xros)\b/.test(folders)
      ? 'VisionOS: VisionOS'
      : /\b(ios|iphone(os|simulator)?|iossimulator)\b/.test(folders)
        ? IOS
        : undefined;
  const mac = { platform: 'Standalone: OSXUniversal', cpu: cpu ?? 'AnyCPU', editorSystem: 'OSX' };
  const isMac = /\b(macos|osx|mac|darwin)\b/.test(folders);
  const isLinux = /\blinux(32|64)?\b/.test(folders);
  switch (/\.(\w+)$/.exec(path)?.[1]?.toLowerCase()) {
    case 'dll':
      return cpu === 'x86'
        ? { platform: 'Standalone: Win', cpu }
        : { platform: 'Standalone: Win64', cpu: cpu ?? 'x86_64', editorSystem: 'Windows' };
    case 'so':
      if (isAndroid) return android;
      // The Linux Editor is x86_64 only.
      return {
        platform: 'Standalone: Linux64',
        isAssumed: !isLinux && cpu !== 'x86_64',
        cpu: cpu ?? 'x86_64',
        editorSystem: (cpu ?? 'x86_64') === 'x86_64' ? 'Linux' : undefined,
      };
    case 'dylib':
    case 'bundle':
      return apple ? { platform: apple } : mac;
    case 'a':
      if (isAndroid) return android;
      if (/\b(webgl|wasm(32)?|web|emscripten)\b/.test(folders)) return { platform: WEB };
      if (apple) return { platform: apple };
      // Desktop players load only dynamic libraries.
      if (isMac || isLinux || /\b(win(32|64|dows)?|mingw(32|64)?)\b/.test(folders)) {
        return { platform: undefined };
      }
      return { platform: IOS, isAssumed: true };
    case 'framework':
    case 'xcframework':
      return isMac && !apple ? mac : { platform: apple ?? IOS, isAssumed: !apple };
    case 'aar':
    case 'jar':
    case 'androidlib':
      return { platform: ANDROID };
    case 'jslib':
    case 'jspre':
      return { platform: WEB };
    default:
      return undefined;
  }
}

/**
 * The names that an asmdef's platform lists take. Unity's native code holds the list, so the lines come from when each
 * platform entered `BuildTarget`, in any patch:
 * https://github.com/Unity-Technologies/UnityCsReference/blob/6000.3/Editor/Mono/BuildTarget.cs
 */
import { stringsOf, type JsonObject } from '../text/json.js';

export const PLATFORM_LISTS = ['includePlatforms', 'excludePlatforms'] as const;

const FIRST_LINES: [line: number, names: string][] = [
  [
    0,
    'Editor Android iOS tvOS WebGL WSA PS4 Switch XboxOne macOSStandalone WindowsStandalone32 WindowsStandalone64',
  ],
  [
    0,
    'LinuxStandalone64 LinuxStandalone32 LinuxStandaloneUniversal Lumin PSMobile PSVita Tizen WiiU Nintendo3DS',
  ],
  [2019.3, 'Stadia'],
  [2019.4, 'CloudRendering GameCoreScarlett GameCoreXboxSeries GameCoreXboxOne PS5'],
  [2021.2, 'EmbeddedLinux'],
  [2021.3, 'LinuxHeadlessSimulation'],
  [2022.1, 'QNX'],
  [2022.3, 'VisionOS Bratwurst'],
  [
    2023.1,
    'WindowsStandalone32Server WindowsStandalone64Server macOSStandaloneServer LinuxStandalone64Server',
  ],
  [6000, 'Switch2 Kepler ReservedCFE'],
];
const PLATFORMS = FIRST_LINES.flatMap(([line, names]) => names.split(' ').map((name) => ({ name, line })));
/** Unity passes over these, which it no longer builds for. */
const DEPRECATED =
  /^(PSMobile|PSVita|Tizen|WiiU|Nintendo3DS|LinuxStandalone(32|Universal)|Lumin|Stadia|Bratwurst)$/i;

export const PLATFORM_NAMES = PLATFORMS.map(({ name }) => name).filter((name) => !DEPRECATED.test(name));

/** A name in a platform list that keeps an Editor from loading the asmdef. */
export interface UnknownPlatform {
  list: (typeof PLATFORM_LISTS)[number];
  index: number;
  name: string;
  /** The first Editor line that knows it. Undefined if none does. */
  since: number | undefined;
}

export function platformsUnknownTo(line: number, asmdef: JsonObject): UnknownPlatform[] {
  return PLATFORM_LISTS.flatMap((list) =>
    stringsOf(asmdef[list]).flatMap((name, index) => {
      const since = PLATFORMS.find((known) => known.name.toLowerCase() === name.toLowerCase())?.line;
      return since === undefined || since > line ? { list, index, name, since } : [];
    }),
  );
}

export function isDeprecatedPlatform(name: string): boolean {
  return DEPRECATED.test(name);
}

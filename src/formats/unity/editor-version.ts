import { stringOrNothing, type JsonObject } from '../text/json.js';

/** An Editor's whole version, such as `2022.3.62f3`, anywhere in a text. */
export const EDITOR_VERSION = /(?<![\d.])\d{4}\.\d\.\d+[abfp]\d+(c\d+)?/;

/** Either may be cut short, and then stands for the first version that starts so: `2022.3` is below `2022.3.0a1`. */
export function compareEditorVersions(a: string, b: string): number {
  const [first, second] = [partsOf(a), partsOf(b)];
  return first.map((part, index) => part - (second[index] ?? 0)).find(Boolean) ?? 0;
}

/** Whether a manifest's `unity` and `unityRelease` let this Editor install the package. */
export function admitsEditor(manifest: JsonObject, version: string): boolean {
  const line = minimumEditorOf(manifest)?.toFixed(1);
  const release = stringOrNothing(manifest['unityRelease']);
  return line === undefined || compareEditorVersions(version, release ? `${line}.${release}` : line) >= 0;
}

const LINES_BEFORE_UNITY_6 = [2021.2, 2021.3, 2022.1, 2022.2, 2022.3, 2023.1, 2023.2, 6000];

/** Whether `later` is the line right after `earlier`. */
export function areNeighbouringLines(earlier: number, later: number): boolean {
  if (earlier >= 6000) return Math.round(10 * (later - earlier)) === 1;
  return LINES_BEFORE_UNITY_6[LINES_BEFORE_UNITY_6.indexOf(earlier) + 1] === later;
}

/** `UNITY_2022_3_OR_NEWER` for the line 2022.3. */
export function orNewerSymbol(line: number): string {
  return `UNITY_${line.toFixed(1).replace('.', '_')}_OR_NEWER`;
}

function partsOf(version: string): number[] {
  const [, major, minor, patch, kind = 'a', build] =
    /^(\d+)(?:\.(\d+)(?:\.(\d+)(?:\.?([abfpx])(\d*))?)?)?/.exec(version) ?? [];
  return [major, minor, patch, 'abfpx'.indexOf(kind), build].map((part) => Number(part ?? 0));
}

/** The lowest Editor line that a manifest asks for, as a number such as 2021.3. */
export function minimumEditorOf({ unity }: JsonObject): number | undefined {
  return typeof unity === 'string' && /^\d+\.\d/.test(unity) ? parseFloat(unity) : undefined;
}

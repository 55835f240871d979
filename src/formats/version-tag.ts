import clean from 'semver/functions/clean.js';

export interface VersionTag {
  name: string;
  version: string;
  /** What stands before the version, without its separator: `tool` in `tool/v1.2.0`. */
  label: string;
}

/**
 * Reads a tag exactly as OpenUPM does. Undefined when it holds no version.
 * https://github.com/openupm/openupm-next/blob/46eb6e86/packages/@openupm/common/src/semver.ts
 */
export function parseTag(name: string): VersionTag | undefined {
  const starts = [...name.matchAll(/(?<=[/_@-])(?=v?\d+\.\d+\.\d+)/gi)].map((match) => match.index);
  for (const start of [0, ...starts]) {
    const rest = name.slice(start).replace(/[-_](upm|master)$/i, '');
    const version = clean(rest.toLowerCase(), { loose: true });
    if (version) return { name, version, label: name.slice(0, Math.max(0, start - 1)) };
  }
  return undefined;
}

export function isPrerelease(version: string): boolean {
  return /^[^+]*-/.test(version);
}

/** What `git check-ref-format` refuses, such as a space, `..`, or a part that ends in `.lock`. */
const NOT_A_REF_NAME = /[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(^|\/)\.|\.lock(\/|$)|^\/|[/.]$/u;

export function isRefName(name: string): boolean {
  return !NOT_A_REF_NAME.test(name);
}

/** Fills in `{name}`, `{version}` and, if it is given, `{tag}`. Any other braces stay as they are. */
export function fillPattern(
  pattern: string,
  values: { name: string; version: string; tag?: string },
): string {
  return pattern.replace(
    /\{(name|version|tag)\}/gi,
    (placeholder, key: string) => values[key.toLowerCase() as keyof typeof values] ?? placeholder,
  );
}

/** The pattern that gives this tag: `release-{version}` for `release-1.2.0`. */
export function patternOf({ name, label }: VersionTag): string {
  const version = /\d+\.\d+\.\d+.*?(?=([-_](upm|master))?$)/i;
  return label + name.slice(label.length).replace(version, '{version}');
}

import { distance } from 'fastest-levenshtein';

const LONG_NAME = 8;

/** The name that `typed` is a slip for: another separator or case, a letter off, or two swapped. */
export function nearMissOf<Name extends string>(typed: string, names: readonly Name[]): Name | undefined {
  const nearest = nearestName(typed, names);
  if (nearest === undefined) return undefined;
  const [a, b] = [lettersOf(typed), lettersOf(nearest)];
  const hasSameLetters = [...a].sort().join() === [...b].sort().join();
  return distance(a, b) <= (b.length >= LONG_NAME || hasSameLetters ? 2 : 1) ? nearest : undefined;
}

export function nearestName<Name extends string>(typed: string, names: readonly Name[]): Name | undefined {
  const letters = lettersOf(typed);
  return names.toSorted((a, b) => distance(letters, lettersOf(a)) - distance(letters, lettersOf(b)))[0];
}

function lettersOf(name: string): string {
  return name
    .slice(0, 100)
    .toLowerCase()
    .replace(/[^a-z\d]/g, '');
}

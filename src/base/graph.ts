/** Grouping and ordering of things that refer to one another. */

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The first item with each key. */
export function distinctBy<T>(items: Iterable<T>, keyOf: (item: T) => string): T[] {
  return [...groupBy(items, keyOf).values()].map(([first]) => first);
}

/** Each item that has the key of an earlier one, paired with the first to have it. */
export function duplicatesOf<T>(items: Iterable<T>, keyOf: (item: T) => string): [repeat: T, first: T][] {
  return [...groupBy(items, keyOf).values()].flatMap(([first, ...rest]) =>
    rest.map((repeat): [T, T] => [repeat, first]),
  );
}

/**
 * Orders nodes so that each comes after what it needs, and finds cycles, each as a path back to its start.
 * It keeps its own stack, since a chain can be as long as the input.
 */
export function topologicalSort<T>(
  nodes: readonly T[],
  needsOf: (node: T) => T[],
): { order: T[]; cycles: [T, ...T[]][] } {
  const finished = new Set<T>();
  const inCycle = new Set<T>();
  const cycles: [T, ...T[]][] = [];
  const depthOf = new Map<T, number>();
  const path: { node: T; needs: Iterator<T, undefined> }[] = [];
  const enter = (node: T): void => {
    depthOf.set(node, path.length);
    path.push({ node, needs: needsOf(node).values() });
  };
  for (const start of nodes) {
    if (!finished.has(start)) enter(start);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const next = top.needs.next();
      if (next.done) {
        finished.add(top.node);
        path.pop();
      } else if (!depthOf.has(next.value)) {
        enter(next.value);
      } else if (!finished.has(next.value) && !inCycle.has(top.node)) {
        // Nodes that are in many cycles are reported for one only, which is enough to act on.
        const members = path.slice(depthOf.get(next.value)).map(({ node }) => node);
        for (const member of members) inCycle.add(member);
        cycles.push([next.value, ...members.slice(1), next.value]);
      }
    }
  }
  return { order: [...finished], cycles };
}

import type { DependencyClosures } from './closure.js';
import type { Registries } from './registries.js';

/** For each package by name, its dependencies that OpenUPM says are unsigned, as `name@version`. It never fails. */
export async function findUnsigned(
  closures: DependencyClosures,
  registries: Registries,
  apiUrl: string,
): Promise<Map<string, string[]>> {
  const entries = [...closures].map(async ([owner, closure]) => {
    // OpenUPM only passes the org.nuget packages on, and has no status for them.
    const asked = closure.filter(
      ({ source, name }) => source === 'openupm' && !name.startsWith('org.nuget.'),
    );
    const answers = await Promise.all(asked.map((dependency) => registries.isSigned(apiUrl, dependency)));
    const unsigned = asked.filter((_, index) => answers[index] === false);
    return [owner, unsigned.map(({ name, version }) => `${name}@${version}`)] as const;
  });
  return new Map(await Promise.all(entries));
}

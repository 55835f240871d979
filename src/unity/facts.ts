import facts from './facts.json' with { type: 'json' };

export const TMP_ESSENTIALS = 'TMP Essential Resources';

const SUPPLIERS = new Map([
  ...Object.entries(facts.components).flatMap(([name, scripts]) =>
    Object.keys(scripts).map((guid) => [guid, name] as const),
  ),
  ...facts.textMeshProEssentials.map((guid) => [guid, TMP_ESSENTIALS] as const),
]);

/** The package that an ordinary uGUI or TextMesh Pro asset comes with. */
export function supplierOfGuid(guid: string): string | undefined {
  return SUPPLIERS.get(guid);
}

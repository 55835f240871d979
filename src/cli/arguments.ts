import type { RawInputs } from '../pipeline/settings/inputs.js';

/** What was typed after the command's name. */
export interface Arguments {
  operands: string[];
  /** By flag name, as the action would get them. */
  flags: Record<string, string | undefined>;
}

/** The inputs of a command whose operands are package folders. */
export function inputsIn({ operands, flags }: Arguments): RawInputs {
  return { ...flags, package: [...operands, flags['package'] ?? []].flat().join('\n') };
}

/** What a rule would change to mend a finding. Only `check --fix` carries it out. Files are absolute paths. */
export type Fix = JsonFix | MetaFix | { kind: 'remove-bom'; file: string } | IncludeFix;

export interface JsonFix {
  kind: 'json';
  file: string;
  edits: JsonEdit[];
}

export interface JsonEdit {
  at: (string | number)[];
  /** `add` appends to a list. */
  action: 'set' | 'add' | 'remove';
  value?: string | boolean;
}

/** These are weighed together, since a missing meta and an orphan may be one file that has moved. */
export interface MetaFix {
  kind: 'create-meta' | 'delete-meta';
  /** The package's folder. */
  directory: string;
  /** The path of the file or folder inside the package. */
  asset: string;
}

/** A file at the repository's root, to name under `include` in the settings file. */
export interface IncludeFix {
  kind: 'include';
  file: string;
}

/** What a check is, and what it is given. `catalog.ts` lists the checks, and `run-checks.ts` calls them. */
import type { Finding } from '../base/finding.js';
import type { InstalledPackages } from '../formats/unity/compilation.js';
import type { StagedPackage } from '../stage/staged-package.js';
import type { StagedFile } from '../system/files/staged-file.js';
import type { UnfetchedFiles } from '../system/git/unfetched.js';
import type { AssemblyScript } from './code/assembly.js';
import type { Declarations } from './code/declared.js';
import type { Rule, StagedDefinition } from './finding.js';
import type { GroupedFindings } from './grouped-findings.js';
import type { KnownDependencies } from './installed.js';

/** A few related rules. A check sets the hooks that it needs; one that a pipeline step calls directly sets none. */
export interface Check {
  rules: Record<string, Rule>;
  /** Called for each package that is being released. */
  checkPackage?(context: PackageContext): Iterable<Finding>;
  /** Called once, for rules that compare packages with each other. */
  checkCollection?(collection: Collection): Iterable<Finding>;
  /** For rules that read inside files. Each file is read from disk once, and shown to every inspector. */
  inspectFiles?(context: PackageContext): FileInspector;
}

/** It reports through the `findings` and `grouped` of its context. A file's bytes are valid only during the call. */
export interface FileInspector {
  /** Every file that ships. */
  file?(file: StagedFile): unknown;
  /** Every file that Unity imports, except metas, scripts and test data. */
  asset?(file: StagedFile): unknown;
  /** Every script in an assembly that users compile. */
  script?(source: AssemblyScript): unknown;
  finish?(): void | Promise<void>;
}

/** What the rules know beyond the staged files. Without a part, the rules that need it say less. */
export interface ExternalFacts {
  secrets?: RunSecrets;
  unfetched?: UnfetchedFiles;
  /** Gives the absolute path of each asset that the repository has under one of these GUIDs. */
  findAssets?: (staged: StagedPackage, guids: ReadonlySet<string>) => Map<string, string>;
  /** Of these absolute paths, gives those that are committed with LF and that Git has checked out with CRLF. */
  findConverted?: (sources: string[]) => Promise<Set<string>>;
  /** The root of the repository that holds a package. */
  rootOf?: (staged: StagedPackage) => string;
  /** That repository's address, from its remote or from the job. */
  addressOf?: (staged: StagedPackage) => Promise<string | undefined>;
  resolved?: KnownDependencies;
}

/** The values that must not be published. */
export interface RunSecrets {
  token?: string;
  keyId?: string;
  keySecret?: string;
}

/** The packages of one repository. */
export interface Collection {
  /** Those being released, after the siblings that users may install with them. */
  packages: StagedPackage[];
  /** Their `.asmdef` and `.asmref` files. */
  definitions: StagedDefinition[];
  /** The same, and those of unrelated siblings. */
  everyDefinition: StagedDefinition[];
  installedWith: (staged: StagedPackage) => InstalledPackages;
  /** The path of each package's assets by GUID. The check of the GUIDs fills it, so that no other reads the metas again. */
  assetsByGuid: Map<StagedPackage, Map<string, string>>;
}

export interface PackageContext {
  staged: StagedPackage;
  collection: Collection;
  facts: ExternalFacts;
  installed: InstalledPackages;
  declarations: Declarations;
  /** The file names of the DLLs that users get with the package. */
  dllNames: string[];
  findings: Finding[];
  /** For findings that many files can have for one cause. */
  grouped: GroupedFindings;
}

import {
  readDefinitions,
  referenceResolver,
  type AssemblyDefinition,
} from '../../formats/unity/assemblies.js';
import type { AssetIndex } from './asset-index.js';
import { indexOtherPackages } from './project-index.js';

/** A project's embedded and cached packages, read only once a reference leads out of what is exported. */
export class OtherPackages {
  private loaded: AssetIndex | undefined;
  private resolve: ((reference: string) => AssemblyDefinition | undefined) | undefined;

  constructor(private readonly project: string) {}

  private get index(): AssetIndex {
    return (this.loaded ??= indexOtherPackages(this.project));
  }

  withGuid(guid: string): string | undefined {
    const [asset] = this.index.withGuid(guid);
    return asset && this.index.packageNameOf(asset.path);
  }

  withAssembly(reference: string): string | undefined {
    const definition = (this.resolve ??= referenceResolver(readDefinitions(this.index.files)))(reference);
    return definition && this.index.packageNameOf(definition.path);
  }
}

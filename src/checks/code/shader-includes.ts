import { posix } from 'node:path';
import { distinctBy } from '../../base/graph.js';
import { quote } from '../../base/phrases.js';
import { copyString } from '../../formats/text/encoding.js';
import { parentOf } from '../../formats/unity/paths.js';
import { isInSamples } from '../../formats/unity/samples.js';
import { includesOf, type Include } from '../../formats/unity/shader.js';
import type { PackageContext } from '../check.js';
import { addMissingDependency } from './missing-dependency.js';
import { checkAssetsInclude, checkOwnPath } from './own-paths.js';

type IncludeLine = Include & { path: string; line: number | undefined };

const PIPELINES = 'com.unity.render-pipelines';
/** A file that is named after a render pipeline is meant only for users who have that pipeline. */
const FOR_ONE_PIPELINE =
  /URP|HDRP|LWRP|SRP|Universal|HighDefinition|Lightweight|(^|[^a-z])(urp|hdrp|lwrp|srp)/;

/** Whoever uses Shader Graph has these. */
const WITH_SHADER_GRAPH = /^Packages\/com\.unity\.(shadergraph|render-pipelines\.core)\//;

/** Judges the `#include` lines of a package once all are known, since an include file is compiled only as part of a shader. */
export class ShaderIncludes {
  private readonly includes = new Map<string, IncludeLine[]>();
  /** The files that a Shader Graph or another asset names by GUID. */
  private readonly referredTo = new Set<string>();

  /** Those among them that a sub graph names, which users may put into a graph for any pipeline. */
  private readonly inSubGraphs = new Set<string>();

  constructor(private readonly context: PackageContext) {}

  read(text: string, path: string, lines: (at: number) => number | undefined): void {
    // Most includes lead into Unity's packages, and only the package of each is judged.
    const causeOf = ({ target, isConditional }: Include): string =>
      `${isConditional} ${/^Packages\/com\.unity\.[^/]+/.exec(target)?.[0] ?? target}`;
    const includes = distinctBy(includesOf(text), causeOf).map((include) => ({
      ...include,
      target: copyString(include.target),
      path,
      line: lines(include.at),
    }));
    if (includes.length > 0) this.includes.set(path, includes);
  }

  noteReferenceTo(path: string, from: string): void {
    if (!/\.(hlsl|cginc)$/i.test(path)) return;
    this.referredTo.add(path);
    const isForAnyPipeline = !FOR_ONE_PIPELINE.test(from) && !FOR_ONE_PIPELINE.test(path);
    if (/\.shadersubgraph$/i.test(from) && isForAnyPipeline && !isInSamples(from)) this.inSubGraphs.add(path);
  }

  check(): void {
    const { context } = this;
    const [paths, all] = [[...this.includes.keys()], [...this.includes.values()].flat()];
    const compiled = this.reachedFrom(paths.filter((path) => /\.(shader|compute)$/i.test(path)));
    const included = new Set([...this.referredTo, ...all.map((include) => this.resolve(include))]);
    // What nothing here includes is a library for users' own shaders.
    const offered = this.reachedFrom(
      paths.filter(
        (path) =>
          /\.(hlsl|cginc)$/i.test(path) &&
          !included.has(path) &&
          !FOR_ONE_PIPELINE.test(path) &&
          !path.includes('ShaderGraph'),
      ),
    );
    const inGraphs = this.reachedFrom([...this.inSubGraphs]);
    for (const include of all) {
      const { target, path, line, isConditional } = include;
      if (context.staged.files.has(this.resolve(include))) continue;
      const isSure = compiled.has(path) && !isConditional;
      const mention = { path, lineOf: () => line, isSure };
      if (!checkOwnPath(target, mention, context) && isSure) checkAssetsInclude(target, mention, context);
      const isOffered = offered.has(path) || (inGraphs.has(path) && !WITH_SHADER_GRAPH.test(target));
      if (isSure || (isOffered && !isConditional)) this.checkPackageOf(include);
    }
    // Either pipeline brings the core with it.
    const pipelines = [`${PIPELINES}.universal`, `${PIPELINES}.high-definition`];
    if (context.grouped.some(({ missingPackage = '' }) => pipelines.includes(missingPackage))) {
      context.grouped.dropIf(({ missingPackage }) => missingPackage === `${PIPELINES}.core`);
    }
  }

  private checkPackageOf({ target, path, line }: IncludeLine): void {
    const { installed } = this.context;
    const name = /^Packages\/([a-z\d._-]+)\//.exec(target)?.[1];
    if (name === undefined || !installed.isComplete || installed.names.has(name) || isInSamples(path)) return;
    addMissingDependency(this.context, {
      name,
      how: `includes ${quote(target)}`,
      path,
      lineOf: () => line,
      isInShader: true,
    });
  }

  /** These files, and all that they surely include. */
  private reachedFrom(paths: string[]): Set<string> {
    const reached = new Set(paths);
    for (const path of reached) {
      for (const include of this.includes.get(path) ?? []) {
        if (!include.isConditional) reached.add(this.resolve(include));
      }
    }
    return reached;
  }

  private resolve({ target, path }: IncludeLine): string {
    const prefix = `Packages/${this.context.staged.manifest.name}/`;
    return target.startsWith(prefix) ? target.slice(prefix.length) : posix.join(parentOf(path), target);
  }
}

import { yieldToEventLoop } from '../base/concurrency.js';
import type { Finding } from '../base/finding.js';
import { LIMITS } from '../base/limits.js';
import { readScript } from '../formats/csharp/read.js';
import { isScript, readDefinitions } from '../formats/unity/assemblies.js';
import { isTestAssembly } from '../formats/unity/compilation.js';
import { baseName, isHidden, isMeta } from '../formats/unity/paths.js';
import { neverImported } from '../formats/unity/samples.js';
import type { StagedPackage } from '../stage/staged-package.js';
import { withContent, type StagedFile } from '../system/files/staged-file.js';
import { CHECKS } from './catalog.js';
import type { Collection, ExternalFacts, PackageContext } from './check.js';
import { assemblyFinder, AssemblyScript } from './code/assembly.js';
import { Declarations } from './code/declared.js';
import type { StagedDefinition } from './finding.js';
import { GroupedFindings } from './grouped-findings.js';
import { installedWith } from './installed.js';

/** Runs every check on the packages of one release. An unreleased sibling counts only where it clashes with those. */
export async function checkPackages(all: StagedPackage[], facts: ExternalFacts = {}): Promise<Finding[]> {
  const released = all.filter(({ isUnreleasedSibling }) => !isUnreleasedSibling);
  const collection = collectionOf(released, all, facts);
  const declarations = new Declarations(all, collection.everyDefinition);
  const contexts = released.map((staged): PackageContext => {
    const installed = collection.installedWith(staged);
    const dllNames = all
      .filter(({ manifest }) => installed.names.has(manifest.name ?? ''))
      .flatMap(visibleDllNames);
    return {
      staged,
      collection,
      facts,
      installed,
      declarations,
      dllNames,
      findings: [],
      grouped: new GroupedFindings(),
    };
  });

  const findings: Finding[][] = [];
  for (const context of contexts) {
    for (const check of CHECKS) findings.push([...(check.checkPackage?.(context) ?? [])]);
    await yieldToEventLoop();
  }
  for (const check of CHECKS) {
    findings.push([...(check.checkCollection?.(collection) ?? [])]);
    await yieldToEventLoop();
  }
  for (const context of contexts) {
    await inspectFiles(context);
    findings.push(context.findings, context.grouped.findings());
  }
  return findings.flat().filter(({ isInUnreleasedSibling }) => !isInUnreleasedSibling);
}

function collectionOf(released: StagedPackage[], all: StagedPackage[], facts: ExternalFacts): Collection {
  // Of two duplicates the later one is reported, and only findings in released packages are shown.
  const packages = [
    ...all.filter((each) => each.isUnreleasedSibling && !each.isUnrelatedSibling),
    ...released,
  ];
  const definitions = packages.flatMap(definitionsIn);
  const unrelated = all.filter(({ isUnrelatedSibling }) => isUnrelatedSibling).flatMap(definitionsIn);
  return {
    packages,
    definitions,
    everyDefinition: [...definitions, ...unrelated],
    installedWith: (staged) => installedWith(staged, all, facts.resolved ?? new Map()),
    assetsByGuid: new Map(),
  };
}

function definitionsIn(staged: StagedPackage): StagedDefinition[] {
  return readDefinitions(staged.files).map((definition) => ({ ...definition, staged }));
}

function visibleDllNames({ files }: StagedPackage): string[] {
  return [...files.keys()].filter((path) => /\.dll$/i.test(path) && !isHidden(path)).map(baseName);
}

async function inspectFiles(context: PackageContext): Promise<void> {
  const { staged, collection, installed } = context;
  const inspectors = CHECKS.flatMap((check) => check.inspectFiles?.(context) ?? []);
  const assemblyOf = assemblyFinder(staged, collection.everyDefinition, installed);
  const isUnused = neverImported(staged.shippedManifest);

  const inspect = (file: StagedFile): void => {
    const { path } = file;
    for (const inspector of inspectors) inspector.file?.(file);
    if (isMeta(path) || isUnused(path)) return;
    // Users compile no test assembly, and open none of the tests' assets.
    const assembly = assemblyOf(path);
    if (assembly && isTestAssembly(assembly.definition)) return;
    if (!isScript(path)) {
      if (!/(^|\/)Tests?\//i.test(path)) for (const inspector of inspectors) inspector.asset?.(file);
    } else if (assembly && file.size <= LIMITS.scriptBytes) {
      const source = new AssemblyScript({ staged, path }, readScript(file), assembly);
      for (const inspector of inspectors) inspector.script?.(source);
    }
  };
  for (const file of staged.files.values()) {
    withContent(file, inspect);
    await yieldToEventLoop();
  }
  for (const inspector of inspectors) await inspector.finish?.();
}

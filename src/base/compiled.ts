import { groupBy } from './graph.js';

/** One package in one Editor for one target. A row of the JSON field `compiled`. */
export interface CompiledRow {
  package: string;
  editor: string;
  /** `editor`, or a player's platform. */
  target: string;
  /**
   * `warnings`: it compiles, but a sample does not, or it needs a package that is not declared. `not-compiled`: something
   * stood in the way. `not-checked`: the platform is not installed. `no-code`: no assembly is for this target.
   */
  status: 'passed' | 'warnings' | 'failed' | 'not-compiled' | 'not-checked' | 'no-code';
  reason?: string;
}

/** For each package, a table of Editors by targets. Its first row is the header. */
export function compiledTables(rows: CompiledRow[]): Map<string, string[][]> {
  const tables = [...groupBy(rows, (row) => row.package)].map(([name, own]) => {
    const editors = [...groupBy(own, ({ editor }) => editor)];
    const header = ['Unity', ...new Set(own.map(({ target }) => target))];
    const body = editors.map(([editor, cells]) => [
      editor,
      ...cells.map(({ status }) => status.replace('-', ' ')),
    ]);
    return [name, [header, ...body]] as const;
  });
  return new Map(tables.map(([name, table]) => [name, [...table]]));
}

/** A table as lines of text, with its columns lined up. */
export function alignedLines(table: string[][]): string[] {
  const widthOf = (column: number): number => Math.max(...table.map((row) => row[column]?.length ?? 0));
  return table.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widthOf(column)))
      .join('  ')
      .trimEnd(),
  );
}

/** For a headline, so that a run without a verdict on all of the code never reads as a plain pass. */
export function hasUncompiledCode(rows: CompiledRow[] = []): boolean {
  return rows.some(({ status }) => status === 'not-compiled');
}

// Holds the layers of src/. A folder imports only from the rows below its own, types included.
const LAYERS = [
  ['action', 'cli'],
  ['pipeline'],
  ['checks', 'artifacts', 'fix'],
  ['services', 'compile'],
  ['stage', 'verify'],
  ['formats'],
  ['system'],
  ['base'],
];
const pathOf = (folders) => `^src/(${folders.join('|')})/`;

export default {
  forbidden: [
    { name: 'no-circle', severity: 'error', from: {}, to: { circular: true } },
    { name: 'in-a-layer', severity: 'error', from: { pathNot: pathOf(LAYERS.flat()) }, to: {} },
    {
      name: 'to-a-layer',
      severity: 'error',
      from: {},
      to: { path: '^src/', pathNot: pathOf(LAYERS.flat()) },
    },
    ...LAYERS.map((row, index) => ({
      name: `${row.join('-and-')}-import-downward`,
      severity: 'error',
      from: { path: pathOf(row) },
      to: { path: pathOf(LAYERS.slice(0, index + 1).flat()), pathNot: '^src/$1/' },
    })),
  ],
  options: { includeOnly: '^src/', tsPreCompilationDeps: true, tsConfig: { fileName: 'tsconfig.json' } },
};

// Holds the layers of src/. Each part may import only from those after it, types included.
const LAYERS = [
  'action|cli',
  'release',
  'result',
  'steps',
  ...[
    'installer',
    'notes',
    'unitypackage',
    'upgrade',
    'branch',
    'openupm',
    'registry',
    'github',
    'checks',
    'signing',
    'select',
    'verify',
  ],
  'settings',
  'stage',
  'nuget',
  'unity',
  ...['archive', 'workspace', 'net'],
  ...['run', 'text', 'rules', 'limits', 'errors', 'graph', 'phrases'],
];
const pathOf = (parts) => `^src/(${parts.join('|')})(/|\\.ts$)`;

export default {
  forbidden: [
    { name: 'no-circle', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'front-ends-apart',
      severity: 'error',
      from: { path: '^src/(action|cli)/' },
      to: { path: '^src/(action|cli)/', pathNot: '^src/$1/' },
    },
    { name: 'in-a-layer', severity: 'error', from: {}, to: { path: '^src/', pathNot: pathOf(LAYERS) } },
    ...LAYERS.slice(1).map((layer, index) => ({
      name: `${layer}-imports-downward`,
      severity: 'error',
      from: { path: pathOf([layer]) },
      to: { path: pathOf(LAYERS.slice(0, index + 1)) },
    })),
  ],
  options: { includeOnly: '^src/', tsPreCompilationDeps: true, tsConfig: { fileName: 'tsconfig.json' } },
};

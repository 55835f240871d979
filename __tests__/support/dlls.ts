import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './downloads.js';

export const [TOOL_DLL, JSON_DLL, ENGINE_DLL] = ['Acme.Tool', 'Newtonsoft.Json', 'UnityEngine'].map((name) =>
  readFileSync(join(ROOT, `__tests__/fixtures/dlls/${name}.dll`)),
);

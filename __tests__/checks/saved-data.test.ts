import { expect, test } from '@jest/globals';
import { guidOf, metaWith, tempFolder, unityPackage, writeTree } from '../support/files.ts';
import { cli } from '../support/processes.ts';
import { matching } from '../support/tools.ts';

const filesOf = (code) => (typeof code === 'string' ? { 'Runtime/Tool.cs': code } : code);
async function upgrade(before, after, version = '1.2.3') {
  const cwd = writeTree(tempFolder(), unityPackage({ version: '1.2.2' }, filesOf(before)));
  const { tarball } = (
    await cli(['release', '--dry-run', '--openupm', 'off', '--out', tempFolder(), '--json'], { cwd })
  ).json;
  const { json } = await cli(['check', '--against', tarball, '--json'], {
    cwd: writeTree(tempFolder(), unityPackage({ version }, filesOf(after))),
  });
  return json.findings.map(({ rule, line, message }) => `${rule}:${line} ${message}`);
}
const component = (members) => `public class Tool : MonoBehaviour { ${members} }`;
const holder = component('[SerializeReference] List<IStep> steps;') + 'public interface IStep { }';
const step = (name, marks = '') =>
  `[Serializable] ${marks} public class ${name} : IStep { public int time; }`;

test.each([
  [
    /^upgrade-saved-data:2 .*\[FormerlySerializedAs\("speed"\)\]/,
    component('public float speed = 1;'),
    component('\n[SerializeField] float pace;'),
    component('[SerializeField, FormerlySerializedAs("speed")] float pace;'),
  ],
  [
    /"speed" .* "pace"/,
    component('\n#if A\npublic int[] speed = { 1 };\n#endif\n'),
    component('public int[] pace;'),
    component('public float[] pace;'),
  ],
  [
    /"speed" .* "pace"/,
    component('public int speed;'),
    'class Base : MonoBehaviour { public int pace; } class Tool : Base { }',
    'class Base : MonoBehaviour { public int speed; } class Tool : Base { public int pace; }',
  ],
  [
    /"<Speed>k__BackingField"/,
    component('public int speed;'),
    component('[field: SerializeField] public int Speed { get; set; }'),
    component('public int Speed { get; set; } public static int pace; int other;'),
  ],
  [
    /"a" .* "b"/,
    ...['a', 'b'].map(
      (name) => `${component('public Part part;')} [Serializable] struct Part { public int ${name}; }`,
    ),
    component('public Part part;') + '[Serializable] struct Part { public int b, c; }',
  ],
  [
    /"Mode.Off" was 0 .* is 1 now.*"Off = 0"/,
    'public enum Mode { Off, On }',
    'public enum Mode { Auto, Off, On }',
    'public enum Mode { Auto = 2, Off = 0, On }',
  ],
  [
    /"Mode.B" was 2/,
    ...['A = 1, B = 1 << 1, Count', 'A = 1, [Tooltip("x")] B = 4', 'A = 1, B = 2, C, Count'].map((members) =>
      component(`enum Mode { ${members} } [SerializeField] Mode mode;`),
    ),
  ],
  [
    /\[MovedFrom\(true, "", "com.acme.tool", "Wait"\)\]/,
    holder + step('Wait'),
    holder + step('Pause'),
    holder + step('Pause', '[MovedFrom(true, "", "com.acme.tool", "Wait")]'),
  ],
  [
    /is now "New.Wait"/,
    `${holder} namespace Old { ${step('Wait')} }`,
    `${holder} namespace New { ${step('Wait')} }`,
    holder,
  ],
])('%s is said, and not of the mended or merely alike (%#)', async (expected, before, broken, fine) => {
  expect([await upgrade(before, broken), await upgrade(before, fine)]).toEqual([matching(expected), []]);
});

test('a class that changes its assembly is named', async () => {
  const moved = {
    'Runtime/Tool.cs': holder,
    'Steps/S.asmdef': { name: 'Steps' },
    'Steps/Wait.cs': step('Wait'),
  };
  expect(await upgrade(holder + step('Wait'), moved)).toEqual(matching(/is now "Wait" in "Steps"/));
});

test('a major version, a sample, a test and a plain class promise nothing', async () => {
  const renamed = (name) => ({
    'Runtime/Tool.cs': `[Serializable] public class Message { public int ${name}; }`,
    'Runtime/Demo/A.cs': `class A : MonoBehaviour { public int ${name}; }`,
    'Checks/C.asmdef': { name: 'C', defineConstraints: ['UNITY_INCLUDE_TESTS'] },
    'Checks/B.cs': `class B : MonoBehaviour { public int ${name}; }`,
  });
  expect(await upgrade(renamed('a'), renamed('b'))).toEqual([]);
  expect(await upgrade(component('public int a;'), component('public int b;'), '2.0.0')).toEqual([]);
});

test('a script that is deleted and one that moves into a sample are told apart', async () => {
  const before = {
    'Runtime/A.cs': 'class A : MonoBehaviour { }',
    'Runtime/B.cs': 'class B : MonoBehaviour { }',
  };
  const after = { 'Samples~/B.cs': '', 'Samples~/B.cs.meta': metaWith(guidOf('com.acme.toolRuntime/B.cs')) };
  expect(await upgrade(before, after)).toEqual(matching(/A.cs.* is gone/, /B.cs.* has moved into a sample/));
});

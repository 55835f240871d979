const EXAMPLES: Record<string, [purpose: string, args: string][]> = {
  release: [
    ['See what would ship, with no secret', '--dry-run --list'],
    ['Release a tag that is pushed', '--tag v1.2.3'],
    ['Release the version in package.json, and make its tag', 'Packages/com.acme.tool --create-tag'],
  ],
  check: [
    ['Check every package in this repository', ''],
    ['Make the edits that have one right answer', '--fix'],
    ['See what would ship, and what is left out', '--list'],
    ['Compile it too, with the Editors on this machine', '--compile'],
    ['Fail on warnings too', 'Packages/com.acme.tool --strict'],
    ['See what an upgrade would break', '--against com.acme.tool-1.2.2.tgz'],
  ],
  verify: [
    ['See who signed a tarball', 'com.acme.tool-1.2.3.tgz'],
    ['Require one organization of them all', '*.tgz --organization-id 1234567890123'],
  ],
  export: [
    ['A package', 'Packages/com.acme.tool --out Tool.unitypackage'],
    ['Part of a project, with all that it needs', '. --assets Assets/Tool --out Tool.unitypackage'],
    ['An installer', 'Packages/com.acme.tool --installer --out Install.unitypackage'],
  ],
};

export function examplesOf(command: string): string {
  const lines = (EXAMPLES[command] ?? []).flatMap(([purpose, args]) => [
    `  # ${purpose}`,
    `  signed-upm ${command} ${args}`.trimEnd(),
  ]);
  return ['\nExamples:', ...lines].join('\n');
}

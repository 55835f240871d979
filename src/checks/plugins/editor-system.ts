import { quote } from '../../base/phrases.js';
import { readPublicTypes } from '../../formats/binaries/dll-metadata.js';
import { usingsOf } from '../../formats/csharp/names.js';
import { EDITOR_SYSTEMS, onEditorSystem, type EditorSystem } from '../../formats/unity/compilation.js';
import { PLATFORMS } from '../../formats/unity/platforms.js';
import { isEnabledFor, isImportedDll, pluginSettingsOf } from '../../formats/unity/plugin-settings.js';
import type { Check, FileInspector, PackageContext } from '../check.js';
import { defineRules } from '../finding.js';

const rules = defineRules({ 'dll-editor-system': 'warning' });

export const editorSystemCheck: Check = { rules, inspectFiles: inspectEditorSystems };

/** Unity or the class library may have these too. Windows Forms, which file dialogs ship, is not in .NET Standard. */
const MAY_BE_ELSEWHERE = /^($|Unity|Microsoft\.Win32|System(?!\.Windows\.Forms))/;

/** A namespace whose DLLs only some systems' Editors load. */
interface Limited {
  namespace: string;
  dll: string;
  has: EditorSystem;
  lacking: EditorSystem[];
}

/** `UNITY_STANDALONE_WIN` says what the Editor builds for, and not what it runs on. */
function inspectEditorSystems(context: PackageContext): FileInspector {
  const { grouped, declarations } = context;
  const limited = limitedNamespacesIn(context);
  if (limited.length === 0) return {};
  return {
    script(source) {
      const { script, assembly } = source;
      for (const { namespace, dll, has, lacking } of limited) {
        if (!script.code.includes(namespace)) continue;
        const places = usingsOf(script)
          .filter(({ target }) => target === namespace)
          .map(({ at }) => at);
        const qualified = script.code.indexOf(`${namespace}.`);
        if (qualified !== -1 && !/[\w.]/.test(script.code.charAt(qualified - 1))) places.push(qualified);
        const failing = (at: number): EditorSystem[] =>
          lacking.filter((system) => source.surelyCompiles(at, onEditorSystem(assembly.builds, system)));
        const at = places.find((place) => failing(place).length > 0);
        if (
          at === undefined ||
          declarations.around(assembly).some((names) => names.hasNamespace(namespace))
        ) {
          continue;
        }
        const { title, hostSymbol, symbols } = PLATFORMS[has];
        const others = failing(at)
          .map((system) => PLATFORMS[system].title)
          .join(' or ');
        const message = `${quote(namespace)} is in ${quote(dll)}, which only the Editor on ${title} loads, but this line compiles in an Editor on ${others} too. Use "#if ${hostSymbol} || (${symbols[0]} && !UNITY_EDITOR)", or set that DLL's Editor OS to Any OS in the Inspector.`;
        grouped.add(`editor system ${dll}`, source.place.path, () =>
          source.finding(rules['dll-editor-system'], at, message),
        );
      }
    },
  };
}

function limitedNamespacesIn({ staged: { files } }: PackageContext): Limited[] {
  const dlls = [...files.values()]
    .filter(({ path }) => isImportedDll(path))
    .map((file) => ({ file, ...pluginSettingsOf(file.path, files) }))
    .filter((dll) => isEnabledFor(dll, 'Editor'));
  if (!dlls.some(({ editorSystem }) => editorSystem)) return [];
  const read = dlls.map((dll) => ({
    ...dll,
    namespaces: new Set(readPublicTypes(dll.file).map(({ namespace }) => namespace)),
  }));
  return read.flatMap(({ file, editorSystem: has, namespaces }) => {
    if (!has) return [];
    return [...namespaces]
      .filter((namespace) => !MAY_BE_ELSEWHERE.test(namespace))
      .map((namespace) => {
        const holders = read.filter((dll) =>
          [...dll.namespaces].some((other) => `${other}.`.startsWith(`${namespace}.`)),
        );
        const lacking = EDITOR_SYSTEMS.filter(
          (system) => !holders.some(({ editorSystem = system }) => editorSystem === system),
        );
        return { namespace, dll: file.path, has, lacking };
      });
  });
}

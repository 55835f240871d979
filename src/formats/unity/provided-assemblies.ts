import type { JsonObject } from '../text/json.js';
import { orNewerSymbol } from './editor-version.js';
import { needsAtLeast } from './manifest.js';

/** The .NET assemblies that Unity brings, by name: many that start with `System.` are only to be had from NuGet. */

const family = (stem: string, members: string): string[] =>
  members.split(' ').map((member) => (member === '.' ? stem : `${stem}.${member}`));

/** .NET Standard 2.0, and Microsoft.CSharp, of which a second copy breaks compilation under the .NET Framework level. */
const ALWAYS = [
  ...'mscorlib netstandard Microsoft.CSharp Microsoft.Win32.Primitives'.split(' '),
  ...family('System', '. AppContext Console Core Dynamic.Runtime Numerics ObjectModel ServiceModel.Web'),
  ...family('System', 'Transactions ValueTuple Web Windows Data Data.Common Drawing Drawing.Primitives'),
  ...family('System.Collections', '. Concurrent NonGeneric Specialized'),
  ...family('System.ComponentModel', '. Composition EventBasedAsync Primitives TypeConverter'),
  ...family('System.Diagnostics', 'Contracts Debug FileVersionInfo Process StackTrace'),
  ...family('System.Diagnostics', 'TextWriterTraceListener Tools TraceSource Tracing'),
  ...family('System.Globalization', '. Calendars Extensions'),
  ...family('System.IO', '. IsolatedStorage MemoryMappedFiles Pipes UnmanagedMemoryStream'),
  ...family('System.IO.Compression', '. FileSystem ZipFile'),
  ...family('System.IO.FileSystem', '. DriveInfo Primitives Watcher'),
  ...family('System.Linq', '. Expressions Parallel Queryable'),
  ...family('System.Net', '. Http NameResolution NetworkInformation Ping Primitives Requests Security'),
  ...family('System.Net', 'Sockets WebHeaderCollection WebSockets WebSockets.Client'),
  ...family('System.Reflection', '. Extensions Primitives'),
  ...family('System.Resources', 'Reader ResourceManager Writer'),
  ...family('System.Runtime', '. CompilerServices.VisualC Extensions Handles Numerics'),
  ...family('System.Runtime.InteropServices', '. RuntimeInformation WindowsRuntime'),
  ...family('System.Runtime.Serialization', '. Formatters Json Primitives Xml'),
  ...family('System.Security', 'Claims Principal SecureString'),
  ...family('System.Security.Cryptography', 'Algorithms Csp Encoding Primitives X509Certificates'),
  ...family('System.Text', 'Encoding Encoding.Extensions RegularExpressions'),
  ...family('System.Threading', '. Overlapped Tasks Tasks.Parallel Thread ThreadPool Timer'),
  ...family('System.Xml', '. Linq ReaderWriter Serialization XDocument XmlDocument XmlSerializer'),
  ...family('System.Xml.XPath', '. XDocument'),
];
const NET_STANDARD_2_1 = [
  ...family('System', 'Buffers Memory Numerics.Vectors Threading.Tasks.Extensions'),
  ...family('System.Reflection', 'DispatchProxy Emit Emit.ILGeneration Emit.Lightweight'),
];
const EXTENSIONS = [
  ...family('System', 'Text.Json Text.Encodings.Web Collections.Immutable Reflection.Metadata'),
  ...family('System', 'Diagnostics.DiagnosticSource IO.Hashing'),
  ...family('Microsoft', 'Bcl.AsyncInterfaces'),
  ...family('Microsoft.Extensions', 'DependencyInjection.Abstractions Logging.Abstractions'),
];

export const FIRST_WITH_NET_STANDARD_2_1 = 2021.2;
export const UNITY_ASSEMBLY_NAME = /^Unity(Engine|Editor)(\.\w+Module|\.UI)?$/i;

export interface ProvidedAssembly {
  /** The first Editor line that has it; 0 for all. */
  since: number;
  /** The major version of Unity's copy, where NuGet has later ones. That copy always wins. */
  major?: number;
}

const provide = (names: string[], provision: ProvidedAssembly): [string, ProvidedAssembly][] =>
  names.map((name) => [name.toLowerCase(), provision]);
const PROVIDED_ASSEMBLIES = new Map([
  ...provide(ALWAYS, { since: 0 }),
  ...provide(NET_STANDARD_2_1, { since: FIRST_WITH_NET_STANDARD_2_1 }),
  ...provide(EXTENSIONS, { since: 6000.5, major: 8 }),
  ...provide(['System.Runtime.CompilerServices.Unsafe'], { since: 6000.5, major: 6 }),
]);

export function providedAssemblyOf(assembly: string): ProvidedAssembly | undefined {
  return UNITY_ASSEMBLY_NAME.test(assembly) ? { since: 0 } : PROVIDED_ASSEMBLIES.get(assembly.toLowerCase());
}

const NAMED_LIKE_PROVIDED =
  /^(mscorlib|netstandard|System(\..+)?|Microsoft\.(CSharp|Win32\..+)|Mono\.(Security|Posix)|Unity(Engine|Editor)?(\..+)?|nunit\.framework)$/i;
/** Named like the framework, but only to be had from NuGet. */
const NOT_IN_NET_STANDARD =
  /^System\.(Text\.(Json|Encodings\.Web|Encoding\.CodePages)|Collections\.Immutable|Runtime\.CompilerServices\.Unsafe|Threading\.(Channels|Tasks\.Dataflow)|IO\.(Pipelines|Hashing|Ports)|Reflection\.Metadata|Diagnostics\.DiagnosticSource|ComponentModel\.Annotations|Memory\.Data|Net\.Http\.Json|Private\.CoreLib|(Reactive|Interactive|Linq\.Async|Formats|IdentityModel\.Tokens)(\..+)?)$/i;

/** Whether Unity might have an assembly. It is for warnings, which must not be false; `providedAssemblyOf` says what it surely has. */
export function mayBeProvided(assembly: string, manifest: JsonObject): boolean {
  if (needsAtLeast(manifest, providedAssemblyOf(assembly)?.since ?? Infinity)) return true;
  return NAMED_LIKE_PROVIDED.test(assembly) && !NOT_IN_NET_STANDARD.test(assembly);
}

/** The define constraint that holds only in Editors before this line. */
export function beforeEditor(line: number): string {
  return `!${orNewerSymbol(line)}`;
}

/** One of Unity's packages that holds a NuGet library. Many projects have it, so a second copy collides. */
export interface UnityWrapperPackage {
  name: string;
  version: string;
  /** The lowest version whose DLL can replace NuGet's build. */
  lowest: string;
}

const WRAPPERS: [RegExp, UnityWrapperPackage][] = [
  [/^Newtonsoft\.Json$/i, { name: 'com.unity.nuget.newtonsoft-json', version: '3.2.1', lowest: '3.2.1' }],
  [
    /^Mono\.Cecil(\.(Mdb|Pdb|Rocks))?$/i,
    { name: 'com.unity.nuget.mono-cecil', version: '1.11.6', lowest: '0.0.0' },
  ],
  [/^nunit\.framework$/i, { name: 'com.unity.ext.nunit', version: '1.0.6', lowest: '0.0.0' }],
];

export function wrapperPackageOf(assembly: string): UnityWrapperPackage | undefined {
  return WRAPPERS.find(([name]) => name.test(assembly))?.[1];
}

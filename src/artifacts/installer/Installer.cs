// Adds the packages in installer.json to Packages/manifest.json, after asking, and then deletes itself.
// This file is the same in every installer. It is C# 6, so that every Editor with scoped registries compiles it.
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;
using UnityEditor;
using UnityEngine;

namespace SignedUpm
{
    [InitializeOnLoad]
    static class Installer
    {
        const string ResolvePending = "SignedUpm.Installer.ResolvePending";
        static readonly string[] OwnFiles = { "installer.json", "Installer.asmdef", "Installer.cs" };

        // "Installer." and the GUID of the data file.
        static readonly string Id = typeof(Installer).Assembly.GetName().Name;

        static Installer()
        {
            // Assets cannot be relied on while scripts load.
            EditorApplication.delayCall += Run;
        }

        static void Run()
        {
            if (SessionState.GetBool(Id, false)) return;
            SessionState.SetBool(Id, true);

            var project = Path.GetDirectoryName(Application.dataPath);
            var dataPath = AssetDatabase.GUIDToAssetPath(Id.Substring(Id.LastIndexOf('.') + 1)) ?? "";
            var steps = "Follow the package's release notes.";
            try
            {
                if (dataPath == "") throw new Doubt("installer.json was not imported");
                var data = Json.Parse(File.ReadAllText(Path.Combine(project, dataPath)));
                steps = ManualSteps(data);
                if (!Install(data, Path.Combine(project, "Packages"), steps)) return;
            }
            catch (Exception error)
            {
                var message = "Nothing was changed: " + error.Message.TrimEnd('.') + ".\n\n" + steps
                    + "\n\nFrom Unity 6.7, also allow other organizations' packages in Project Settings > Package Manager > Security."
                    + "\n\nThen delete the installer's folder.";
                Debug.LogWarning(message);
                if (!Application.isBatchMode) EditorUtility.DisplayDialog("Not installed", Fitted(message.Split('\n')), "OK");
                return;
            }
            RemoveSelf(project, dataPath.Substring(0, dataPath.LastIndexOf('/')));
        }

        // False if nobody could be asked.
        static bool Install(Json data, string packages, string steps)
        {
            var manifest = new ManifestFile(Path.Combine(packages, "manifest.json"));
            var plan = new Plan(manifest.Text, packages, data);
            var summary = string.Join("\n", plan.Changes.Concat(plan.Remarks).ToArray());
            if (Application.isBatchMode)
            {
                Debug.Log("The installer does nothing in batch mode. It would ask about:\n" + summary);
                return false;
            }
            if (plan.Changes.Count == 0)
            {
                Debug.Log("There is nothing to install.\n" + summary);
                return true;
            }
            var question = Fitted(plan.Changes.Concat(plan.Remarks).ToArray());
            if (question != summary) Debug.Log("The installer asks about:\n" + summary);
            if (!EditorUtility.DisplayDialog("Change Packages/manifest.json?", question, "Install", "Cancel"))
            {
                Debug.Log("Nothing was changed. " + steps);
                return true;
            }
            manifest.Replace(plan.Text);
            Debug.Log("Changed Packages/manifest.json:\n" + summary);
            SessionState.SetBool(ResolvePending, true);
            EditorApplication.delayCall += Resolve;
            return true;
        }

        // From Unity 6.3 a dialog cuts its text at 512 characters, without a sign that there is more.
        static string Fitted(string[] lines)
        {
            var text = string.Join("\n", lines);
            for (var shown = lines.Length - 1; text.Length > 500; shown--)
            {
                var rest = "... and " + (lines.Length - shown) + " more. The Console has the whole list.";
                text = string.Join("\n", lines.Take(shown).Concat(new[] { rest }).ToArray());
            }
            return text;
        }

        // Calls to the Package Manager must not overlap, so installers that run together share one.
        static void Resolve()
        {
            if (!SessionState.GetBool(ResolvePending, false)) return;
            SessionState.SetBool(ResolvePending, false);
#if UNITY_2020_1_OR_NEWER
            UnityEditor.PackageManager.Client.Resolve();
#else
            AssetDatabase.Refresh();
#endif
        }

        static void RemoveSelf(string project, string folder)
        {
            var left = OwnFiles.Where(name => !AssetDatabase.DeleteAsset(folder + "/" + name)).ToList();
            var path = Path.Combine(project, folder);
            if (folder != "Assets" && Directory.GetFileSystemEntries(path).Length == 0) AssetDatabase.DeleteAsset(folder);
            // Once it is gone, importing it again may ask again.
            if (left.Count == 0) SessionState.SetBool(Id, false);
            else Debug.LogWarning("Delete the installer's files in " + folder + ".");
        }

        static string ManualSteps(Json data)
        {
            var packages = data["packages"].Items;
            var lines = packages.SelectMany(Plan.EntriesOf).Select(entry => Json.Member(entry.Key, Json.Quote(entry.Value)));
            var scopes = packages.SelectMany(package => package["scopes"].Strings()).Distinct().ToArray();
            var steps = "To install by hand, add to \"dependencies\" in Packages/manifest.json:\n" + string.Join(",\n", lines.ToArray());
            if (scopes.Length == 0) return steps;
            return steps + "\nand give the scoped registry " + data["registry"]["url"].Text + " these scopes:\n" + string.Join("\n", scopes);
        }
    }

    // A reason to leave the project alone.
    sealed class Doubt : Exception
    {
        public Doubt(string reason) : base(reason) { }
    }

    sealed class ManifestFile
    {
        // It throws on other encodings, and keeps a byte-order mark as a character.
        static readonly Encoding Utf8 = new UTF8Encoding(false, true);
        readonly string path;
        public readonly string Text;

        public ManifestFile(string path)
        {
            this.path = path;
            if ((File.GetAttributes(path) & (FileAttributes.ReadOnly | FileAttributes.ReparsePoint)) != 0)
                throw new Doubt("Packages/manifest.json is read-only or a link");
            Text = Read();
        }

        public void Replace(string text)
        {
            if (Read() != Text) throw new Doubt("Packages/manifest.json changed while the question was open");
            var temporary = path + "." + Guid.NewGuid().ToString("N") + ".tmp";
            try
            {
                File.WriteAllBytes(temporary, Utf8.GetBytes(text));
                File.Replace(temporary, path, null);
            }
            finally
            {
                // If the swap failed half-way, this is the only copy.
                if (File.Exists(path)) File.Delete(temporary);
            }
        }

        string Read()
        {
            try { return Utf8.GetString(File.ReadAllBytes(path)); }
            catch (ArgumentException) { throw new Doubt("Packages/manifest.json is not saved as UTF-8"); }
        }
    }

    // The new manifest. Text is only inserted or swapped, so all else stays as it is, byte for byte.
    sealed class Plan
    {
        public readonly List<string> Changes = new List<string>();
        public readonly List<string> Remarks = new List<string>();
        public string Text { get; private set; }

        const string UnityNuGet = "https://unitynuget-registry.openupm.com";

        readonly Json registry;
        readonly HashSet<string> embedded;
        readonly Json locked;
        readonly string lineEnd;
        readonly string indent;

        public Plan(string manifest, string packages, Json data)
        {
            Text = manifest;
            registry = data["registry"];
            if (!Root.IsObject) throw new Doubt("Packages/manifest.json is not a JSON object");
            lineEnd = Text.Contains("\r\n") ? "\r\n" : "\n";
            var indented = Regex.Match(Text, "\n([ \t]+)\"");
            indent = indented.Success ? indented.Groups[1].Value : "  ";
            embedded = new HashSet<string>(Directory.GetDirectories(packages).Select(EmbeddedName));
            locked = Json.ReadOrNull(Path.Combine(packages, "packages-lock.json"))?["dependencies"];

            var scopes = new List<string>();
            foreach (var package in data["packages"].Items)
            {
                if (Add(package)) scopes.AddRange(package["scopes"].Strings());
            }
            // Last, since a package that comes from Git needs no scope.
            foreach (var scope in scopes.Distinct().Where(name => !IsLocal(name))) AddScope(scope);
        }

        Json Root => Json.Parse(Text, "Packages/manifest.json");

        public static IEnumerable<KeyValuePair<string, string>> EntriesOf(Json package)
        {
            yield return new KeyValuePair<string, string>(package["name"].Text, (package["gitUrl"] ?? package["version"]).Text);
            foreach (var dependency in package["gitDependencies"].Items)
                yield return new KeyValuePair<string, string>(dependency.Key, dependency.Text);
        }

        // False if the project keeps another copy of the package, whose needs may be different.
        bool Add(Json package)
        {
            var own = EntriesOf(package).First();
            var name = own.Key;
            var version = package["version"].Text;
            var current = Current(name);
            if (IsLocal(name) && (current != own.Value || embedded.Contains(name)))
                return Keep(name, "it is embedded, or comes from Git or a folder");

            var held = IsLocal(name) ? null : current ?? locked?[name]?["version"]?.Text;
            var order = held == null ? 1 : SemVer.Compare(version, held);
            if (order < 0) return Keep(name, "the project has the later version " + held);
            RequireEditor(name, package["unity"]?.Text);
            if (current == null || (order > 0 && !IsLocal(name))) Set(name, own.Value);
            else Keep(name, "the project has this version");

            foreach (var dependency in EntriesOf(package).Skip(1)) AddIfAbsent(dependency.Key, dependency.Value);
            return true;
        }

        // A Git URL has no version to compare, so any copy that the project has stays.
        void AddIfAbsent(string name, string url)
        {
            if (Current(name) == null && !embedded.Contains(name) && locked?[name] == null) Set(name, url);
            else Keep(name, "the project has it already");
        }

        bool Keep(string name, string reason)
        {
            Remarks.Add("Leave " + name + " alone: " + reason + ".");
            return false;
        }

        static void RequireEditor(string name, string lowest)
        {
            var running = Regex.Match(Application.unityVersion, @"^\d+\.\d+").Value;
            if (lowest != null && SemVer.Compare(running + ".0", lowest + ".0") < 0)
                throw new Doubt(name + " needs Unity " + lowest + " or later");
        }

        string Current(string name)
        {
            var entry = Root["dependencies"]?[name];
            if (entry != null && entry.Text == null) throw new Doubt("the project's entry for " + name + " is not a string");
            return entry?.Text;
        }

        bool IsLocal(string name) => embedded.Contains(name) || (Current(name) ?? "").IndexOfAny(new[] { ':', '/' }) >= 0;

        static string EmbeddedName(string folder)
        {
            var path = Path.Combine(folder, "package.json");
            return File.Exists(path) ? Json.ReadOrNull(path)?["name"]?.Text ?? Path.GetFileName(folder) : "";
        }

        void Set(string name, string value)
        {
            var entry = Section("dependencies", "{}")[name];
            if (entry == null) Append(Root["dependencies"], Json.Member(name, Json.Quote(value)));
            else Splice(entry.Start, entry.End, Json.Quote(value));
            Changes.Add(entry == null ? "Add " + name + " " + value : "Update " + name + " from " + entry.Text + " to " + value);
        }

        void AddScope(string name)
        {
            var all = Root["scopedRegistries"] == null ? new List<Json>() : Section("scopedRegistries", "[]").Items;
            if (all.Any(each => each["url"]?.Text == null || each["scopes"]?.IsList != true || each["scopes"].Strings().Contains(null)))
                throw new Doubt("a scoped registry in Packages/manifest.json lacks its url or scopes");

            // Unity asks the registry with the closest scope.
            var closest = all
                .SelectMany(each => each["scopes"].Strings().Select(scope => new { scope, registry = each }))
                .Where(match => name == match.scope || name.StartsWith(match.scope + ".", StringComparison.Ordinal))
                .OrderByDescending(match => match.scope.Length)
                .FirstOrDefault();
            if (closest != null && IsOurs(closest.registry)) return;
            // OpenUPM only passes these packages on from UnityNuGet.
            if (closest != null && name.StartsWith("org.nuget.", StringComparison.Ordinal) && HasUrl(closest.registry, UnityNuGet)) return;
            if (closest != null)
                throw new Doubt("the project takes " + name + " from another registry, by its scope " + closest.scope);

            var ours = all.FirstOrDefault(IsOurs);
            if (ours != null) Append(ours["scopes"], Json.Quote(name));
            else AddRegistry(all, name);
            Changes.Add("Add the scope " + name);
        }

        void AddRegistry(List<Json> others, string firstScope)
        {
            var name = registry["name"].Text;
            for (var number = 2; others.Any(other => string.Equals(other["name"]?.Text, name, StringComparison.OrdinalIgnoreCase)); number++)
                name = registry["name"].Text + " " + number;
            Append(Section("scopedRegistries", "[]"), "{}");
            Func<Json> added = () => Root["scopedRegistries"].Items.Last();
            Append(added(), Json.Member("name", Json.Quote(name)));
            Append(added(), Json.Member("url", Json.Quote(registry["url"].Text)));
            Append(added(), Json.Member("scopes", "[]"));
            Append(added()["scopes"], Json.Quote(firstScope));
            Changes.Add("Add the scoped registry " + name + " at " + registry["url"].Text);
        }

        bool IsOurs(Json other) => HasUrl(other, registry["url"].Text);

        static bool HasUrl(Json other, string url) => string.Equals(other["url"].Text.TrimEnd('/'), url, StringComparison.OrdinalIgnoreCase);

        Json Section(string key, string empty)
        {
            if (Root[key] == null) Append(Root, Json.Member(key, empty));
            var section = Root[key];
            if (Text[section.Start] != empty[0]) throw new Doubt("\"" + key + "\" in Packages/manifest.json is not of the form " + empty);
            return section;
        }

        // A new item is laid out like the one before it.
        void Append(Json container, string item)
        {
            var last = container.Items.LastOrDefault();
            if (last != null)
            {
                Splice(last.End, last.End, "," + last.SpaceBefore + item);
                return;
            }
            var line = Text.Substring(Text.LastIndexOf('\n', container.Start) + 1);
            var margin = lineEnd + Regex.Match(line, "^[ \t]*").Value;
            Splice(container.Start + 1, container.End - 1, margin + indent + item + margin);
        }

        void Splice(int start, int end, string text) => Text = Text.Substring(0, start) + text + Text.Substring(end);
    }

    static class SemVer
    {
        static readonly Regex Form = new Regex(@"^([0-9]+\.[0-9]+\.[0-9]+)(?:-([0-9A-Za-z.-]+))?(?:\+[0-9A-Za-z.-]+)?\z");

        public static int Compare(string a, string b)
        {
            Match left = Parse(a), right = Parse(b);
            var order = CompareParts(left.Groups[1].Value, right.Groups[1].Value);
            if (order != 0) return order;
            Group leftTag = left.Groups[2], rightTag = right.Groups[2];
            // A release comes after its prereleases.
            return leftTag.Success && rightTag.Success ? CompareParts(leftTag.Value, rightTag.Value) : rightTag.Success.CompareTo(leftTag.Success);
        }

        static Match Parse(string version)
        {
            var match = Form.Match(version);
            if (!match.Success) throw new Doubt("\"" + version + "\" is not a version that can be compared");
            return match;
        }

        static int CompareParts(string a, string b)
        {
            string[] left = a.Split('.'), right = b.Split('.');
            var order = left.Zip(right, ComparePart).FirstOrDefault(each => each != 0);
            return order != 0 ? order : left.Length.CompareTo(right.Length);
        }

        // Numbers of any length go by value, and before words.
        static int ComparePart(string a, string b)
        {
            bool isNumber = a.All(char.IsDigit), isOtherNumber = b.All(char.IsDigit);
            if (isNumber != isOtherNumber) return isNumber ? -1 : 1;
            var width = isNumber ? Math.Max(a.Length, b.Length) : 0;
            return string.CompareOrdinal(a.PadLeft(width, '0'), b.PadLeft(width, '0'));
        }
    }

    // A strict JSON value that knows its place in the text.
    sealed class Json
    {
        const int DeepestNesting = 64;
        static readonly Regex Space = new Regex(@"\G[ \t\r\n]*");
        static readonly Regex Scalar = new Regex(
            @"\G(?:""(?:[^""\\\x00-\x1F]|\\[""\\/bfnrt]|\\u[0-9A-Fa-f]{4})*""|-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[Ee][+-]?[0-9]+)?|true|false|null)");

        public int Start, End;
        public bool IsObject, IsList;
        public string Key, SpaceBefore;
        // Null unless it is a string.
        public string Text;
        public readonly List<Json> Items = new List<Json>();

        public Json this[string key] => Items.FirstOrDefault(item => item.Key == key);

        public IEnumerable<string> Strings() => Items.Select(item => item.Text);

        public static string Member(string key, string value) => Quote(key) + ": " + value;

        public static string Quote(string text) => "\"" + Regex.Replace(text, @"[""\\\x00-\x1F]",
            match => "\\u" + ((int)match.Value[0]).ToString("x4", CultureInfo.InvariantCulture)) + "\"";

        public static Json Parse(string text, string name = "installer.json")
        {
            var at = text.Length > 0 && text[0] == '\uFEFF' ? 1 : 0;
            Skip(text, ref at);
            var value = Read(text, ref at, 0);
            if (value != null) Skip(text, ref at);
            if (value != null && at == text.Length) return value;
            throw new Doubt(name + " is not valid JSON, or repeats a key, at line " + text.Substring(0, at).Split('\n').Length);
        }

        // For files that only give hints.
        public static Json ReadOrNull(string path)
        {
            try { return File.Exists(path) ? Parse(File.ReadAllText(path)) : null; }
            catch (Doubt) { return null; }
        }

        // Null at a fault, with `at` left there.
        static Json Read(string text, ref int at, int depth)
        {
            var value = new Json { Start = at };
            value.IsObject = Take(text, ref at, '{');
            value.IsList = !value.IsObject && Take(text, ref at, '[');
            if (value.IsObject || value.IsList)
            {
                if (depth > DeepestNesting || !value.ReadItems(text, ref at, depth)) return null;
            }
            else
            {
                var token = Scalar.Match(text, at).Value;
                if (token == "") return null;
                if (token[0] == '"') value.Text = Regex.Unescape(token.Substring(1, token.Length - 2));
                at += token.Length;
            }
            value.End = at;
            return value;
        }

        bool ReadItems(string text, ref int at, int depth)
        {
            var closer = IsObject ? '}' : ']';
            do
            {
                var space = Skip(text, ref at);
                if (Items.Count == 0 && Take(text, ref at, closer)) return true;
                string key = null;
                if (IsObject)
                {
                    key = Read(text, ref at, depth + 1)?.Text;
                    Skip(text, ref at);
                    if (key == null || this[key] != null || !Take(text, ref at, ':')) return false;
                    Skip(text, ref at);
                }
                var item = Read(text, ref at, depth + 1);
                if (item == null) return false;
                item.Key = key;
                item.SpaceBefore = space;
                Items.Add(item);
                Skip(text, ref at);
            } while (Take(text, ref at, ','));
            return Take(text, ref at, closer);
        }

        static string Skip(string text, ref int at)
        {
            var space = Space.Match(text, at).Value;
            at += space.Length;
            return space;
        }

        static bool Take(string text, ref int at, char wanted)
        {
            if (at >= text.Length || text[at] != wanted) return false;
            at++;
            return true;
        }
    }
}

// As much of Unity's Editor API as the installer uses, and a host that starts installers as a domain reload does.
// Run in a project's folder, with the assemblies to load as arguments. Each call is printed as a line.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Runtime.CompilerServices;

static class Host
{
    public static string Setting(string name) => Environment.GetEnvironmentVariable(name);

    public static void Note(string call, string text) => Console.WriteLine(call + " " + text.Replace("\n", "\\n"));

    static void Main(string[] assemblies)
    {
        foreach (var type in assemblies.SelectMany(path => Assembly.Load(File.ReadAllBytes(path)).GetTypes()))
        {
            if (type.IsDefined(typeof(UnityEditor.InitializeOnLoadAttribute), false)) RuntimeHelpers.RunClassConstructor(type.TypeHandle);
        }
        while (UnityEditor.EditorApplication.delayCall != null)
        {
            var calls = UnityEditor.EditorApplication.delayCall;
            UnityEditor.EditorApplication.delayCall = null;
            calls();
        }
    }
}

namespace UnityEngine
{
    public static class Application
    {
        public static string dataPath => Path.GetFullPath("Assets");
        public static bool isBatchMode => Host.Setting("BATCH") != null;
        public static string unityVersion => Host.Setting("EDITOR_VERSION") ?? "2022.3.10f1";
    }

    public static class Debug
    {
        public static void Log(object message) => Host.Note("log", message.ToString());
        public static void LogWarning(object message) => Host.Note("warning", message.ToString());
    }
}

namespace UnityEditor
{
    public class InitializeOnLoadAttribute : Attribute { }

    public static class EditorApplication
    {
        public delegate void CallbackFunction();
        public static CallbackFunction delayCall;
    }

    public static class SessionState
    {
        static readonly Dictionary<string, bool> Values = new Dictionary<string, bool>();
        public static bool GetBool(string key, bool otherwise) => Values.ContainsKey(key) ? Values[key] : otherwise;
        public static void SetBool(string key, bool value) => Values[key] = value;
    }

    public static class EditorUtility
    {
        public static bool DisplayDialog(string title, string message, string ok)
        {
            Host.Note("tell", message);
            return true;
        }

        public static bool DisplayDialog(string title, string message, string ok, string cancel)
        {
            Host.Note("ask", message);
            if (Host.Setting("ANSWER") == "edit") File.AppendAllText("Packages/manifest.json", " ");
            return Host.Setting("ANSWER") != "no";
        }
    }

    public static class AssetDatabase
    {
        public static string GUIDToAssetPath(string guid) => Directory
            .GetFiles("Assets", "*.meta", SearchOption.AllDirectories)
            .Where(meta => File.ReadAllText(meta).Contains("guid: " + guid))
            .Select(meta => meta.Substring(0, meta.Length - 5).Replace('\\', '/'))
            .FirstOrDefault() ?? "";

        public static bool DeleteAsset(string path)
        {
            if (!File.Exists(path + ".meta")) return false;
            if (Directory.Exists(path)) Directory.Delete(path, true);
            else File.Delete(path);
            File.Delete(path + ".meta");
            return true;
        }

        public static void Refresh() => Host.Note("refresh", "");
    }

    namespace PackageManager
    {
        public static class Client
        {
            public static void Resolve() => Host.Note("resolve", "");
        }
    }
}

// A few members of Unity's API, which differ by module, platform and version as the real ones do.
#if CORE
namespace UnityEngine.Scripting.APIUpdating
{
    public class MovedFromAttribute : System.Attribute
    {
        public MovedFromAttribute(string sourceNamespace) { }
        public MovedFromAttribute(bool autoUpdateAPI, string sourceNamespace = null, string sourceAssembly = null, string sourceClassName = null) { }
    }
}
namespace UnityEngine
{
    public class Object
    {
#if NEW
        public static T FindAnyObjectByType<T>() => default;
        [System.Obsolete("Use GetEntityId instead.", true)]
#endif
        public int GetInstanceID() => 0;
    }
    public class MonoBehaviour : Object
    {
#if EDITOR
        public bool runInEditMode;
#endif
        [System.Obsolete("Use enabled instead (UnityUpgradable) -> enabled", true)] public bool active;
    }
    public static class Debug { public static void Log(object message) { } }
#if !WEBGL
    public class Microphone { }
#endif
#if ANDROID
    public class Handheld { }
#endif
}
namespace UnityEngine.Rendering
{
    [Scripting.APIUpdating.MovedFrom("UnityEngine.Experimental.Rendering")] public class RenderPipeline { }
    public class CommandBuffer { }
}
namespace UnityEditor.Experimental { class OnlyMakesTheNamespaceExist { } }
#if EDITOR || IOS
namespace UnityEngine.iOS { public class Device { } }
#endif
#elif PHYSICS
namespace UnityEngine
{
    public class Rigidbody : Object { }
    [Scripting.APIUpdating.MovedFrom(true, null, null, "PhysicMaterial")] public class PhysicsMaterial { }
}
#elif UNITYEDITOR
namespace UnityEditor
{
    public class EditorWindow : UnityEngine.Object { }
    public static class SceneView { public static void RepaintAll() { } }
}
#elif XCODE
namespace UnityEditor.iOS.Xcode { public class PBXProject { } }
#elif CODEGEN
namespace Unity.CompilationPipeline.Common { public class ILPostProcessor { } }
#elif GENERATOR
// Writes the class Generated.<its own assembly's name>, with a constant for each variable that it can see. It needs Unity's additional file.
using System.Linq;
using Microsoft.CodeAnalysis;
[Generator]
public class Generator : ISourceGenerator
{
    public void Initialize(GeneratorInitializationContext context) { }
    public void Execute(GeneratorExecutionContext context)
    {
        if (context.Compilation.GetTypeByMetadataName("UpsetsGenerators") != null) throw new System.Exception("Upset");
        if (!context.AdditionalFiles.Any(file => file.Path.EndsWith(".UnityAdditionalFile.txt"))) return;
        var variables = System.Environment.GetEnvironmentVariables().Keys.Cast<string>().Where(name => name.All(letter => letter == '_' || char.IsLetter(letter)));
        var constants = string.Concat(variables.Select(name => $"public const int @{name} = 0;"));
        context.AddSource("Generated.cs", $"namespace Generated {{ class {GetType().Assembly.GetName().Name} {{ {constants} }} }}");
    }
}
#endif

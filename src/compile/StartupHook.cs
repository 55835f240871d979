// Keeps one C# compiler process alive for many compilations, since starting it takes longer than most of them.
// .NET runs this class before the compiler's own entry point. Each line of standard input is a request: an id, a command,
// and the names of response files. The output goes to "<id>.log", and the answer is "<id> <exit code>".
// The command "Compile" calls that entry point, and any other is a method of Questions.cs.
// When its input ends, as it does if the parent dies, the process exits.
using System;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text;
using System.Threading;

internal class StartupHook
{
    const int StackBytes = 16 * 1024 * 1024;
    const int Crashed = 2;

    [ThreadStatic] static StringBuilder output;
    static readonly MethodInfo compiler = Assembly.Load("csc").EntryPoint;
    static readonly Lazy<Type> questions = new Lazy<Type>(BuildQuestions);

    public static void Initialize()
    {
        var requests = new StreamReader(Console.OpenStandardInput());
        var answers = TextWriter.Synchronized(new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true });
        Console.SetOut(new ThreadOutput());
        answers.WriteLine("ready");
        for (string line; (line = requests.ReadLine()) != null;)
        {
            string[] words = line.Split(' ');
            new Thread(() => answers.WriteLine(words[0] + " " + Answer(words)), StackBytes) { IsBackground = true }.Start();
        }
        Environment.Exit(0);
    }

    static int Answer(string[] words)
    {
        output = new StringBuilder();
        int exitCode = Crashed;
        try
        {
            exitCode = words[1] == "Compile"
                ? Compile("@" + words[2])
                : (int)questions.Value.GetMethod(words[1]).Invoke(null, words.Skip(2).ToArray<object>());
        }
        catch (Exception error)
        {
            output.Append(error.GetBaseException().Message);
        }
        File.WriteAllText(words[0] + ".log", output.ToString());
        return exitCode;
    }

    static int Compile(params string[] arguments) =>
        (int)compiler.Invoke(null, new object[] { arguments.Prepend("-noconfig").ToArray() });

    // It needs Roslyn's API, so it is built against the very libraries that this process runs on.
    static Type BuildQuestions()
    {
        var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => path.EndsWith(".dll") && !path.EndsWith(".Native.dll"))
            .Select(path => "-reference:\"" + path + "\"");
        Compile(libraries.Concat(new[] { "-nologo", "-nostdlib", "-warn:0", "-target:library", "Questions.cs" }).ToArray());
        return Assembly.LoadFrom(Path.GetFullPath("Questions.dll")).GetType("Questions");
    }

    // Compilations run side by side, and each one prints from its own thread.
    class ThreadOutput : TextWriter
    {
        public override Encoding Encoding => Encoding.UTF8;
        public override void Write(char character) => output?.Append(character);
        public override void Write(string text) => output?.Append(text);
    }
}

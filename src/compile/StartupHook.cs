// Keeps one C# compiler process alive for many compilations, since starting it takes longer than most of them.
// .NET runs this class before the compiler's own entry point. It reads the name of a response file from each line of
// standard input, calls that entry point with it, writes the output to "<name>.log", and answers "<name> <exit code>".
// When its input ends, as it does if the parent dies, the process exits.
using System;
using System.IO;
using System.Reflection;
using System.Text;
using System.Threading;

internal class StartupHook
{
    const int StackBytes = 16 * 1024 * 1024;

    [ThreadStatic] static StringBuilder output;

    public static void Initialize()
    {
        MethodInfo compiler = Assembly.Load("csc").EntryPoint;
        var requests = new StreamReader(Console.OpenStandardInput());
        var answers = TextWriter.Synchronized(new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true });
        Console.SetOut(new ThreadOutput());
        answers.WriteLine("ready");
        for (string line; (line = requests.ReadLine()) != null;)
        {
            string name = line;
            new Thread(() => answers.WriteLine(name + " " + Compile(compiler, name)), StackBytes) { IsBackground = true }.Start();
        }
        Environment.Exit(0);
    }

    static int Compile(MethodInfo compiler, string name)
    {
        output = new StringBuilder();
        int exitCode = 1;
        try
        {
            exitCode = (int)compiler.Invoke(null, new object[] { new[] { "-noconfig", "@" + name } });
        }
        catch (Exception error)
        {
            output.Append(error.GetBaseException().Message);
        }
        File.WriteAllText(name + ".log", output.ToString());
        return exitCode;
    }

    // Compilations run side by side, and each one prints from its own thread.
    class ThreadOutput : TextWriter
    {
        public override Encoding Encoding => Encoding.UTF8;
        public override void Write(char character) => output?.Append(character);
        public override void Write(string text) => output?.Append(text);
    }
}

// Windows has no shebang lines. This stands where UnityPackageManager.exe would, and runs the command in launch.txt.
using System;
using System.Diagnostics;
using System.IO;
using System.Linq;

static class Launcher
{
    static int Main(string[] args)
    {
        var command = File.ReadAllLines(Path.Combine(AppDomain.CurrentDomain.BaseDirectory, "launch.txt"));
        var arguments = string.Join(" ", command.Skip(1).Concat(args).Select(arg => "\"" + arg + "\""));
        var child = Process.Start(new ProcessStartInfo(command[0], arguments) { UseShellExecute = false });
        child.WaitForExit();
        return child.ExitCode;
    }
}

// What the compiler's command line cannot say, asked of Roslyn's API. StartupHook.cs calls these methods with the names
// of response files. They use only what Roslyn 3.8 has.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

public static class Questions
{
    const int Yes = 0, No = 1;

    // Whether every script parses. If so, prints the errors in method bodies, which the compiler never gets to once a
    // declaration has one. No generator runs.
    public static int Diagnose(string responseFile)
    {
        var arguments = Read(responseFile);
        var trees = arguments.SourceFiles.Select(file => Parse(file.Path, arguments)).ToList();
        if (trees.Any(tree => ErrorsIn(tree.GetDiagnostics()).Any())) return No;
        var references = arguments.MetadataReferences
            .Select(each => MetadataReference.CreateFromFile(Path.GetFullPath(each.Reference)));
        var options = arguments.CompilationOptions.WithAssemblyIdentityComparer(DesktopAssemblyIdentityComparer.Default);
        var compilation = CSharpCompilation.Create(arguments.CompilationName, trees, references, options);
        foreach (var error in ErrorsIn(compilation.GetMethodBodyDiagnostics())) Console.Out.Write(error + "\n");
        return Yes;
    }

    // Whether two compilations of the same scripts declare the same, so that their symbols can change only method bodies.
    // If so, writes each script as "<responseFile>.<index>.cs", with the bodies emptied that the earlier one has too.
    public static int Trim(string responseFile, string earlierFile)
    {
        CSharpCommandLineArguments arguments = Read(responseFile), earlier = Read(earlierFile);
        for (var index = 0; index < arguments.SourceFiles.Length; index++)
        {
            var path = arguments.SourceFiles[index].Path;
            var tree = Parse(path, arguments);
            var other = tree.GetRoot().ContainsDirectives ? Parse(path, earlier) : tree;
            if (ErrorsIn(tree.GetDiagnostics()).Any() || !tree.IsEquivalentTo(other, topLevel: true)) return No;
            var compiled = BodiesIn(other).ToDictionary(body => body.Span);
            var changes = BodiesIn(tree)
                .Where(body => compiled.TryGetValue(body.Span, out var same) && (!body.ContainsDirectives || body.IsEquivalentTo(same, false)))
                .Select(body => new TextChange(body.Span, "{ throw null; }"));
            File.WriteAllText(responseFile + "." + index + ".cs", tree.GetText().WithChanges(changes).ToString());
        }
        return Yes;
    }

    static IEnumerable<SyntaxNode> BodiesIn(SyntaxTree tree) => tree.GetRoot()
        .DescendantNodes(node => !(node is BlockSyntax))
        .Where(node => node is BlockSyntax && (node.Parent is BaseMethodDeclarationSyntax || node.Parent is AccessorDeclarationSyntax))
        .Where(IsSelfContained);

    // Emptying a body must change nothing after it, so it may hold only whole #if blocks.
    static bool IsSelfContained(SyntaxNode body)
    {
        var depth = 0;
        for (var each = ((CSharpSyntaxNode)body).GetFirstDirective(); each != null && each.SpanStart < body.Span.End; each = each.GetNextDirective())
        {
            if (each is IfDirectiveTriviaSyntax && each.SpanStart > body.SpanStart) depth++;
            else if (depth == 0 || !(each is BranchingDirectiveTriviaSyntax || each is EndIfDirectiveTriviaSyntax)) return false;
            else if (each is EndIfDirectiveTriviaSyntax) depth--;
        }
        return depth == 0;
    }

    static CSharpCommandLineArguments Read(string responseFile) =>
        CSharpCommandLineParser.Default.Parse(new[] { "@" + responseFile }, Environment.CurrentDirectory, null);

    static SyntaxTree Parse(string path, CSharpCommandLineArguments arguments)
    {
        using (var stream = File.OpenRead(path))
            return CSharpSyntaxTree.ParseText(SourceText.From(stream), arguments.ParseOptions, path);
    }

    static IEnumerable<Diagnostic> ErrorsIn(IEnumerable<Diagnostic> all) =>
        all.Where(each => each.Severity == DiagnosticSeverity.Error);
}

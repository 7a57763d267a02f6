using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Procedures.Files;
using TestBench.Procedures.Plans;

namespace TestBench.Procedures.Compilation;

internal sealed record Procedure(SourceFile Source, ProcedureFile File)
{
    public TestHeading Heading => new(Source.Name, File.Title ?? new LocalText(Source.Name), File.Clause);
}

/// <summary>Finds and reads each procedure file once.</summary>
internal sealed class ProcedureShelf(IFileSource files, DiagnosticList diagnostics)
{
    private readonly Dictionary<(string Name, string From), Procedure?> found = [];
    private readonly Dictionary<string, Procedure?> read = [];

    public Procedure? Find(Scalar name, SourceFile from)
    {
        if (!found.TryGetValue((name.Text, from.Path), out var procedure))
        {
            var source = files.Require(FileKind.Procedure, name.Text, from, name.Place, diagnostics);
            found[(name.Text, from.Path)] = procedure = source is null ? null : Read(source);
        }

        return procedure;
    }

    public Procedure? Read(SourceFile source)
    {
        if (!read.TryGetValue(source.Path, out var procedure))
        {
            var document = YamlParser.Parse(source, diagnostics);
            var file = document is null ? null : DocumentReader.ReadLeniently<ProcedureFile>(document, diagnostics);
            read[source.Path] = procedure = file is null ? null : new Procedure(source, file);
        }

        return procedure;
    }
}

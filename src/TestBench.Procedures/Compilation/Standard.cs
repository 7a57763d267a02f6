using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Procedures.Files;

namespace TestBench.Procedures.Compilation;

/// <summary>A standard file together with those that it extends.</summary>
internal sealed class Standard
{
    private readonly Dictionary<string, Parameter> parameters = [];
    private readonly HashSet<string> merged = [];

    public LocalText? Title { get; private set; }

    public LocalText? Notice { get; private set; }

    public IReadOnlyList<(Scalar Name, SourceFile From)> Tests { get; private set; } = [];

    public IReadOnlyList<string> Excludes { get; private set; } = [];

    public (Scalar Name, SourceFile From)? Rules { get; private set; }

    public Scalar? RoomTemperature { get; private set; }

    public IReadOnlyDictionary<string, Parameter> Parameters => parameters;

    public static Standard? Load(SourceFile source, IFileSource files, DiagnosticList diagnostics)
    {
        var (standard, before) = (new Standard(), diagnostics.ErrorsReported);
        standard.Merge(source, files, diagnostics, []);
        return diagnostics.ErrorsReported == before ? standard : null;
    }

    private void Merge(SourceFile source, IFileSource files, DiagnosticList diagnostics, string[] chain)
    {
        if (!merged.Add(source.Path) || DocumentReader.Read<StandardFile>(source, diagnostics) is not { } file)
        {
            return;
        }

        chain = [.. chain, source.Path];
        foreach (var name in file.Extends)
        {
            var other = files.Require(FileKind.Standard, name.Text, source, name.Place, diagnostics);
            if (other is not null && chain.Contains(other.Path))
            {
                diagnostics.Error(name.Place, $"'{name}' leads back to this file", "give this file another name");
            }
            else if (chain.Length > InputLimits.UseDepth)
            {
                diagnostics.Error(
                    name.Place, $"'extends' is nested more than {InputLimits.UseDepth} deep", "join some of the files");
            }
            else if (other is not null)
            {
                Merge(other, files, diagnostics, chain);
            }
        }

        (Title, Notice) = (file.Title ?? Title, file.Notice ?? Notice);
        RoomTemperature = file.RoomTemperature ?? RoomTemperature;
        Tests = file.Tests?.Select(test => (test, source)).ToList() ?? Tests;
        Excludes = file.Excludes?.Select(test => test.Text).ToList() ?? Excludes;
        Rules = file.Rules is null ? Rules : (file.Rules, source);
        foreach (var (written, section) in file.Parameters)
        {
            Add(KeyNames.Normalise(written), section, diagnostics);
        }
    }

    private void Add(string name, ParameterSection section, DiagnosticList diagnostics)
    {
        if (section.Value is null)
        {
            diagnostics.Error(section.Place, $"'{name}' has no value", "add 'value:'");
        }
        else if (name.AsSpan().Count('.') >= InputLimits.ExpressionNesting)
        {
            diagnostics.Error(
                section.Place, $"this name has more than {InputLimits.ExpressionNesting} parts", "shorten it");
        }
        else if (parameters.TryGetValue(name, out var earlier))
        {
            parameters[name] = earlier with { Given = section.Value };
        }
        else
        {
            parameters[name] = new Parameter(name, section);
        }
    }
}

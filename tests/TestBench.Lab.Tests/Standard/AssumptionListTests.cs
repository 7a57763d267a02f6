using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Procedures.Files;

namespace TestBench.Lab.Tests.Standard;

public class AssumptionListTests
{
    [Fact]
    public void The_manual_lists_every_assumed_parameter_and_every_test()
    {
        var page = File.ReadAllText(Repository.Path("docs/standard.md"));
        var standards =
            Directory.GetFiles(Repository.Path("procedures/standards"), "*.yaml", SearchOption.AllDirectories)
            .Select(path => SourceFile.FromText(path, File.ReadAllText(path)))
            .Select(file => DocumentReader.Read<StandardFile>(file, new DiagnosticList())!)
            .ToList();

        var assumed = standards.SelectMany(standard => standard.Parameters)
            .Where(parameter => parameter.Value.Assumed || parameter.Value.Provisional)
            .Select(parameter => parameter.Key);
        var tests = standards.SelectMany(standard => standard.Tests ?? []).Select(test => test.Text);

        Assert.NotEmpty(assumed);
        Assert.All(assumed.Concat(tests), name => Assert.Contains($"`{name}`", page));
    }
}

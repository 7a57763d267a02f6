using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Lab.Authoring;

namespace TestBench.Lab.Tests.Authoring;

public partial class FileSchemaTests
{
    private const string SmallPack = """
        title: Small
        chemistry: lfp
        cells_in_series: 4
        capacity: 10 Ah
        nominal_voltage: 12.8 V
        cycling: { charge_voltage: 14.2 V, charge_current: C/2, end_current: C/20, empty_voltage: 11 V }
        limits: { max_charge_current: 1C, max_discharge_current: 2C }
        """;

    private readonly Dictionary<string, JsonSchema> schemas =
        FileSchema.All.ToDictionary(schema => schema.Kind, schema => JsonSchema.FromText(schema.ToJson()));

    public static TheoryData<string> Kinds => [.. FileSchema.All.Select(schema => schema.Kind)];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void TheShippedSchemaIsCurrent(string kind)
    {
        var shipped = File.ReadAllText(Repository.Path($"schemas/{kind}.json")).ReplaceLineEndings("\n");

        Assert.True(shipped == Named(kind).ToJson(), "Run: dotnet run --project src/TestBench.Cli -- schema");
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void ASchemaIsValidAndExplainsEveryKey(string kind)
    {
        var json = Named(kind).ToJson();

        Assert.True(MetaSchemas.Draft7.Evaluate(JsonNode.Parse(json)).IsValid);
        Assert.Empty(UnexplainedKey().Matches(json).Select(match => match.Groups[1].Value));
    }

    [Fact]
    public void EveryShippedFilePointsToASchemaThatAcceptsIt()
    {
        string[] folders = [Repository.Path("procedures"), Repository.Path("rigs")];
        var paths = folders.Where(Directory.Exists)
            .SelectMany(folder => Directory.GetFiles(folder, "*.yaml", SearchOption.AllDirectories));

        Assert.NotEmpty(paths);
        Assert.All(paths, path =>
        {
            var text = File.ReadAllText(path);
            var pointer = Pointer().Match(text).Groups[1].Value;
            var kind = Path.GetFileNameWithoutExtension(pointer);
            Assert.Equal(Repository.Path($"schemas/{kind}.json"), Path.GetFullPath(Path.Combine(path, "..", pointer)));
            Assert.True(Faults(kind, text) is [], string.Join("\n", Faults(kind, text)));
        });
    }

    [Theory]
    [InlineData("title: Small", "titel: Small")]
    [InlineData("title: Small", "title: { fr: Petit }")]
    [InlineData("chemistry: lfp", "chemistry: wood")]
    [InlineData("10 Ah", "10")]
    [InlineData("cells_in_series: 4", "cells_in_series: four")]
    [InlineData("max_charge_current: 1C, ", "")]
    public void AnEditorFlagsWhatTheReaderRefuses(string right, string wrong)
    {
        Assert.Empty(Faults("pack", SmallPack));
        Assert.NotEmpty(Faults("pack", SmallPack.Replace(right, wrong, StringComparison.Ordinal)));
    }

    private static FileSchema Named(string kind) => FileSchema.All.Single(schema => schema.Kind == kind);

    private List<string> Faults(string kind, string yaml)
    {
        var document = AsAnEditorReads(YamlParser.Parse(SourceFile.FromText("file.yaml", yaml), new DiagnosticList()));
        return [.. PlacesOfFaults(
            schemas[kind].Evaluate(document, new() { OutputFormat = OutputFormat.Hierarchical }))];
    }

    private static IEnumerable<string> PlacesOfFaults(EvaluationResults results) => results.IsValid
        ? []
        : results.Details.SelectMany(PlacesOfFaults).DefaultIfEmpty(results.InstanceLocation.ToString()).Distinct();

    private static JsonNode? AsAnEditorReads(DocumentNode? node) => node switch
    {
        MapNode map => new JsonObject(
            map.Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, AsAnEditorReads(entry.Value)))),
        ListNode list => new JsonArray([.. list.Items.Select(AsAnEditorReads)]),
        Scalar { Text: "true" or "false" } flag => flag.Text == "true",
        Scalar { Text: ['0', 'x', .. var digits] }
            when long.TryParse(digits, NumberStyles.HexNumber, null, out var number) => number,
        Scalar text when decimal.TryParse(text.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            => number,
        Scalar text => text.Text,
        _ => null,
    };

    [GeneratedRegex(@"\A# yaml-language-server: \$schema=(\S+)")]
    private static partial Regex Pointer();

    [GeneratedRegex(@"""(\w+)"": \{\s*""description"": ""(""|For example)")]
    private static partial Regex UnexplainedKey();
}

using System.Text.Encodings.Web;
using System.Text.Json;
using TestBench.Core.Documents;
using TestBench.Core.Packs;
using TestBench.Instruments.Dialects;
using TestBench.Instruments.Rigs.Sections;
using TestBench.Procedures.Files;
using TestBench.Reports;
using TestBench.Simulation.Behaviours;
using TestBench.Simulation.Cells;

namespace TestBench.Lab.Authoring;

/// <summary>The JSON Schema of one kind of file, made from the record that the file is read into.</summary>
public sealed record FileSchema(string Kind, string Title, Type Section)
{
    public const string Folder = "schemas";

    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static IReadOnlyList<FileSchema> All { get; } =
    [
        new("procedure", "A test, or a part of one", typeof(ProcedureFile)),
        new("campaign", "Several tests on one pack", typeof(CampaignFile)),
        new("standard", "A limit profile", typeof(StandardFile)),
        new("pack", "A battery pack, as its maker declares it", typeof(Pack)),
        new("rig", "A bench: its instruments and the role of each", typeof(RigFile)),
        new("dialect", "The commands of one family of SCPI instruments", typeof(Dialect)),
        new("unit", "How a simulated specimen behaves", typeof(Behaviour)),
        new("fault", "A fault of a simulated pack or bench", typeof(Behaviour)),
        new("cell", "A cell model of the simulator", typeof(CellModel)),
        new("details", "The laboratory's and the customer's details for a report", typeof(ReportDetails)),
    ];

    public string FileName => $"{Kind}.json";

    public string ToJson() =>
        SectionSchema.Of(Section, $"TestBench {Kind} file. {Title}").ToJsonString(Readable) + "\n";

    /// <returns>The path of the file.</returns>
    public string WriteInto(string folder)
    {
        var path = Path.Combine(folder, FileName);
        TextFile.Write(path, ToJson(), FileMode.Create);
        return path;
    }
}

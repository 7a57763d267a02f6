using System.ComponentModel;
using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;

namespace TestBench.Procedures.Files;

/// <summary>Several tests on one pack, in one run.</summary>
public sealed record CampaignFile : Section
{
    [Description("What the campaign is called in reports.")]
    public LocalText? Title { get; init; }

    [Description("Run every test of the chosen standard, in its order, before any in 'tests'.")]
    public bool WholeStandard { get; init; }

    [Description("The procedures, in order.")]
    public IReadOnlyList<CampaignEntry> Tests { get; init; } = [];

    /// <summary>Campaigns and procedures are found by the same names, and told apart by their keys.</summary>
    public static bool Is(DocumentNode document) =>
        document is MapNode map && map["steps"] is null && (map["tests"] ?? map["whole_standard"]) is not null;

    public override void Validate(DiagnosticList diagnostics)
    {
        if (!WholeStandard && Tests.Count == 0)
        {
            diagnostics.Error(Place, "the campaign has no tests", "list procedures under 'tests'");
        }
    }
}

public sealed record CampaignEntry : Section
{
    [Shorthand, Description("The procedure.")]
    public required Scalar Use { get; init; }

    [Description("Values for its parameters.")]
    public IReadOnlyDictionary<string, DocumentNode> With { get; init; } = new Dictionary<string, DocumentNode>();
}

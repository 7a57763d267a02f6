using System.ComponentModel;
using TestBench.Core.Documents;

namespace TestBench.Instruments.Rigs.Sections;

/// <summary>A use of one of the rig's instruments.</summary>
public abstract record RoleSection : Section
{
    [Shorthand, Description("The instrument's name under 'instruments'.")]
    public required string Instrument { get; init; }
}

namespace TestBench.Instruments.Scpi;

/// <summary>How an instrument that takes lines of text is framed, recognised and asked for its errors.</summary>
/// <param name="IsIdentity">Tells the reply to <see cref="IdentityQuery"/> from every other that it could give.</param>
/// <param name="Expected">What kind of instrument that is, for the message when it is another.</param>
internal sealed record TextProtocol(Func<string, bool> IsIdentity, string Expected)
{
    public string IdentityQuery { get; init; } = "*IDN?";

    /// <summary>Text that this very instrument's identity holds, from the rig file.</summary>
    public string? IdentityHolds { get; init; }

    public string Terminator { get; init; } = "\n";

    public string? Select { get; init; }

    public string? Acknowledge { get; init; }

    public string? ErrorQuery { get; init; }

    /// <summary>How many of the connection's pauses it needs after a setting.</summary>
    public int PausesAfterSetting { get; init; } = 1;

    public static TextProtocol OfMaker(IReadOnlyList<string> names) => new(
        reply => names.Any(name => reply.Contains(name.Trim(), StringComparison.OrdinalIgnoreCase)),
        string.Join(" or ", names.Select(name => $"'{name.Trim()}'")));
}

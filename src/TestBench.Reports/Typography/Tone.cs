namespace TestBench.Reports.Typography;

/// <summary>What a colour says. Words always say it too.</summary>
internal enum Tone
{
    Plain,
    Muted,
    Accent,
    Good,
    Warning,
    Bad,
}

/// <summary>The colours of pages and plots, as ARGB.</summary>
internal static class Palette
{
    public const uint Rule = 0xFFCBD2D9;

    public static uint Ink(Tone tone) => tone switch
    {
        Tone.Muted => 0xFF59636E,
        Tone.Accent => 0xFF17395C,
        Tone.Good => 0xFF14683A,
        Tone.Warning => 0xFF8F5400,
        Tone.Bad => 0xFFB0201A,
        _ => 0xFF1B1F24,
    };

    public static uint Wash(Tone tone) => tone switch
    {
        Tone.Accent => 0xFFE6EDF5,
        Tone.Good => 0xFFE8F4EC,
        Tone.Warning => 0xFFFDF3DF,
        Tone.Bad => 0xFFFCEBE9,
        _ => 0xFFF1F3F5,
    };
}

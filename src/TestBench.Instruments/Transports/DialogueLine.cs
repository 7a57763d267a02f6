using System.Globalization;

namespace TestBench.Instruments.Transports;

public enum DialogueKind
{
    Sent,
    Received,
    Failed,
}

/// <summary>One message to or from an instrument. Binary frames are in hexadecimal.</summary>
public readonly record struct DialogueLine(TimeSpan Time, string Instrument, DialogueKind Kind, string Text)
{
    public override string ToString()
    {
        var mark = Kind switch { DialogueKind.Sent => '>', DialogueKind.Received => '<', _ => '!' };
        return string.Create(CultureInfo.InvariantCulture, $"{Time.TotalSeconds:0.000} {Instrument} {mark} {Text}");
    }
}

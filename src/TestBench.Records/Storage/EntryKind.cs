namespace TestBench.Records.Storage;

/// <summary>The kinds of entry in a record's chain, as the file names them.</summary>
internal static class EntryKind
{
    public const string Header = "header";
    public const string Columns = "columns";
    public const string Input = "input";
    public const string Block = "block";
    public const string Event = "event";
    public const string Attachment = "attachment";
    public const string Waveform = "waveform";
    public const string Frames = "frames";
}

using System.Text.RegularExpressions;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Core.Roles;

namespace TestBench.Bms.Dbc;

/// <summary>Reads a DBC file. A flawed message or signal is a warning, since most real files have one.</summary>
internal sealed class DbcReader(DiagnosticList diagnostics)
{
    // Vector's tools keep signals that belong to no message under this ID.
    private const long UnusedSignalsId = 0xC000_0000;
    private const int MostWarningsShown = 20;

    private readonly List<MessageDraft> drafts = [];
    private readonly Dictionary<long, MessageDraft> byWrittenId = [];
    private MessageDraft? current;
    private bool isFdByDefault;

    /// <returns>The messages, or null after reporting that there are none.</returns>
    public static IReadOnlyList<Message>? Read(SourceFile file, DiagnosticList diagnostics)
    {
        if (file.Content.Length > InputLimits.DbcBytes)
        {
            diagnostics.Error(
                file.Place,
                $"the file is larger than {InputLimits.DbcBytes >> 20} MB",
                "check that it is the DBC file");
            return null;
        }

        var reader = new DbcReader(diagnostics);
        foreach (var statement in DbcStatements.Of(file).Where(statement => statement.Body.Length > 0))
        {
            reader.Take(statement);
        }

        if (reader.drafts.Count == 0)
        {
            diagnostics.Error(
                file.Place,
                "the file declares no CAN message",
                "give a DBC file, with lines like 'BO_ 256 Pack: 8 BMS'");
            return null;
        }

        return [.. reader.drafts.Select(draft => draft.Finish(reader.isFdByDefault))];
    }

    /// <summary>The same, passing on only the first few warnings and the number of the rest.</summary>
    public static IReadOnlyList<Message>? ReadBriefly(SourceFile file, DiagnosticList diagnostics)
    {
        var all = new DiagnosticList();
        var messages = Read(file, all);
        diagnostics.AddRange(all.Where((flaw, i) => i < MostWarningsShown || flaw.Severity == Severity.Error));
        if (all.Count > MostWarningsShown)
        {
            diagnostics.Warning(file.Place, $"there are {all.Count} flaws in all", "mend these to see the next");
        }

        return messages;
    }

    private void Take(DbcStatement statement)
    {
        switch (statement.Keyword)
        {
            case "BO_" or DbcStatements.MisspeltKeyword:
                current = ReadMessage(statement);
                break;
            case "SG_":
                ReadSignal(statement);
                break;
            case "BA_" when DbcSyntax.Attribute.Match(statement.Body) is { Success: true } attribute:
                ReadAttribute(attribute);
                break;
            case "BA_DEF_DEF_":
                isFdByDefault |= DbcSyntax.FdByDefault.IsMatch(statement.Body);
                break;
            case "VAL_" or "SIG_VALTYPE_" or "SG_MUL_VAL_":
                ReadAboutSignal(statement);
                break;
        }
    }

    private MessageDraft? ReadMessage(DbcStatement statement)
    {
        var (written, place) = (DbcSyntax.Message.Match(statement.Body), statement.Place);
        if (!written.Success || statement.Keyword != "BO_")
        {
            diagnostics.Warning(place, "this message is left out", "write it as 'BO_ 256 Name: 8 Sender'");
            return null;
        }

        var (name, key, length) = (written.Groups["name"].Value, written.WholeOf("id"), (int)written.WholeOf("length"));
        var id = key & ~(long)FrameKeys.ExtendedFlag;
        if (id > FrameKeys.HighestExtendedId || length > CanFrame.MaxLength)
        {
            if (key != UnusedSignalsId)
            {
                diagnostics.Warning(place, $"the message {name} is left out", "CAN allows 29 bits of ID and 64 bytes");
            }

            return null;
        }

        var message = new Message(name, (uint)id, key > FrameKeys.HighestStandardId, length, place);
        if (message.Key != key)
        {
            diagnostics.Warning(
                place, $"the ID of {name} is over 11 bits, so it is taken as extended", $"write it as {message.Key}");
        }

        if (byWrittenId.TryGetValue(key, out var earlier))
        {
            diagnostics.Warning(place, $"{name} has the same ID as {earlier.Message.Name}", "remove one of them");
        }

        drafts.Add(byWrittenId[key] = new MessageDraft(message, diagnostics));
        return drafts[^1];
    }

    private void ReadSignal(DbcStatement statement)
    {
        if (DbcSyntax.Signal.Match(statement.Body) is { Success: true } written)
        {
            current?.Add(written, statement.Place);
            return;
        }

        diagnostics.Warning(
            statement.Place,
            "this signal is left out",
            "write it as 'SG_ Name : 0|16@1+ (0.1,0) [0|100] \"V\" Receiver'");
    }

    private void ReadAttribute(Match attribute)
    {
        if (!byWrittenId.TryGetValue(attribute.WholeOf("id"), out var draft))
        {
            return;
        }

        var text = attribute.Groups["text"].Value;
        var number = attribute.Groups["number"].Success ? attribute.RealOf("number") : double.NaN;
        switch (attribute.Groups["key"].Value)
        {
            case "SystemMessageLongSymbol" when text.Length > 0:
                draft.Message.Name = text;
                break;
            case "SystemSignalLongSymbol" when text.Length > 0:
                draft[attribute.Groups["name"].Value]?.Name = text;
                break;
            case "GenMsgCycleTime" when number > 0:
                draft.Message.CycleTime = number / 1000;
                break;
            case "VFrameFormat":
                draft.IsFd = number is 14 or 15 || text.EndsWith("_FD", StringComparison.Ordinal);
                break;
        }
    }

    private void ReadAboutSignal(DbcStatement statement)
    {
        var about = DbcSyntax.AboutSignal.Match(statement.Body);
        if (!about.Success
            || !byWrittenId.TryGetValue(about.WholeOf("id"), out var draft)
            || draft[about.Groups["name"].Value] is not { } signal)
        {
            if (statement.Keyword != "VAL_")
            {
                diagnostics.Warning(statement.Place, "this line names no known signal", "check its ID and name");
            }

            return;
        }

        var rest = about.Groups["rest"].Value;
        if (statement.Keyword == "VAL_")
        {
            signal.Choices =
                [.. DbcSyntax.Choice.Matches(rest).Select(
                    choice => (choice.RealOf("raw"), choice.Groups["text"].Value))];
        }
        else if (statement.Keyword == "SG_MUL_VAL_")
        {
            ReadSelection(draft, signal, DbcSyntax.MultiplexerValues.Match(rest), statement.Place);
        }
        else if ((rest, signal.Bits.Length) is ("1", 32) or ("2", 64))
        {
            signal.Type = rest == "1" ? SignalType.Single : SignalType.Double;
        }
        else if (rest != "0")
        {
            draft.Drop(signal, statement.Place, "its type does not suit its length", "write 1 for 32 bits, 2 for 64");
        }
    }

    private static void ReadSelection(MessageDraft draft, Signal signal, Match written, SourcePlace place)
    {
        if (!written.Success || draft[written.Groups["name"].Value] is not { } multiplexer)
        {
            draft.Drop(signal, place, "its multiplexer is not known", "write 'SG_MUL_VAL_ ID Signal Multiplexer 0-3;'");
            return;
        }

        var ranges = written.Groups["first"].Captures.Zip(
            written.Groups["last"].Captures, (first, last) => ((ulong)first.Whole(), (ulong)last.Whole()));
        var earlier = signal.Selection?.Multiplexer == multiplexer ? signal.Selection.Ranges : [];
        signal.Selection = new Selection(multiplexer, [.. earlier, .. ranges]);
    }
}

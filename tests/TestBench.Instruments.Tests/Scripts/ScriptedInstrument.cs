using TestBench.Ports;

namespace TestBench.Instruments.Tests.Scripts;

/// <summary>
/// Plays the instrument's part of a script, in memory, so that no test depends on how fast a reply comes.
/// </summary>
/// <param name="damage">Changes a reply on its way.</param>
internal sealed class ScriptedInstrument(Script script, Func<ScriptLine, byte[], byte[]> damage) : IByteChannel
{
    private readonly Queue<byte> outgoing = [];
    private Queue<ScriptLine> expected = [];
    private bool hasHungUp;
    private bool isUnplugged;

    public List<string> Surprises { get; } = [];

    public IEnumerable<ScriptLine> Left => expected;

    public void Begin(IEnumerable<ScriptLine> dialogue)
    {
        (expected, isUnplugged) = (new Queue<ScriptLine>(dialogue), false);
        Speak();
    }

    public IByteChannel Connect()
    {
        hasHungUp = false;
        return isUnplugged ? throw new IOException("the connection was refused") : this;
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        if (expected.TryPeek(out var next) && bytes.SequenceEqual(script.Encode(next)))
        {
            expected.Dequeue();
            Speak();
        }
        else
        {
            Surprises.Add($"sent '{script.Show(bytes.ToArray())}' where line {next?.Number} has '{next?.Text}'");
        }
    }

    public int Read(Span<byte> buffer, TimeSpan wait)
    {
        var count = 0;
        while (count < buffer.Length && outgoing.TryDequeue(out var value))
        {
            buffer[count++] = value;
        }

        if (count == 0 && hasHungUp)
        {
            throw new IOException("it closed the connection");
        }

        Thread.Sleep(count == 0 ? wait : TimeSpan.Zero);
        return count;
    }

    /// <summary>What was not yet read stays, as it does behind a serial bridge.</summary>
    public void Dispose()
    {
    }

    private void Speak()
    {
        while (expected.TryPeek(out var line) && line.Mark != '>')
        {
            expected.Dequeue();
            if (line.Mark == '<')
            {
                Array.ForEach(damage(line, script.Encode(line)), outgoing.Enqueue);
            }
            else
            {
                (hasHungUp, isUnplugged) = (true, line.Text == "unplug");
            }
        }
    }
}

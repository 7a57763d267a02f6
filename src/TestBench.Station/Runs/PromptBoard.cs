using System.Security.Cryptography;
using TestBench.Core.Roles;

namespace TestBench.Station.Runs;

/// <param name="Id">Never used again, so that an answer from an old page cannot land on a later prompt.</param>
internal sealed record PostedPrompt(string Id, Prompt Prompt);

/// <summary>A run's prompts, for any browser to answer.</summary>
internal sealed class PromptBoard : IOperator
{
    private readonly Lock gate = new();
    private volatile PostedPrompt[] posted = [];

    public IReadOnlyList<PostedPrompt> Open => Array.FindAll(posted, one => one.Prompt.IsOpen);

    public void Ask(Prompt prompt)
    {
        lock (gate)
        {
            posted = [.. Open, new PostedPrompt(RandomNumberGenerator.GetHexString(12, lowercase: true), prompt)];
        }
    }
}

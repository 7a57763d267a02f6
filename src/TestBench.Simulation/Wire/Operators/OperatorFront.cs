using System.Text.Json;
using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Roles;
using TestBench.Simulation.Wire.Serving;

namespace TestBench.Simulation.Wire.Operators;

/// <summary>The hands at a served bench, for what no instrument's protocol can do.</summary>
internal sealed class OperatorFront(SimulatedBench simulated, ShakerProfiles profiles, Backplane backplane)
{
    public void Serve(Client client)
    {
        try
        {
            while (client.ReadUntil('\n') is { } line
                && JsonSerializer.Deserialize<Errand>(line, Errand.Json) is { } errand)
            {
                client.Send(JsonSerializer.Serialize(Do(errand), Errand.Json) + "\n");
            }
        }
        catch (Exception error) when (error is JsonException or InputException)
        {
            using (backplane.Enter())
            {
                backplane.Notice($"operator refused a message: {error.Message}");
            }
        }
    }

    private Reply? Do(Errand errand)
    {
        if (errand.Questions.Contains(null))
        {
            throw new JsonException("A question is null.");
        }

        using var scope = backplane.Enter();
        if (errand.Briefing is { } run)
        {
            profiles.Prepare(run.Random.Concat<ShakerProgram>(run.Sine).Concat(run.Shock).OfType<ShakerProgram>());
            simulated.ExpectedDuration = run.ExpectedDuration;
        }

        var prompt = new Prompt(LocalText.Empty, errand.Questions, errand.Task);
        simulated.Operator.Ask(prompt);
        return prompt.Reply;
    }
}

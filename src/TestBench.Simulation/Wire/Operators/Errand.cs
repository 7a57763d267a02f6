using System.Text.Json;
using System.Text.Json.Serialization;
using TestBench.Core.Roles;

namespace TestBench.Simulation.Wire.Operators;

/// <summary>
/// What a run asks of a served bench's operator: one line of JSON, answered by a <see cref="Reply"/>.
/// </summary>
internal sealed record Errand
{
    /// <summary>Escapes all but ASCII, so a message is one line in any encoding.</summary>
    public static JsonSerializerOptions Json { get; } = new()
    {
        IgnoreReadOnlyProperties = true,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public OperatorTask Task { get; init; }

    public IReadOnlyList<Question> Questions { get; init; } = [];

    /// <summary>Given once, as a run starts.</summary>
    public Briefing? Briefing { get; init; }
}

internal sealed record Briefing(
    TimeSpan? ExpectedDuration, RandomProgram[] Random, SineProgram[] Sine, ShockProgram[] Shock);

using Microsoft.AspNetCore.Http;
using TestBench.Core;

namespace TestBench.Station;

/// <summary>A request that the station will not carry out, and why.</summary>
internal sealed class Refusal(int status, LocalText why) : Exception(why.En)
{
    public int Status => status;

    public LocalText Why => why;

    /// <summary>The field of the request that is at fault, if one is.</summary>
    public string? Field { get; private init; }

    public static Refusal Invalid(string? field, LocalText why) =>
        new(StatusCodes.Status422UnprocessableEntity, why) { Field = field };

    public static Refusal Conflict(LocalText why) => new(StatusCodes.Status409Conflict, why);

    public static Refusal NotFound() =>
        new(StatusCodes.Status404NotFound,
            new("The station has no such run or file.", "Sesi uji atau berkas itu tidak ada."));
}

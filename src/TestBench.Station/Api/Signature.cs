using Microsoft.AspNetCore.Http;
using TestBench.Core;
using TestBench.Station.Web;

namespace TestBench.Station.Api;

/// <summary>The names and serial numbers that go into a record.</summary>
internal static class Signature
{
    private const int Longest = 100;

    public static string Required(string? text, string field) => text?.Trim() switch
    {
        null or "" => throw Refusal.Invalid(field, new("This must be filled in.", "Ini harus diisi.")),
        var given when given.Length > Longest || given.Any(char.IsControl) => throw Refusal.Invalid(field, Words.Say(
            $"Write one line of at most {Longest} characters.",
            $"Tulis satu baris, paling banyak {Longest} karakter.")),
        var given => given,
    };

    public static LocalText Stop(HttpContext context) => Whoever(context) is { } name
        ? Words.Say($"STOP was pressed by {name}.", $"STOP ditekan oleh {name}.")
        : new LocalText("STOP was pressed.", "STOP ditekan.");

    public static LocalText Abort(HttpContext context) => Whoever(context) is { } name
        ? Words.Say($"Aborted by {name}.", $"Dibatalkan oleh {name}.")
        : new LocalText("Aborted at the station.", "Dibatalkan di stasiun.");

    // No name, and no fault in one, may keep a run from stopping.
    private static string? Whoever(HttpContext context)
    {
        var name = string.Concat((context.Query("by") ?? "").Where(letter => !char.IsControl(letter)).Take(Longest));
        return string.IsNullOrWhiteSpace(name) ? null : name.Trim();
    }
}

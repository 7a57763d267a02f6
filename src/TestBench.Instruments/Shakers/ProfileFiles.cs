using TestBench.Core.Roles;

namespace TestBench.Instruments.Shakers;

/// <summary>Which of a VibrationVIEW controller's prepared files holds a programme.</summary>
public static class ProfileFiles
{
    /// <summary>For a rig that names none.</summary>
    public static string UsualFor(ShakerProgram program)
    {
        var extension = program switch { RandomProgram => "vrp", SineProgram => "vsp", _ => "vkp" };
        return $"{program.Name}-{program.Axis}.{extension}";
    }

    /// <param name="named">The rig's files, by NAME/AXIS or NAME.</param>
    internal static string? For(ShakerProgram program, IReadOnlyDictionary<string, string>? named) => named is null
        ? UsualFor(program)
        : (named.GetValueOrDefault($"{program.Name}/{program.Axis}") ?? named.GetValueOrDefault(program.Name))?.Trim();
}

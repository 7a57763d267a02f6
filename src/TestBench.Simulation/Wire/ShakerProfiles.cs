using TestBench.Core.Diagnostics;
using TestBench.Core.Roles;
using TestBench.Instruments.Shakers;

namespace TestBench.Simulation.Wire;

/// <summary>The profile files that were prepared on the shaker's controller. It refuses to open any other.</summary>
internal sealed class ShakerProfiles
{
    private Dictionary<string, ShakerProgram> files = [];

    public ShakerProgram? Find(string fileName) => files.GetValueOrDefault(fileName);

    public void Prepare(IEnumerable<ShakerProgram> programmes) => files = ByFileName(programmes);

    public static Dictionary<string, ShakerProgram> ByFileName(IEnumerable<ShakerProgram> programmes)
    {
        var named = new Dictionary<string, ShakerProgram>();
        foreach (var programme in programmes)
        {
            var name = ProfileFiles.UsualFor(programme);
            if (!named.TryAdd(name, programme) && named[name].Describe() != programme.Describe())
            {
                throw new InputException(
                    new SourcePlace(name),
                    "two different shaker programmes need this one profile file on the controller",
                    "give each programme its own name");
            }
        }

        return named;
    }
}

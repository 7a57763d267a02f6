using System.Security.Cryptography;
using System.Text;
using TestBench.Core.Diagnostics;

namespace TestBench.Lab.Rigs;

/// <summary>
/// Keeps a second run on this computer off a rig's instruments. The locks are open files, so the system clears them
/// when their process dies.
/// </summary>
internal sealed class RigLock : IDisposable
{
    private readonly List<FileStream> held = [];

    /// <param name="addresses">Locked one by one, since two rig files may share an instrument.</param>
    public static RigLock Take(string rig, IEnumerable<string> addresses)
    {
        var taken = new RigLock();
        foreach (var address in addresses)
        {
            try
            {
                taken.held.Add(new FileStream(PathOf(address), FileMode.OpenOrCreate, FileAccess.Read, FileShare.None));
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                taken.Dispose();
                throw new InputException(
                    new SourcePlace(rig),
                    $"the rig is in use: another run holds its instrument at {address}",
                    "wait for that run to end, or stop it");
            }
        }

        return taken;
    }

    public void Dispose() => held.ForEach(file => file.Dispose());

    // A folder that all the computer's users share.
    private static string PathOf(string address)
    {
        var folder = OperatingSystem.IsWindows()
            ? Environment.GetFolderPath(Environment.SpecialFolder.CommonApplicationData)
            : "/tmp";
        var digest = SHA256.HashData(Encoding.UTF8.GetBytes(address.ToUpperInvariant()));
        return Path.Combine(folder, $"testbench-{Convert.ToHexStringLower(digest, 0, 12)}.lock");
    }
}

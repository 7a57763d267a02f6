using System.Runtime.InteropServices;

namespace TestBench.Bms.Tests.Adapters.Pcan;

/// <summary>A copy of the stand-in library for one test, so that no two share its state.</summary>
internal sealed class PcanStandIn : IDisposable
{
    private static readonly Lazy<byte[]> Compiled = new(Compile);

    private readonly TempFolder folder = new();
    private readonly nint library;

    public PcanStandIn()
    {
        File.WriteAllBytes(Path, Compiled.Value);
        library = NativeLibrary.Load(Path);
    }

    private delegate void QueueCall(uint status, uint id, byte type, byte dlc, byte[] data, ulong time);

    private delegate void SetCall(uint state, uint opening);

    private delegate nint CallsCall();

    public string Path => folder["libpcanbasic.so"];

    public string? Calls => Marshal.PtrToStringAnsi(Export<CallsCall>("StandIn_Calls")());

    public void Queue(uint id, byte type, byte dlc, string hex, ulong microseconds = 0, uint status = 0) =>
        Export<QueueCall>("StandIn_Queue")(
            status, id, type, dlc, Convert.FromHexString(hex.PadRight(128, '0')), microseconds);

    /// <param name="state">What CAN_GetStatus and the writes return.</param>
    /// <param name="opening">What opening returns.</param>
    public void Set(uint state, uint opening = 0) => Export<SetCall>("StandIn_Set")(state, opening);

    public void Dispose() => folder.Dispose();

    private static byte[] Compile()
    {
        using var output = new TempFolder();
        var source = Repository.Path("tests/TestBench.Bms.Tests/Adapters/Pcan/pcan_stand_in.c");
        using var compiler = new Peer(Peers.Find("cc"), "-shared", "-fPIC", "-o", output["library"], source);
        compiler.Finish();
        return File.ReadAllBytes(output["library"]);
    }

    private T Export<T>(string name) =>
        Marshal.GetDelegateForFunctionPointer<T>(NativeLibrary.GetExport(library, name));
}

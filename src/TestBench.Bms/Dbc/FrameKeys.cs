namespace TestBench.Bms.Dbc;

/// <summary>An ID and its kind as one number, in the way of DBC files and SocketCAN.</summary>
internal static class FrameKeys
{
    public const uint ExtendedFlag = 0x8000_0000;
    public const uint HighestStandardId = 0x7FF;
    public const uint HighestExtendedId = 0x1FFF_FFFF;

    public static uint Of(uint id, bool isExtended) => isExtended ? id | ExtendedFlag : id;

    public static bool IsValid(uint id, bool isExtended) => id <= (isExtended ? HighestExtendedId : HighestStandardId);
}

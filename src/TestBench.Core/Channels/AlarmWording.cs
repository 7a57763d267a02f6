using TestBench.Core.Roles;

namespace TestBench.Core.Channels;

public static class AlarmWording
{
    public static LocalText ToText(this BmsAlarms alarms) => alarms == BmsAlarms.None
        ? new LocalText("none", "tidak ada")
        : LocalText.Join(", ", Enum.GetValues<BmsAlarms>().Where(one => (alarms & one) != 0).Select(NameOf));

    private static LocalText NameOf(BmsAlarms alarm) => alarm switch
    {
        BmsAlarms.OverVoltage => new("over-voltage", "tegangan lebih"),
        BmsAlarms.UnderVoltage => new("under-voltage", "tegangan kurang"),
        BmsAlarms.OverTemperature => new("over-temperature", "suhu lebih"),
        BmsAlarms.UnderTemperature => new("under-temperature", "suhu kurang"),
        BmsAlarms.OverCurrent => new("over-current", "arus lebih"),
        BmsAlarms.ShortCircuit => new("short circuit", "hubung singkat"),
        BmsAlarms.StateOfCharge => new("state of charge", "tingkat muatan"),
        _ => new("another cause", "penyebab lain"),
    };
}

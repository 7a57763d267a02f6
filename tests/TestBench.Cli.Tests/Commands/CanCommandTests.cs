namespace TestBench.Cli.Tests.Commands;

public sealed class CanCommandTests : IDisposable
{
    private readonly Tool tool = new();

    public CanCommandTests()
    {
        tool.Folder.Write("bus.log", "(5.0) can0 123#00\n(5.5) can1 356#6E0B\n(6.0) can1 35");
        tool.Folder.Write("bms.dbc", "BO_ 854 Pack: 2 BMS\n SG_ Voltage : 0|16@1+ (0.1,0) [0|0] \"V\" X");
    }

    [Fact]
    public void Decode_prints_only_CSV_and_warns_beside_it()
    {
        var outcome = tool.Run("can", "decode", "bus.log", "--dbc", "bms.dbc");

        Assert.Equal((0, "frame_index,message,signal,value\n1,Pack,Voltage,292.6\n"), (outcome.ExitCode, outcome.Out));
        Assert.StartsWith("bus.log:3:1: warning: this line is skipped", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Frames_prints_the_bus_that_is_asked_for() => Assert.Equal(
        "frame_index,time_s,id_hex,extended,data_hex\n0,0.000000,356,false,6E0B\n",
        tool.Run("can", "frames", "bus.log", "--bus", "can1").Out);

    [Theory]
    [InlineData("none.log", "bms.dbc", "none.log: there is no such file")]
    [InlineData("bus.log", "none.dbc", "there is no dbc file 'none.dbc'")]
    [InlineData("bms.dbc", "bms.dbc", "bms.dbc: this is not a CAN log")]
    [InlineData("bus.log", "bus.log", "the file declares no CAN message")]
    public void A_wrong_file_exits_with_2_and_prints_no_table(string log, string dbc, string message)
    {
        var outcome = tool.Run("can", "decode", log, "--dbc", dbc);

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Out));
        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
    }

    public void Dispose() => tool.Dispose();
}

using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;

namespace TestBench.Cli.Tests.Wire;

public sealed class SimServeTests
{
    [FactNeeding(Need.Linux)]
    public void It_listens_once_its_rig_file_is_there_prints_each_change_and_ends_on_a_signal()
    {
        using var served = new Served();
        var port = Regex.Match(served.RigText, @"ea-ps, address: '127\.0\.0\.1:(\d+)'").Groups[1].Value;
        using var client = new TcpClient();
        client.Connect(IPAddress.Loopback, int.Parse(port, CultureInfo.InvariantCulture));

        client.Client.Send("SYST:LOCK ON;POW:STAG:AFT:REM OFF;SYST:COMM:MON:TIM 1;SYST:COMM:MON:ACT ON;OUTP ON\n"u8);
        served.Server.Await(() => served.Server.Lines.Length == 3);
        served.Server.Signal("TERM");

        var outcome = served.Server.End();
        Assert.Equal("charger output on\ncharger watchdog expired\ncharger output off", outcome.Out);
        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("\nsimulated: yes\n", served.RigText);
    }

    [Theory]
    [InlineData("--speed", "0", "from 1 to 500")]
    [InlineData("--speed", "1,5", "from 1 to 500")]
    [InlineData("--speed", "NaN", "from 1 to 500")]
    [InlineData("--fault", "charger-trip", "charger-trips")]
    public void A_bad_option_is_refused_and_nothing_is_written(string option, string value, string mend)
    {
        using var tool = new Tool();

        var outcome = tool.Run("sim", "serve", "--pack", Served.Pack, "--write-rig", Served.Rig, option, value);

        Assert.Equal(ExitCode.BadInput, outcome.ExitCode);
        Assert.Contains(mend, outcome.Error);
        Assert.Empty(Directory.GetFileSystemEntries(tool.Folder.Path));
    }

    [Theory]
    [InlineData("lab/bench.yaml", "did not write it")]
    [InlineData("lab", "cannot be written")]
    [InlineData("lab/bench.yaml/served.yaml", "cannot be written")]
    public void A_labs_own_rig_file_is_never_written_over(string target, string problem)
    {
        using var tool = new Tool();
        var mine = tool.Folder.Write("lab/bench.yaml", "title: Our bench\n");

        var outcome = tool.Run("sim", "serve", "--pack", Served.Pack, "--write-rig", target);

        Assert.Equal(ExitCode.BadInput, outcome.ExitCode);
        Assert.Contains(problem, outcome.Error);
        Assert.Equal([mine], Directory.GetFiles(tool.Folder.Path, "*", SearchOption.AllDirectories));
        Assert.Equal("title: Our bench\n", File.ReadAllText(mine));
    }
}

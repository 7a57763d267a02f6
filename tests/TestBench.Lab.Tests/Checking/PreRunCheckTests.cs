using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Lab.Files;
using TestBench.Lab.Rigs;
using TestBench.Lab.Runs;

namespace TestBench.Lab.Tests.Checking;

/// <summary>The example rigs are only read here, never connected.</summary>
public class PreRunCheckTests
{
    private static readonly DateTimeOffset Today = new(2027, 1, 10, 8, 0, 0, TimeSpan.Zero);

    [Theory]
    [InlineData("certification", "reference-motorcycle", "motorcycle-bench")]
    [InlineData("certification", "reference-car", "car-bench")]
    [InlineData("overcharge", "molina-24s", "molina-bench")]
    [InlineData("thermal-cycle", "molina-24s", "molina-bench")]
    [InlineData("vibration", "molina-24s", "molina-bench")]
    public void A_rig_that_ships_can_do_the_tests_of_its_pack(string subject, string pack, string rig)
    {
        var diagnostics = new DiagnosticList();

        Preparation.Load(new RunRequest(subject, pack, rig), new TestFiles(), diagnostics);

        Assert.Empty(diagnostics);
    }

    [Theory]
    [InlineData("overcharge", "5C, which is 180 A, but on 'molina-bench' the 132 V, 16 A charger gives at most 16 A")]
    [InlineData("short-circuit", "the rig has no 'short_switch'")]
    [InlineData("short-circuit", "the rig has no 'capture'")]
    [InlineData("dewing", "needs humidity control")]
    public void What_a_rig_cannot_do_is_refused_with_its_numbers(string subject, string message)
    {
        var diagnostics = new DiagnosticList();
        var request = new RunRequest(subject, "molina-24s", "molina-bench") { Standard = "sni-car" };

        Assert.Null(Preparation.Load(request, new TestFiles(), diagnostics));
        Assert.Contains(diagnostics, diagnostic => diagnostic.Problem.Contains(message));
    }

    [Fact]
    public void The_limits_that_steps_widen_and_the_times_for_a_person_are_known_before_the_run()
    {
        var run = Load(new RunRequest("thermal-cycle", "molina-24s", "molina-bench"), new TestFiles());

        Assert.Contains(run.Widenings, note => note.En.Contains("pack temperature from -20 °C to -45 °C"));
        Assert.Equal(10, run.Visits.Count(visit => visit.What.En.StartsWith("Chamber", StringComparison.Ordinal)));
        Assert.InRange(run.Forecast.Duration.TotalHours, 90, 110);
    }

    [Theory]
    [InlineData("", "gives no calibration")]
    [InlineData(", calibration: { due: 2027-01-12 }", "runs out on 2027-01-12")]
    [InlineData(", calibration: { due: 2027-06-01 }", null)]
    public void A_calibration_that_does_not_cover_the_run_is_a_deviation(string calibration, string? deviation)
    {
        var rig = File.ReadAllText(Repository.Path("rigs/molina-bench.yaml"))
            .Replace("logger.example:5025", "logger.example:5025" + calibration);
        var run = Load(new("thermal-cycle", "molina-24s", "mine"), new TestFiles().With(FileKind.Rig, "mine", rig));

        var deviations = run.Deviations(Today).Select(text => text.En).ToList();

        Assert.Equal(deviation is null ? 0 : 1, deviations.Count);
        Assert.All(deviations, text => Assert.Contains(deviation ?? "", text));
    }

    [Theory]
    [InlineData("# a note\n", 0)]
    [InlineData("waive: [bms-*]\n", 1)]
    public void A_changed_copy_of_a_built_in_test_is_a_deviation(string addition, int deviations)
    {
        using var folder = new TempFolder();
        folder.Write("procedures/drop.yaml", File.ReadAllText(Repository.Path("procedures/drop.yaml")) + addition);

        var run = Load(new RunRequest("drop", "molina-24s", "sim"), new FileCatalog(folder.Path));

        Assert.Equal(deviations, run.Deviations(Today).Count);
    }

    [Fact]
    public void Two_runs_cannot_hold_one_instrument()
    {
        var address = $"{Guid.NewGuid()}.example:502";
        var first = RigLock.Take("first", [address]);

        Assert.Contains("in use", Assert.Throws<InputException>(() => RigLock.Take("second", [address])).Message);
        first.Dispose();
        RigLock.Take("second", [address]).Dispose();
    }

    [Theory]
    [InlineData("../../etc", "_.._etc")]
    [InlineData("..", "_")]
    [InlineData("/tmp/x", "_tmp_x")]
    [InlineData(@"C:\x\y", "C__x_y")]
    [InlineData("NUL", "_NUL")]
    [InlineData("-rf\n", "_-rf")]
    [InlineData("SN-001.a", "SN-001.a")]
    public void A_serial_number_is_one_harmless_name_in_a_path(string serial, string name) =>
        Assert.Equal(name, ReportFolder.SafeName(serial));

    private static Preparation Load(RunRequest request, IFileSource files)
    {
        var diagnostics = new DiagnosticList();
        return Preparation.Load(request, files, diagnostics) ?? throw new InputException(diagnostics);
    }
}

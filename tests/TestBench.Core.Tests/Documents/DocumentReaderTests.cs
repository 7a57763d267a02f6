namespace TestBench.Core.Tests.Documents;

public class DocumentReaderTests
{
    [Fact]
    public void AllFaultsAreReportedAtOnce()
    {
        var faults = Sample.Faults("capacity: 0 Ah\ncels: 3\ninner: { sealed: no }\n");

        Assert.Equal(
            [
                "sample.yaml:2:1: 'cels' is not a key of the file; did you mean 'cells'?",
                "sample.yaml:1:11: 'capacity' is 0 Ah; write a value above zero",
                "sample.yaml:3:8: 'inner' lacks 'capacity'; add it",
            ],
            faults);
    }

    [Fact]
    public void AMisspeltRequiredKeyIsOneFault() =>
        Assert.EndsWith(
            "did you mean 'capacity'?", Assert.Single(Sample.Faults("capasity: 1 Ah")), StringComparison.Ordinal);

    [Fact]
    public void ACRateMayComeBeforeTheCapacity() => Assert.Equal(6, Sample.Read("current: 2C\ncapacity: 3 Ah").Current);

    [Fact]
    public void AnUnreadableCapacityIsNotBlamedOnEachCRate() =>
        Assert.Single(Sample.Faults("current: 2C\ncapacity: 3"));

    [Fact]
    public void OneValueStandsForAListOfOne() =>
        Assert.Equal([25], Sample.Read("capacity: 1 Ah\ntemperatures: 25 °C").Temperatures);

    [Fact]
    public void PlainTextServesBothLanguages() =>
        Assert.Equal("Cell", Sample.Read("capacity: 1 Ah\ntitle: Cell").Title?.In(Language.Indonesian));

    [Fact]
    public void AKeyWrittenBesideAMergeWins()
    {
        var sample = Sample.Read("inner: &base { capacity: 1 Ah, cells: 2 }\n<<: *base\ncells: 3");

        Assert.Equal((3600, 3), (sample.Capacity, sample.Cells));
    }

    [Fact]
    public void ASectionKnowsWhereEachValueWasWritten()
    {
        var sample = Sample.Read(Sample.Clean);

        Assert.Equal("sample.yaml:7:8", sample.PlaceOf(nameof(Sample.Cells)).ToString());
        Assert.Equal("cells: 24", sample.PlaceOf(nameof(Sample.Cells)).LineText);
        Assert.False(sample.Inner?.Has(nameof(Sample.Cells)));
    }

    [Theory]
    [InlineData("")]
    [InlineData("# only a comment\n")]
    public void AnEmptyFileIsRefused(string text) =>
        Assert.Contains("the file is empty", Assert.Single(Sample.Faults(text)), StringComparison.Ordinal);
}

using TestBench.Core;

namespace TestBench.Reports.Tests;

public class WordingTests
{
    [Theory]
    [InlineData(10.4, "10,4 s")]
    [InlineData(293, "4 min 53 s")]
    [InlineData(3599.7, "1 h")]
    [InlineData(7461, "2 h 4 min")]
    [InlineData(2_592_001, "720 h")]
    public void A_duration_is_said_in_at_most_two_units(double seconds, string said) =>
        Assert.Equal(said, Language.Indonesian.Duration(TimeSpan.FromSeconds(seconds)));
}

using TestBench.Core.Diagnostics;

namespace TestBench.Core.Tests.Diagnostics;

public class DiagnosticTests
{
    [Theory]
    [InlineData("chrage", "did you mean 'charge'?")]
    [InlineData("Discharg", "did you mean 'discharge'?")]
    [InlineData("disch", "did you mean 'discharge'?")]
    [InlineData("shake", "write one of: charge, discharge, rest")]
    public void AnUnknownNameGetsTheClosestOneOrTheList(string written, string mend) =>
        Assert.Equal(mend, Suggestion.For(written, ["charge", "discharge", "rest"]));

    [Fact]
    public void TheSameErrorTwiceIsListedOnce()
    {
        var diagnostics = new DiagnosticList();

        diagnostics.Error(new SourcePlace("a.yaml", 3, 5), "wrong", "mend it");
        diagnostics.Error(new SourcePlace("a.yaml", 3, 5), "wrong", "mend it");

        Assert.Equal("a.yaml:3:5: wrong; mend it", Assert.Throws<InputException>(diagnostics.ThrowIfErrors).Message);
        Assert.Equal(2, diagnostics.ErrorsReported);
    }

    [Fact]
    public void AWarningRefusesNothing()
    {
        var diagnostics = new DiagnosticList();

        diagnostics.Warning(new SourcePlace("a.yaml"), "odd", "check it");

        Assert.False(diagnostics.HasErrors);
        Assert.Equal("a.yaml: warning: odd; check it", Assert.Single(diagnostics).ToString());
    }
}

using TestBench.Simulation.Cells;
using TestBench.Simulation.Tests.Cells.Fitting;
using Xunit.Abstractions;

namespace TestBench.Simulation.Tests.Cells;

/// <summary>Each test fits the model on some published measurements, and judges it only on the others.</summary>
public sealed class CellPredictionTests(ITestOutputHelper output)
{
    [TheoryNeeding(Need.SharedData)]
    [InlineData("0p5c")]
    [InlineData("1c")]
    public void A_DMEGC_discharge_is_predicted_from_the_other_rates_within_25_mV_and_3_percent(string rate)
    {
        string[] rates = ["c20", "0p5c", "1c", "2c"];

        var model = CellFit.To([.. rates.Except([rate]).Select(Measurement.Dmegc)]);

        AssertPredicts(model, Measurement.Dmegc(rate), volts: 0.025, capacity: 0.03);
    }

    [TheoryNeeding(Need.SharedData)]
    [InlineData("0p5c")]
    [InlineData("1c")]
    public void An_LG_M50_discharge_is_predicted_from_the_other_rates_within_60_mV_and_3_percent(string rate)
    {
        string[] rates = ["0p1c", "0p5c", "1c", "2c"];

        var model = CellFit.To([.. rates.Except([rate]).Select(Measurement.LgM50)]);

        AssertPredicts(model, Measurement.LgM50(rate), volts: 0.06, capacity: 0.03);
    }

    [FactNeeding(Need.SharedData)]
    public void Fitted_at_25_degrees_the_LG_M50_is_predicted_well_at_45_and_only_roughly_at_0()
    {
        string[] rates = ["0p1c", "0p5c", "1c", "2c"];

        var model = CellFit.To([.. rates.Select(Measurement.LgM50)]);

        AssertPredicts(model, Measurement.LgM50At(45, "1c"), volts: 0.06, capacity: 0.03);
        AssertPredicts(model, Measurement.LgM50At(0, "1c"), volts: 0.12, capacity: 0.12);
    }

    [FactNeeding(Need.SharedData)]
    public void Twice_the_fastest_fitted_rate_is_predicted_only_roughly()
    {
        var dmegc = CellFit.To(Measurement.Dmegc("c20"), Measurement.Dmegc("0p5c"), Measurement.Dmegc("1c"));
        var lg = CellFit.To(Measurement.LgM50("0p1c"), Measurement.LgM50("0p5c"), Measurement.LgM50("1c"));

        AssertPredicts(dmegc, Measurement.Dmegc("2c"), volts: 0.04, capacity: 0.03);
        AssertPredicts(lg, Measurement.LgM50("2c"), volts: 0.12, capacity: 0.05);
    }

    [FactNeeding(Need.SharedData)]
    public void The_second_half_of_an_LFP_drive_profile_is_predicted_within_25_mV()
    {
        const int Half = 3000;
        var dynamic = Measurement.A123Dynamic();
        var model = CellFit.To(Measurement.A123Slow(), dynamic.Take(Half));

        var rms = Replay.RmsError(model, dynamic, skip: Half);

        output.WriteLine($"{dynamic.Name}: {rms * 1000:0.0} mV RMS");
        Assert.InRange(rms, 0, 0.025);
    }

    [FactNeeding(Need.SharedData)]
    public void A_lead_acid_discharge_is_predicted_within_25_mV_a_cell_and_8_percent()
    {
        var model = CellFit.To(Measurement.LeadAcid("0p5A"), Measurement.LeadAcid("3p0A"));

        // The battery lost capacity between these runs: the later, slower ones gave less charge.
        AssertPredicts(model, Measurement.LeadAcid("2p0A"), volts: 0.025, capacity: 0.08);
    }

    private void AssertPredicts(CellModel model, Measurement measured, double volts, double capacity)
    {
        var (rms, error) = (Replay.RmsError(model, measured), Replay.CapacityError(model, measured));
        output.WriteLine($"{measured.Name}: {rms * 1000:0.0} mV RMS, capacity {error * 100:+0.0;-0.0} %");
        Assert.InRange(rms, 0, volts);
        Assert.InRange(error, -capacity, capacity);
    }
}

using TestBench.Core.Files;
using static TestBench.Simulation.Tests.Rehearsal;

namespace TestBench.Simulation.Tests.Telemetry;

public sealed class ForeignDbcTests
{
    private const string Declaration = """
        title: A pack with a foxBMS
        chemistry: nmc
        cells_in_series: 18
        capacity: 60 Ah
        nominal_voltage: 66 V
        cycling: { charge_voltage: 74.7 V, charge_current: C/2, end_current: C/20, empty_voltage: 54 V }
        limits: { max_cell_voltage: 4.25 V, min_cell_voltage: 2.7 V, max_charge_current: 1C, max_discharge_current: 2C }
        bms:
          dbc: foxbms.dbc
          period: 6 s
          voltage: f_PackValuesP0.BatteryVoltage
          current: f_PackValuesP0.Current
          positive_current: discharge
          soc: f_PackStateEstimation.MinimumSoc
          cells:
            signal: f_CellVoltages.CellVoltage_000..CellVoltage_017
            valid: CellVoltage_000_invalidFlag..CellVoltage_017_invalidFlag
          temperatures: f_CellTemperatures.CellTemperature_000..CellTemperature_007
          contactor: { signal: f_BmsState.BmsState, true_when: [NORMAL, DISCHARGE, CHARGE] }
        """;

    [FactNeeding(Need.SharedData)]
    public void A_users_pack_with_the_foxBMS_DBC_is_simulated_as_a_healthy_unit()
    {
        var files = new TestFiles()
            .With(FileKind.Pack, "mine", Declaration)
            .With(FileKind.Dbc, "foxbms.dbc", File.ReadAllText(Repository.SharedData("can/foxbms.dbc")));
        var bench = Of(Options("mine", files)).Discharge(60).Wait(600);

        Assert.Equal((true, -60), (bench.Bms.ContactorClosed, Math.Round(bench.Bms.Current, 2)));
        Assert.Equal(bench.Meter.Voltage, bench.Bms.Voltage, 0.051);
        Assert.Equal(bench.Truth.CellVoltages, bench.Bms.Cells, (truth, read) => Math.Abs(truth - read) < 0.00051);
        Assert.All(bench.Bms.Temperatures, temperature => Assert.Equal(bench.Truth.Temperature, temperature, 0.7));
        Assert.InRange(bench.UntilTrip().LowestCell, 2.7, 2.71);
        Assert.False(bench.Bms.ContactorClosed);
    }
}

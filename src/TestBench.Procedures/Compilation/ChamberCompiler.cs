using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Procedures.Expressions;
using TestBench.Procedures.Files;
using TestBench.Procedures.Plans;

namespace TestBench.Procedures.Compilation;

internal static class ChamberCompiler
{
    private const double UsualCloseness = 2;

    public static StepAction? Compile(Site site, ChamberSection chamber, EndCompiler ends)
    {
        if (chamber.Table is { } table)
        {
            return Table(site, table);
        }

        if (chamber.Temperature is not { } written)
        {
            return null;
        }

        if (KeyNames.Same(written.Text, "room"))
        {
            return Room(site, chamber);
        }

        var errors = site.Diagnostics.ErrorsReported;
        var temperature = site.Setting(written, QuantityKind.Temperature);
        var humidity = chamber.Humidity is null ? null : site.Setting(chamber.Humidity, QuantityKind.Percent);
        var action = new ChamberAction(
            temperature?.Term,
            humidity?.Term,
            chamber.Ramp is null ? null : site.FixedPositive(chamber.Ramp, QuantityKind.Time),
            chamber.Rate is null ? null : site.FixedPositive(chamber.Rate, QuantityKind.TemperatureRate));
        RefuseHumidity(site, chamber.Humidity, [humidity?.Term.Fixed]);
        var within = chamber.Within is null
            ? Typed.Of(UsualCloseness, QuantityKind.TemperatureDifference)
            : site.Positive(chamber.Within, QuantityKind.TemperatureDifference);
        if (!action.IsRamp && !ends.HasWrittenEnd && within is not null)
        {
            const string Reached = "abs(ambient - set_temperature) <= bound";
            ends.Imply("reached", Reached, within, $"the air is within {within.Show()} of its setting");
        }
        else if (chamber.Within is { } unused && ends.HasWrittenEnd)
        {
            site.Diagnostics.Warning(
                unused.Place,
                "'within' does nothing in a step with 'for' or 'until'",
                "to reach the temperature first, write that as a step of its own");
        }

        return site.Diagnostics.ErrorsReported == errors ? action : null;
    }

    private static ChamberAction Room(Site site, ChamberSection chamber)
    {
        if ((chamber.Ramp ?? chamber.Rate ?? chamber.Within ?? chamber.Humidity) is { } other)
        {
            site.Diagnostics.Error(other.Place, "'room' takes no other key", "remove it, or give a temperature in °C");
        }

        return new ChamberAction(null, null, null, null);
    }

    private static ClimateTableAction? Table(Site site, DocumentNode table)
    {
        var rows = site.Table(table, required: 2, QuantityKind.Time, QuantityKind.Temperature, QuantityKind.Percent);
        if (rows is null)
        {
            return null;
        }

        if (rows[0][0] != 0)
        {
            site.Diagnostics.Error(table.Place, "the table does not start at time zero", "add a row for 0 min");
        }

        var points = rows.Select(row => new ClimatePoint(row[0], row[1], row.Length > 2 ? row[2] : null)).ToList();
        RefuseHumidity(site, table, points.Select(point => point.Humidity));
        return new ClimateTableAction(points);
    }

    private static void RefuseHumidity(Site site, DocumentNode? written, IEnumerable<double?> values)
    {
        if (written is not null && values.Any(value => value is < 0 or > 1))
        {
            site.Diagnostics.Error(written.Place, "a humidity lies between 0 % and 100 %", "write it with its %");
        }
    }
}

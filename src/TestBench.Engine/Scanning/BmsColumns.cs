using TestBench.Core.Channels;
using TestBench.Core.Roles;

namespace TestBench.Engine.Scanning;

/// <summary>Writes a BMS's values into a row. An extreme or a mean is not known if any of its values is not.</summary>
internal static class BmsColumns
{
    public static void Fill(float[] row, ChannelLayout layout, BmsReading reading)
    {
        row[(int)Channel.BmsLinkOk] = reading.LinkIsSound ? 1 : 0;
        row[(int)Channel.BmsAge] = (float)reading.Age;
        row[(int)Channel.BmsVoltage] = (float)reading.Voltage;
        row[(int)Channel.BmsCurrent] = (float)reading.Current;
        row[(int)Channel.BmsSoc] = (float)reading.Soc;
        row[(int)Channel.BmsClosed] = reading.ContactorClosed is { } isClosed ? (isClosed ? 1 : 0) : float.NaN;
        row[(int)Channel.BmsAlarms] = reading.Alarms is { } alarms ? (int)alarms : float.NaN;

        var (lowest, highest, mean) = Copy(reading.Cells, row.AsSpan(layout.FirstCell));
        row[(int)Channel.BmsMinCell] = (float)lowest;
        row[(int)Channel.BmsMaxCell] = (float)highest;
        row[(int)Channel.BmsMeanCell] = (float)mean;
        row[(int)Channel.BmsSpread] = (float)(highest - lowest);

        (lowest, highest, _) = Copy(reading.Temperatures, row.AsSpan(layout.FirstTemperature));
        row[(int)Channel.BmsMinTemperature] = (float)lowest;
        row[(int)Channel.BmsMaxTemperature] = (float)highest;
        Copy(reading.Extras, row.AsSpan(layout.FirstExtra));
        if (layout.Bms.HasBalancing)
        {
            FillBalancing(row, layout, reading.Balancing);
        }
    }

    private static (double Lowest, double Highest, double Mean) Copy(double[] values, Span<float> columns)
    {
        var (lowest, highest, sum) = (double.PositiveInfinity, double.NegativeInfinity, 0.0);
        for (var index = 0; index < values.Length; index++)
        {
            var value = values[index];
            columns[index] = (float)value;
            lowest = double.MinNative(lowest, value);
            highest = double.MaxNative(highest, value);
            sum += value;
        }

        var mean = sum / values.Length;
        return double.IsNaN(mean) ? (mean, mean, mean) : (lowest, highest, mean);
    }

    private static void FillBalancing(float[] row, ChannelLayout layout, bool[] balancing)
    {
        row.AsSpan(layout.FirstBalancing..layout.FirstExtra).Clear();
        var count = 0;
        for (var cell = balancing.AsSpan().IndexOf(true); cell >= 0 && cell < balancing.Length; cell++)
        {
            if (balancing[cell])
            {
                var (column, bit) = Math.DivRem(cell, ChannelLayout.CellsPerBalancingColumn);
                row[layout.FirstBalancing + column] += 1 << bit;
                count++;
            }
        }

        row[(int)Channel.BmsBalancingCells] = count;
    }
}

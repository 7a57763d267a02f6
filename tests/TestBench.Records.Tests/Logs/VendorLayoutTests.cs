using static TestBench.Records.Tests.Logs.SampleLog;

namespace TestBench.Records.Tests.Logs;

/// <summary>One invented test, written in each vendor's layout.</summary>
public sealed class VendorLayoutTests
{
    private static readonly Dictionary<string, string> Exports = new()
    {
        ["Battery Data Format, labels"] = Text(
            "Test Time / s,Voltage / V,Current / A,Ambient Temperature / degC,Surface Temperature / degC",
            r => $"{r.Time},{r.Volts},{r.Amps},40,25"),
        ["Battery Data Format, machine names"] = Text(
            "unix_time_second,test_time_second,voltage_volt,current_ampere,step_index,temperature_t1_celsius",
            r => $"{1.7e9 + r.Time},{r.Time},{r.Volts},{r.Amps},{r.Step},25"),
        ["Arbin, no units"] = Text(
            "Data_Point,Test_Time,DateTime,Step_Time,Step_Index,Cycle_Index,Current,Voltage,dV/dt,Temperature",
            r => $"1,{r.Time},{1.5e9 + r.Time},{r.StepTime},{r.Step},1,{r.Amps},{r.Volts},0,25"),
        ["Arbin, newer"] = Text(
            "\uFEFFData Point,Date Time,Test Time (s),Step Time (s),Cycle Index,Step Index,Current (A),Voltage (V),"
            + "dV/dt (V/s),Aux_Temperature_1 (C),Aux_dT/dt_1 (C/s)",
            r => $"1,\"\t{r.Date:MM/dd/yyyy HH:mm:ss.fff}\",{r.Time},{r.StepTime},1,{r.Step},{r.Amps},"
                + $"{r.Volts},,25,99"),
        ["Maccor, unsigned with millivolts under Volts"] = Text(
            "Today''s Date\t03/28/2026 1:00:00 PM\n\nRec#\tCyc#\tStep\tTestTime\tStepTime\tmAmp-hr\tmAmps\t"
            + "Volts\tState\tTemp 1",
            r => $"1\t0\t{r.Step}\t  0d {r.Clock}.00\t  0d {r.StepClock}.00\t0\t{Math.Abs(r.Amps) * 1000}\t"
                + $"{r.Volts * 1000}\t{r.State("R", "C", "D")}\t25"),
        ["Maccor, minutes"] = Text(
            "Rec#\tCyc#\tStep\tTest (Min)\tStep (Min)\tAmp-hr\tAmps\tVolts\tState\tTemp 1",
            r => $"1\t0\t{r.Step}\t{r.Time / 60}\t{r.StepTime / 60}\t0\t{r.Amps}\t{r.Volts}\t"
                + $"{r.State("R", "C", "D")}\t25"),
        ["Maccor, CSV with no sign and no state"] = Text(
            "Today's Date ,28-Nov-26\nRec,Cycle C,Step,Test Time (sec),Step Time (sec),Current,Voltage,DPT Time,Temp 1",
            r => $"1,1,{r.Step},{r.Time},{r.StepTime},{Math.Abs(r.Amps)},{r.Volts},{r.Date:dd-MMM-yy h:mm:ss tt},25"),
        ["Neware, flat"] = Text(
            "DataPoint,Cycle Index,Step Index,Step Type,Time,Total Time,Current(mA),Voltage(V),V1(V),T1(?),CPU(?)",
            r => $"1,1,{r.Step},{r.State("Rest", "CCCV Chg", "CC DChg")},{r.StepClock},{r.Clock},"
                + $"{r.Amps * 1000},{r.Volts},0,25,60"),
        ["Neware, nested"] = Text(
            "Cycle Index,Chg. Cap.(Ah),DChg. Cap.(Ah),Chg. Time\n,Step Index,Step Type,Step Time,End Voltage(V)\n"
            + ",,DataPoint,Time,Total Time,Current(A),Voltage(V),T1(℃)\n1,0.5,2,00:30:00,1,Rest,00:10:00,4.1",
            r => $"{StepRow(r, ',')},,1,{r.StepClock},{r.Clock},{r.Amps},{r.Volts},25"),
        ["Neware, nested with only the step's time"] = Text(
            "Cycle ID\tCap_Chg(mAh)\n\tStep ID\tStep Name\n\t\tRecord ID\tTime(H:M:S:ms)\tVol(mV)\tCur(mA)\t"
            + "Temperature(C)\tRealtime",
            r => $"{StepRow(r, '\t')}\t\t1\t{r.StepClock}:000\t{r.Volts * 1000}\t{r.Amps * 1000}\t25\t{r.Date:s}"),
        ["Digatron, units row"] = Text(
            "\nMeasurement ID,1\nStart Time,8/20/2026 11:14:28 AM\n\nStep,Status,Step Time,Prog Time,"
            + "Voltage,Current,AhAccu,LogTemp001,\n"
            + "[],[],[ss.xxx],[ss.xxx],[V],[mA],[Ah],[T1],",
            r => $"{r.Step},{r.State("PAU", "CHA", "DCH")},{r.StepTime},{r.Time},{r.Volts},{r.Amps * 1000},0,25,"),
        ["Digatron, milliseconds under a title of seconds"] = Text(
            "Timestamp,Step,Status,Step Duration#s,Program Duration#s,Voltage#V,Current#A,AhDch#Ah,T1#degC,Tenv#degC",
            r => $"{r.Date:yyyy-MM-dd HH:mm:ss}+01:00,{r.Step},{r.State("PAU", "CHA", "DCH")},"
                + $"{r.StepTime * 1000},{r.Time * 1000},{r.Volts},{r.Amps},0,25,40"),
        ["Bitrode, with a footer"] = Text(
            "Test Name,x\n,\nTotal Time,Step,Step time,Current,Voltage,Amp-Hours,Watt-Hours,Temperature A1,Mode,",
            r => $"{r.Time},{r.Step},{r.StepTime},{(r.Amps == 0 ? -0.02 : r.Amps)},{r.Volts},0,0,25,"
                + $"{r.State("REST", "CHRG", "DCHG")},")
            + "\nTotal lines,111\n",
        ["BioLogic, decimal commas"] = Text(
            "EC-Lab ASCII FILE\nNb header lines : 4\n\nmode\tox/red\tNs\ttime/s\tcontrol/V/mA\tEwe/V\t"
            + "<I>/mA\t(Q-Qo)/mA.h\tTemperature/°C\t",
            r => $"1\t0\t{r.Step}\t{r.Time:E7}\t9\t{r.Volts:E7}\t{r.Amps * 1000:E7}\t0\t2.5E+001").Replace('.', ','),
        ["BioLogic, dates for times"] = Text(
            "Ns changes\tNs\ttime/s\tEcell/V\tI/mA\tstep time/s\tTemperature/\uFFFDC",
            r => $"0\t{r.Step}\t{r.Date:MM/dd/yyyy HH:mm:ss.fff}\t{r.Volts}\t{r.Amps * 1000}\t{r.Time}\t25"),
        ["Basytec, hours"] = Text(
            "~Resultfile from Basytec Battery Test System\n~\n~Time[h]\tDataSet\tt-Step[h]\tLine\tCommand\t"
            + "U[V]\tI[A]\tAh[Ah]\tT1[°C]\tState",
            r => $"{r.Time / 3600}\t1\t{r.StepTime / 3600}\t{r.Step}\t"
                + $"{r.State("Pause", "Charge", "Discharge")}\t{r.Volts}\t{r.Amps}\t0\t25\t1"),
        ["BioLogic, with the mean current too"] = Text(
            "Ns\ttime/s\tEwe/V\tI/mA\t<I>/mA\tTemperature/°C",
            r => $"{r.Step}\t{r.Time}\t{r.Volts}\t{r.Amps * 1000}\t{r.Amps * 1000}\t25"),
        ["Bitrode, guarded against spreadsheets"] = Text(
            "\"Total Time, (h:m:s)\",\"Current, A\",\"Voltage, V\",Amp-Hours,Watt-Hours,\"Temperature A1, °C\"",
            r => $"=\"{r.Clock}.0\",{r.Amps},{r.Volts},0,0,25"),
        ["Digatron, units that could pass for titles"] = Text(
            "Prog Time,Voltage,Current,WhAccu,Temperature\n[sec],[V],[A],[Wh],[C]",
            r => $"{r.Time},{r.Volts},{r.Amps},0,25"),
        ["Neware, relative and absolute time"] = Text(
            "Record Index,Status,Step,Cur(mA),Voltage(V),Relative Time(h:min:s.ms),Absolute Time,T1",
            r => $"1,{r.State("Rest", "CC_Chg", "CC_DChg")},{r.Step},{r.Amps * 1000},{r.Volts},{r.StepClock}.000,"
                + $"{r.Date:s},25"),
        ["Basytec, spaces"] = Text(
            "~Time[s] DataSet t-Step[s] Line U[V] I[A] T1[°C]",
            r => $"{r.Time,8} 1 {r.StepTime} {r.Step} {r.Volts}  {r.Amps} 25"),
    };

    public static TheoryData<string> Names => [.. Exports.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_layout_is_recognised_and_gives_the_same_segments(string name)
    {
        var log = Read(Exports[name]);

        Assert.Equal(name.Split(',')[0], log.Layout);
        AssertIsTheSample(log);
        Assert.Equal(25, log.Segments[1].MaxTemperature);
        Assert.Equal(double.NaN, log.Segments[1].MaxSpread);
    }

    private static string StepRow(Reading reading, char separator) => reading.StepTime == 60 && reading.Step > 1
        ? string.Join(separator, "", "2", reading.State("Rest", "CC_Chg", "CC_DChg"), "00:10:00", "7", "8", "9\n")
        : "";
}

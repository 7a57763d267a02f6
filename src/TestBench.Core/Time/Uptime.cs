using System.Diagnostics;
using System.Runtime.InteropServices;

namespace TestBench.Core.Time;

/// <summary>Monotonic time that goes on while the computer sleeps, so that a suspend shows as a gap.</summary>
internal static class Uptime
{
    private const int ClockBootTime = 7;

    // On Linux the stopwatch stands still during a suspend; on Windows it does not.
    private static readonly bool HasBootClock = OperatingSystem.IsLinux() && ClockGetTime(ClockBootTime, out _) == 0;

    public static TimeSpan Now => HasBootClock && ClockGetTime(ClockBootTime, out var time) == 0
        ? new TimeSpan(time.Seconds * TimeSpan.TicksPerSecond + time.Nanoseconds / TimeSpan.NanosecondsPerTick)
        : Stopwatch.GetElapsedTime(0);

    [DllImport("libc", EntryPoint = "clock_gettime")]
    private static extern int ClockGetTime(int clock, out Timespec time);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Timespec(nint Seconds, nint Nanoseconds);
}

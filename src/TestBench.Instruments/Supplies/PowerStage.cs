using TestBench.Core.Roles;
using TestBench.Instruments.Dialects;
using TestBench.Instruments.Scpi;
using TestBench.Instruments.Transports;

namespace TestBench.Instruments.Supplies;

/// <summary>
/// The one DC output of a supply or load. A bidirectional supply's charger and load take turns on it.
/// </summary>
internal sealed class PowerStage(DialectSession session, OutputDialect output)
{
    private readonly TextSession text = session.Text;
    private readonly OutputReader reader = new(session, output);
    private PowerSide? active;
    private PowerCommand? running;
    private string? trip;
    private TimeSpan? watchdogTimeout;
    private int armedOn;

    public string Name => text.Peer.Name;

    /// <summary>Nothing more is asked of it, so its front panel may be given back.</summary>
    public bool IsAtRest => active is null && watchdogTimeout is null;

    public void Start(PowerSide side, PowerCommand command)
    {
        lock (text.Gate)
        {
            try
            {
                if (side.Objection(command) is { } objection)
                {
                    throw text.Peer.Fault(objection);
                }

                text.Run(() => Apply(side, command));
            }
            catch (InstrumentException)
            {
                SwitchOffAfterFailedStart();
                throw;
            }
        }
    }

    public void Stop(PowerSide side)
    {
        lock (text.Gate)
        {
            // While the other side runs, this one is off already.
            if (active is not null && !ReferenceEquals(active, side))
            {
                return;
            }

            active = null;
            try
            {
                Insist(takeControl: !session.IsInControl);
            }
            catch (InstrumentException)
            {
                Insist(takeControl: true);
            }
        }
    }

    public PowerReading Read(PowerSide side) => text.Run(() =>
    {
        var sample = Look();
        if (active is null)
        {
            return new PowerReading(sample.IsOn ? OutputState.On : OutputState.Off, sample.Voltage, sample.Current);
        }

        return ReferenceEquals(active, side)
            ? new PowerReading(
                trip is null ? OutputState.On : OutputState.Tripped, sample.Voltage, sample.Current, trip)
            : new PowerReading(OutputState.Off, sample.Voltage, 0);
    });

    /// <param name="timeout">Null switches the watchdog off.</param>
    public void SetWatchdog(TimeSpan? timeout) => text.Run(() =>
    {
        if (active is not null)
        {
            // Reading the error queue wipes some instruments' alarms.
            Look();
        }

        (watchdogTimeout, armedOn) = (timeout, 0);
        TakeControl();
        session.Perform(timeout is null ? session.Dialect.Watchdog?.Disarm ?? [] : []);
        text.CheckErrors();
    });

    private void Apply(PowerSide side, PowerCommand command)
    {
        // Voltages and their trips constrain each other, so only the current and power change while the output is on.
        var staysOn = ReferenceEquals(active, side)
            && (running?.Voltage, running?.TripVoltage) == (command.Voltage, command.TripVoltage)
            && Look().IsOn && trip is null;
        var arguments = side.Arguments(command);
        TakeControl();
        if (!staysOn)
        {
            (active, trip) = (null, null);
            text.Send(session.Fill(output.SwitchOff));
            AwaitOff();

            // Clearing a trip restores the output's earlier state on some instruments, which by now is off.
            if (output.ClearTrip is { } clear)
            {
                text.Send(session.Fill(clear));
            }

            session.Perform(side.Dialect.Prepare, arguments);
        }

        session.Perform(side.Dialect.Levels, arguments);
        text.CheckErrors();
        (active, running) = (side, command);
        if (!staysOn)
        {
            SwitchOn();
        }
    }

    private void TakeControl()
    {
        session.TakeControl();
        if (watchdogTimeout is { } timeout && armedOn != text.Generation)
        {
            var seconds = new Argument(Replies.Write(Math.Max(Math.Ceiling(timeout.TotalSeconds), 1), 0));
            session.Perform(session.Dialect.Watchdog?.Arm ?? [], new Dictionary<string, Argument>
            {
                [Placeholders.Timeout] = seconds,
            });
            armedOn = text.Generation;
        }
    }

    /// <summary>An output that trips at once has started: the trip is a reading, not a failure to obey.</summary>
    private void SwitchOn()
    {
        text.Send(session.Fill(output.SwitchOn));
        var hasStarted = new Deadline(text.Peer.Timeout).Await(() =>
        {
            var sample = reader.Sample();
            trip = sample.Trip;
            text.CheckErrors();
            return sample.IsOn || trip is not null;
        });
        if (!hasStarted)
        {
            throw text.Fail($"it is still off after '{session.Fill(output.SwitchOn)}'");
        }
    }

    /// <summary>
    /// A trip is remembered until the next start, since the instrument's own sign of it may not last.
    /// </summary>
    private OutputSample Look()
    {
        var sample = reader.Sample();
        if (active is not null)
        {
            trip ??= sample.Trip ?? (sample.IsOn ? null : "it switched off by itself");
        }

        return sample;
    }

    /// <summary>Switches off before asking anything, so that no bad reply or queued error can get in the way.</summary>
    private void Insist(bool takeControl)
    {
        SendOff(takeControl);
        text.Run(() =>
        {
            if (takeControl)
            {
                AwaitOff();
            }
            else if (reader.IsOn())
            {
                throw text.Peer.Fault("it is still on, and may have left remote control");
            }
        });
    }

    private void SendOff(bool takeControl)
    {
        foreach (var step in takeControl ? session.Dialect.Remote : [])
        {
            text.Insist(session.Fill(step.Command));
        }

        text.Insist(session.Fill(output.SwitchOff));
    }

    private void AwaitOff()
    {
        if (!new Deadline(text.Peer.Timeout / 4).Await(() => !reader.IsOn()))
        {
            throw text.Fail($"it is still ON after '{session.Fill(output.SwitchOff)}'");
        }
    }

    private void SwitchOffAfterFailedStart()
    {
        active = null;
        try
        {
            SendOff(takeControl: true);
        }
        catch (InstrumentException)
        {
            // The caller hears of the first fault, and then stops the output and reads it back.
        }
    }
}

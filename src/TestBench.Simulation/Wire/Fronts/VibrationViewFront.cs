using System.Net;
using System.Text.Json.Nodes;
using TestBench.Core.Roles;
using TestBench.Simulation.Wire.Serving;

namespace TestBench.Simulation.Wire.Fronts;

/// <summary>The REST server of a VibrationVIEW controller that shows its levels in G, with no key set.</summary>
internal sealed class VibrationViewFront(
    IShaker shaker, ShakerProfiles profiles, Backplane backplane, Lateness lateness)
{
    private const string Base = "/api/v1/";
    private const double Gravity = 9.80665;

    private ShakerProgram? opened;

    private ShakerReading Reading => lateness.Read(shaker.Read);

    public void Serve(Client client)
    {
        while (HttpRequest.Read(client) is { } request)
        {
            Response response;
            TimeSpan delay;
            using (backplane.Enter())
            {
                response = Answer(request);
                delay = lateness.Take();
            }

            client.Send(HttpRequest.JsonResponse(response.Status, response.Body.ToJsonString()), delay);
            if (!request.KeepsAlive)
            {
                return;
            }
        }
    }

    private static Response Data(JsonObject data) =>
        new(HttpStatusCode.OK, new JsonObject { ["success"] = true, ["data"] = data });

    private static Response Result(JsonNode? result) => Data(new JsonObject { ["result"] = result });

    private static JsonValue? Number(double value) => double.IsFinite(value) ? JsonValue.Create(value) : null;

    /// <summary>The words and numbers are the simulator's own: the maker publishes no list of them.</summary>
    private static JsonObject Status(ShakerReading reading) => new()
    {
        ["stop_code"] = reading.State switch
        {
            OutputState.On => "Running",
            OutputState.Pending => "Starting",
            OutputState.Tripped => "Control Abort Limit",
            OutputState.Finished => "End of Test",
            _ => "Stop Button Pressed",
        },
        ["stop_code_index"] = (int)reading.State,
    };

    private Response Answer(HttpRequest request)
    {
        var route = request.Path.StartsWith(Base, StringComparison.Ordinal) ? request.Path[Base.Length..] : "";
        if (route is "opentest" or "runtest" or "starttest" or "stoptest")
        {
            return request.Method == "POST"
                ? Act(route, request)
                : Refuse(request, HttpStatusCode.MethodNotAllowed, "This route changes state and needs POST");
        }

        return request.Method == "GET" && Look(route, request) is { } response
            ? response
            : Refuse(request, HttpStatusCode.NotFound, "Endpoint not found");
    }

    private Response? Look(string route, HttpRequest request) => route switch
    {
        "isready" => Result(true),
        "isrunning" => Result(Reading.State == OutputState.On),
        "isstarting" => Result(Reading.State == OutputState.Pending),
        "isaborted" => Result(Reading.State == OutputState.Tripped),
        "status" => Result(Status(Reading)),
        "allstatus" => AllStatus(Reading),
        "control" or "demand" or "channel" => Result(new JsonArray(Number(Reading.Level / Gravity))),
        "controlunit" => Result("G"),
        "sinefrequency" => Result(Number(Reading.Frequency)),
        "reportfield" when request.Parameter("field") == "Pulses" && opened is ShockProgram shocks =>
            Result(FormattableString.Invariant($"{Reading.Pulses} of {shocks.Pulses}")),
        _ => null,
    };

    /// <summary>The one route whose values are not under <c>result</c>.</summary>
    private static Response AllStatus(ShakerReading reading) => Data(new JsonObject
    {
        ["is_ready"] = true,
        ["is_running"] = reading.State == OutputState.On,
        ["is_starting"] = reading.State == OutputState.Pending,
        ["is_aborted"] = reading.State == OutputState.Tripped,
        ["status"] = Status(reading),
    });

    private Response Act(string route, HttpRequest request)
    {
        if (route == "stoptest")
        {
            shaker.Stop();
            return Result(true);
        }

        if (Reading.State == OutputState.On)
        {
            return Refuse(request, HttpStatusCode.InternalServerError, "A test is already running");
        }

        if (route != "starttest")
        {
            opened = profiles.Find(request.Parameter("filename") ?? "");
        }

        if (opened is null)
        {
            var problem = route == "starttest" ? "No test is open" : "The test profile was not found";
            return Refuse(request, HttpStatusCode.InternalServerError, problem);
        }

        if (route != "opentest")
        {
            shaker.Start(opened);
        }

        return Result(true);
    }

    private Response Refuse(HttpRequest request, HttpStatusCode status, string message)
    {
        backplane.Notice($"shaker refused '{request.Method} {request.Path}': {message}");
        var error = new JsonObject { ["code"] = status.ToString(), ["message"] = message };
        return new Response(status, new JsonObject { ["success"] = false, ["error"] = error });
    }

    private sealed record Response(HttpStatusCode Status, JsonObject Body);
}

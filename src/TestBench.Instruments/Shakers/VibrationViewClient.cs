using System.Net.Http.Headers;
using System.Text.Json;
using TestBench.Core.Roles;
using TestBench.Instruments.Transports;

namespace TestBench.Instruments.Shakers;

/// <summary>Calls VibrationVIEW's REST server and unwraps its replies.</summary>
internal sealed class VibrationViewClient : IDisposable
{
    private const int LongestReply = 1024 * 1024;

    private readonly HttpClient http;

    public VibrationViewClient(Peer peer, string? key)
    {
        Peer = peer;

        // The controller is on the lab's own network, and the key is for it alone.
        http = new HttpClient(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false })
        {
            BaseAddress = new Uri($"http://{peer.Address}/api/v1/"),
            Timeout = peer.Timeout,
            MaxResponseContentBufferSize = LongestReply,
        };
        http.DefaultRequestHeaders.Authorization = key is null ? null : new AuthenticationHeaderValue("Bearer", key);
    }

    public Peer Peer { get; }

    /// <summary>A member of an object; undefined if there is no such member or no object.</summary>
    public static JsonElement Member(JsonElement parent, string name) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var member) ? member : default;

    /// <returns>The reply's <c>data</c>.</returns>
    public JsonElement Call(HttpMethod method, string route)
    {
        var reply = Send(method, route);
        if (Member(reply, "success").ValueKind == JsonValueKind.True)
        {
            return Member(reply, "data");
        }

        // The server sends an object, though its manual shows a string.
        var error = Member(reply, "error");
        var message = error.ValueKind == JsonValueKind.Object ? Member(error, "message") : error;
        throw Peer.Fault($"it refused '{method} {route}': {Text(message)}");
    }

    /// <summary>A value that not every version or kind of test gives; undefined when the server declines.</summary>
    public JsonElement Ask(string route) =>
        Send(HttpMethod.Get, route) is var reply && Member(reply, "success").ValueKind == JsonValueKind.True
            ? Member(Member(reply, "data"), "result")
            : default;

    /// <summary>A value as a message may show it; empty if there is none.</summary>
    public static string Text(JsonElement value)
    {
        try
        {
            return Peer.Printable(value.ToString());
        }
        catch (InvalidOperationException)
        {
            // The parser lets text that is not Unicode through, until it is read.
            return "";
        }
    }

    public void Dispose() => http.Dispose();

    private JsonElement Send(HttpMethod method, string route)
    {
        try
        {
            using var request = new HttpRequestMessage(method, route);
            Peer.Log(DialogueKind.Sent, $"{method} {route}");
            using var response = http.Send(request);
            using var reader = new StreamReader(response.Content.ReadAsStream());
            var body = reader.ReadToEnd();
            Peer.Log(DialogueKind.Received, body);
            using var document = JsonDocument.Parse(body);
            return document.RootElement.Clone();
        }
        catch (Exception error) when (error is HttpRequestException or IOException or JsonException
            or OperationCanceledException or ObjectDisposedException)
        {
            throw Failure(error, $"'{method} {route}'");
        }
    }

    private InstrumentException Failure(Exception error, string request) => Peer.Fault(
        error switch
        {
            OperationCanceledException => $"no reply to {request} in time",
            JsonException => $"the reply to {request} is not VibrationVIEW's",
            _ => Peer.Printable(error.GetBaseException().Message),
        },
        error);
}

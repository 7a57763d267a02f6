using System.Globalization;
using System.Net;
using System.Text;
using System.Web;

namespace TestBench.Simulation.Wire.Serving;

/// <summary>
/// As much of HTTP/1.1 as a REST client needs. <see cref="HttpListener"/> cannot pick a free port, and on Windows it
/// wants a reservation made by an administrator.
/// </summary>
internal sealed record HttpRequest(string Method, string Path, string Query, bool KeepsAlive)
{
    /// <summary>Null when the client is gone or does not speak HTTP. A body is read and dropped.</summary>
    public static HttpRequest? Read(Client client)
    {
        if (client.ReadUntil('\n')?.TrimEnd().Split(' ') is not [var method, var target, var version])
        {
            return null;
        }

        var (bodyLength, keepsAlive) = (0, version == "HTTP/1.1");
        while (client.ReadUntil('\n')?.ToUpperInvariant().Split(':', 2, StringSplitOptions.TrimEntries)
            is [var name, var value])
        {
            keepsAlive &= (name, value) != ("CONNECTION", "CLOSE");
            if (name == "CONTENT-LENGTH" && !int.TryParse(value, NumberStyles.None, null, out bodyLength))
            {
                return null;
            }
        }

        var parts = target.Split('?', 2);
        return client.Read(bodyLength) is null
            ? null
            : new HttpRequest(method, parts[0], parts.Length > 1 ? parts[1] : "", keepsAlive);
    }

    public static byte[] JsonResponse(HttpStatusCode status, string json) => Encoding.UTF8.GetBytes(
        $"HTTP/1.1 {(int)status} {status}\r\nContent-Type: application/json\r\n"
        + $"Content-Length: {Encoding.UTF8.GetByteCount(json)}\r\n\r\n{json}");

    public string? Parameter(string name) => HttpUtility.ParseQueryString(Query)[name];
}

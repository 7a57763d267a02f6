using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;
using TestBench.Core.Diagnostics;

namespace TestBench.Station.Web;

/// <summary>
/// Lets in only requests that name this computer, come from the station's own page, and carry its token.
/// </summary>
internal sealed class Gate
{
    public const string ApiPath = "/api/v1";
    public const string SignInPath = "/sign-in";

    private const int ShortestToken = 16;
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    private readonly string? token;
    private readonly HashSet<string> names;

    /// <exception cref="InputException">The address needs a token and has none, or the token is weak.</exception>
    public Gate(StationOptions options)
    {
        var isLoopback = IPAddress.IsLoopback(options.Address);
        token = options.Token;
        if (token is null && !isLoopback)
        {
            throw new InputException(
                new SourcePlace("--listen"), $"other computers can reach {options.Address}", "add --token-file FILE");
        }

        if (token is not null && (token.Length < ShortestToken || token.Any(letter => letter is <= ' ' or > '~')))
        {
            throw new InputException(
                new SourcePlace("--token-file"),
                "the token is too short, or has a space or a character outside ASCII",
                $"write one line of at least {ShortestToken} random letters and digits");
        }

        string[] own = isLoopback ? ["localhost"] : ["localhost", Dns.GetHostName(), $"{Dns.GetHostName()}.local"];
        names = new([.. own, .. options.HostNames], StringComparer.OrdinalIgnoreCase);
    }

    public Task Admit(HttpContext context, RequestDelegate next)
    {
        var (request, headers) = (context.Request, context.Response.Headers);
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        if (!NamesThisComputer(context))
        {
            throw new Refusal(StatusCodes.Status421MisdirectedRequest, new(
                "The station does not answer to this host name. Start it with --host NAME if it should."));
        }

        // A link from elsewhere may open the page, which holds no data.
        if (!request.Path.StartsWithSegments(ApiPath))
        {
            return next(context);
        }

        if (IsCrossSite(request))
        {
            throw new Refusal(StatusCodes.Status403Forbidden, new("Requests from other sites are refused."));
        }

        return token is null || request.Path == ApiPath + SignInPath || HasToken(context, token)
            ? next(context)
            : throw Unauthorised(context);
    }

    /// <summary>Trades the token for a cookie, which links to files carry too.</summary>
    public async Task SignIn(HttpContext context)
    {
        var given = (await context.Read<Credentials>()).Token.Trim();
        if (token is not null)
        {
            context.Response.Cookies.Append(
                CookieName(context),
                AreSame(given, token) ? CookieOf(token) : throw Unauthorised(context),
                new() { HttpOnly = true, SameSite = SameSiteMode.Strict, MaxAge = TimeSpan.FromDays(365) });
        }

        context.Response.StatusCode = StatusCodes.Status204NoContent;
    }

    private static bool IsCrossSite(HttpRequest request) =>
        request.Headers["Sec-Fetch-Site"].ToString() is not ("" or "same-origin" or "none")
        || (request.Headers.Origin.ToString() is not "" and var origin
            && !origin.Equals($"http://{request.Host}", StringComparison.OrdinalIgnoreCase)
            && !origin.Equals($"https://{request.Host}", StringComparison.OrdinalIgnoreCase));

    private static bool HasToken(HttpContext context, string token) =>
        AreSame(context.Request.Headers.Authorization.ToString(), $"Bearer {token}")
        || AreSame(context.Request.Cookies[CookieName(context)] ?? "", CookieOf(token));

    // Browsers share cookies among a computer's ports.
    private static string CookieName(HttpContext context) => $"testbench-{context.Connection.LocalPort}";

    private static string CookieOf(string token) => Convert.ToHexString(Digest($"cookie {token}"));

    private static bool AreSame(string first, string second) =>
        CryptographicOperations.FixedTimeEquals(Digest(first), Digest(second));

    private static byte[] Digest(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));

    private static Refusal Unauthorised(HttpContext context)
    {
        context.Response.Headers.WWWAuthenticate = "Bearer";
        return new(
            StatusCodes.Status401Unauthorized, new("The token is missing or wrong.", "Token tidak ada atau salah."));
    }

    private bool NamesThisComputer(HttpContext context) =>
        names.Contains(context.Request.Host.Host)
        || (IPAddress.TryParse(context.Request.Host.Host, out var address)
            && (IPAddress.IsLoopback(address)
                || address.MapToIPv6().Equals(context.Connection.LocalIpAddress?.MapToIPv6())));

    private sealed record Credentials(string Token);
}

using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace TestBench.Station.Web;

/// <summary>The page's files, which are built into the assembly.</summary>
internal static class PageAssets
{
    private const string Prefix = "page/";

    public static void Map(IEndpointRouteBuilder routes)
    {
        var assembly = typeof(PageAssets).Assembly;
        foreach (var resource in assembly.GetManifestResourceNames())
        {
            using var copy = new MemoryStream();
            using var stream = assembly.GetManifestResourceStream(resource);
            stream?.CopyTo(copy);
            var (path, content) = (resource[Prefix.Length..].Replace('\\', '/'), copy.ToArray());
            routes.MapGet(path == "index.html" ? "/" : $"/{path}", context =>
            {
                context.Response.ContentType = MediaType(path);
                return context.Response.Body.WriteAsync(content).AsTask();
            });
        }
    }

    private static string MediaType(string path) => Path.GetExtension(path) switch
    {
        ".html" => "text/html; charset=utf-8",
        ".css" => "text/css; charset=utf-8",
        ".js" => "text/javascript; charset=utf-8",
        ".json" => "application/json",
        ".svg" => "image/svg+xml",
        _ => "application/octet-stream",
    };
}

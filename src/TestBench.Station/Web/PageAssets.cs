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
        var paths = assembly.GetManifestResourceNames()
            .ToDictionary(resource => resource, resource => resource[Prefix.Length..].Replace('\\', '/'));

        // A browser would otherwise find the modules one level of imports at a time.
        var preloads = string.Join(", ", paths.Values
            .Where(path => Path.GetExtension(path) == ".js")
            .Select(path => $"<{path}>; rel=modulepreload"));
        foreach (var (resource, path) in paths)
        {
            using var copy = new MemoryStream();
            using var stream = assembly.GetManifestResourceStream(resource);
            stream?.CopyTo(copy);
            var (isPage, content) = (path == "index.html", copy.ToArray());
            routes.MapGet(isPage ? "/" : $"/{path}", context =>
            {
                context.Response.ContentType = MediaType(path);
                context.Response.Headers.Link = isPage ? preloads : null;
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

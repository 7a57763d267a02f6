using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;
using TestBench.Core;

namespace TestBench.Station.Web;

/// <summary>Reads a request and writes its reply.</summary>
internal static class Exchange
{
    private static readonly JsonSerializerOptions Strict = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        AllowDuplicateProperties = false,
    };

    public static Language Language(this HttpContext context) =>
        context.Query("language") == "id" ? Core.Language.Indonesian : Core.Language.English;

    public static string Route(this HttpContext context, string name) =>
        context.Request.RouteValues[name] as string ?? "";

    public static string? Query(this HttpContext context, string name) => context.Request.Query[name].FirstOrDefault();

    public static double? Number(this HttpContext context, string name, double least, double most) =>
        context.Query(name) switch
        {
            null => null,
            var text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                && number >= least && number <= most => number,
            _ => throw Refusal.Invalid(name, Words.Say(
                $"'{name}' must be a number from {least} to {most}.",
                $"'{name}' harus berupa angka dari {least} sampai {most}.")),
        };

    public static async Task<T> Read<T>(this HttpContext context)
    {
        if (!context.Request.HasJsonContentType())
        {
            throw new Refusal(StatusCodes.Status415UnsupportedMediaType, new("Send the body as application/json."));
        }

        try
        {
            return await JsonSerializer.DeserializeAsync<T>(context.Request.Body, Strict, context.RequestAborted)
                ?? throw new JsonException("It is null.");
        }
        catch (JsonException error)
        {
            throw new Refusal(
                StatusCodes.Status400BadRequest, new($"The body is not as docs/api.md describes. {error.Message}"));
        }
    }

    public static Task Reply(this HttpContext context, JsonObject body, int status = StatusCodes.Status200OK)
    {
        context.Response.StatusCode = status;
        context.Response.ContentType = "application/json; charset=utf-8";
        return context.Response.WriteAsync(body.ToJsonString(), context.RequestAborted);
    }

    public static Task Download(this HttpContext context, Stream content, string name, string mediaType)
    {
        var disposition = new ContentDispositionHeaderValue("attachment");
        disposition.SetHttpFileName(name);
        context.Response.Headers.ContentDisposition = disposition.ToString();
        context.Response.ContentType = mediaType;
        context.Response.ContentLength = content.Length;
        return content.CopyToAsync(context.Response.Body, context.RequestAborted);
    }
}

using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using TestBench.Core.Diagnostics;

namespace TestBench.Station.Web;

/// <summary>Gives every failure the same JSON form.</summary>
internal sealed class Refusals(Action<Exception> onFault)
{
    public async Task Answer(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
            if (context.Response is { HasStarted: false, StatusCode: 404 or 405 })
            {
                await Send(
                    context, context.Response.StatusCode, "The station has no such address, or not for this method.");
            }
        }
        catch (Exception) when (context.RequestAborted.IsCancellationRequested)
        {
            // The browser has gone, and nothing depends on it.
        }
        catch (Refusal refusal)
        {
            await Send(context, refusal.Status, refusal.Why.In(context.Language()), refusal.Field);
        }
        catch (InputException refusal)
        {
            await Send(context, StatusCodes.Status422UnprocessableEntity, refusal.Message);
        }
        catch (BadHttpRequestException refusal)
        {
            await Send(context, refusal.StatusCode, refusal.Message);
        }
        catch (Exception error)
        {
            onFault(error);
            await Send(context, StatusCodes.Status500InternalServerError, $"An internal error: {error.Message}");
        }
    }

    private static Task Send(HttpContext context, int status, string error, string? field = null)
    {
        if (context.Response.HasStarted)
        {
            // A download that broke off must not look whole.
            context.Abort();
            return Task.CompletedTask;
        }

        context.Response.Headers.Remove("Content-Disposition");
        context.Response.ContentLength = null;
        return context.Reply(new JsonObject { ["error"] = error, ["field"] = field }, status);
    }
}

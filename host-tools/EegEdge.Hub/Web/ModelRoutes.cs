using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace EegEdge.Hub.Web;

/// <summary>Learning from the verdicts. Each action answers, when it is done, as the model's own route does.</summary>
internal sealed class ModelRoutes(BedsideHub hub)
{
    private const int ChecksumDigits = 8;

    /// <param name="stop">Learning goes on if the page that asked for it goes away, as a phone's does when its screen locks.</param>
    public void Map(IEndpointRouteBuilder routes, CancellationToken stop)
    {
        routes.MapGet("/api/model", context => AnswerAfterAsync(context, Task.CompletedTask));
        routes.MapPost("/api/model/adapt", context => AnswerAfterAsync(context, hub.Models.AdaptAsync(stop)));
        routes.MapPost("/api/model/restore", context => AnswerAfterAsync(context, hub.Models.RestoreAsync()));
        routes.MapPost("/api/model/upload", UploadAsync);
    }

    private async Task UploadAsync(HttpContext context)
    {
        string checksum =
            (await ApiJson.ReadAsync(context)).Text("checksum", ChecksumDigits) ?? throw RequestBody.Wrong("checksum", "the new model's");
        await AnswerAfterAsync(context, hub.Models.UploadAsync(checksum));
    }

    private async Task AnswerAfterAsync(HttpContext context, Task job)
    {
        await job.WaitAsync(context.RequestAborted);
        var active =
            hub.Vigil.Device?.Model is { Crc.Length: > 0 } model ? new { model.Source, Checksum = model.Crc, model.Channels } : null;
        await ApiJson.WriteAsync(context, new { active, hub.Models.Candidate, hub.Models.CanRestore });
    }
}

using System.Net;
using System.Text;
using TestBench.Core.Diagnostics;
using TestBench.Station.Web;
using static TestBench.Station.Tests.TestStation;

namespace TestBench.Station.Tests.Web;

public class GateTests
{
    private const string Token = "a-token-only-for-this-test";

    [Theory]
    [InlineData("Host", "other.example", HttpStatusCode.MisdirectedRequest)]
    [InlineData("Host", "localhost.other.example", HttpStatusCode.MisdirectedRequest)]
    [InlineData("Host", "localhost", HttpStatusCode.Accepted)]
    [InlineData("Host", "bench.example:8470", HttpStatusCode.Accepted)]
    [InlineData("Origin", "http://other.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    [InlineData("Sec-Fetch-Site", "cross-site", HttpStatusCode.Forbidden)]
    [InlineData("Sec-Fetch-Site", "same-site", HttpStatusCode.Forbidden)]
    [InlineData("Sec-Fetch-Site", "same-origin", HttpStatusCode.Accepted)]
    public async Task Only_its_own_names_and_its_own_page_are_answered(
        string header, string value, HttpStatusCode expected)
    {
        await using var station = await Open(options => options with { HostNames = ["bench.example"] });
        using var request = new HttpRequestMessage(HttpMethod.Post, "stop") { Headers = { { header, value } } };

        using var response = await station.Client.SendAsync(request);

        Assert.Equal(expected, response.StatusCode);
    }

    // Only the gate is made, so nothing listens.
    [Theory]
    [InlineData("0.0.0.0", null)]
    [InlineData("::", null)]
    [InlineData("192.0.2.7", null)]
    [InlineData("192.0.2.7", "")]
    [InlineData("127.0.0.1", "short")]
    public void An_address_beyond_loopback_needs_a_token_and_a_token_must_be_long(string address, string? token) =>
        Assert.Throws<InputException>(
            () => new Gate(new StationOptions(".") { Address = IPAddress.Parse(address), Token = token }));

    [Fact]
    public async Task It_listens_on_loopback_by_default_and_refuses_a_port_in_use()
    {
        await using var station = await Open();

        Assert.Equal("127.0.0.1", station.Server.Address.Host);
        await Assert.ThrowsAsync<InputException>(() =>
            StationServer.Start(new StationOptions(station.Folder.Path) { Port = station.Server.Address.Port }));
    }

    [Theory]
    [InlineData("rigs", null, HttpStatusCode.Unauthorized)]
    [InlineData("/API/V1/rigs", null, HttpStatusCode.Unauthorized)]
    [InlineData("files/SN-1/a.pdf", null, HttpStatusCode.Unauthorized)]
    [InlineData("rigs", Token + "x", HttpStatusCode.Unauthorized)]
    [InlineData("rigs", Token, HttpStatusCode.OK)]
    [InlineData("/", null, HttpStatusCode.OK)]
    public async Task With_a_token_only_the_page_itself_is_open(string path, string? given, HttpStatusCode expected)
    {
        await using var station = await Open(options => options with { Token = Token });
        station.Client.DefaultRequestHeaders.Authorization = given is null ? null : new("Bearer", given);

        using var response = await station.Client.GetAsync(path);

        Assert.Equal(expected, response.StatusCode);
        Assert.StartsWith(
            "default-src 'none'; script-src 'self';", response.Headers.GetValues("Content-Security-Policy").Single());
    }

    [Theory]
    [InlineData("{}", "text/plain", HttpStatusCode.UnsupportedMediaType)]
    [InlineData("{", "application/json", HttpStatusCode.BadRequest)]
    [InlineData("null", "application/json", HttpStatusCode.BadRequest)]
    [InlineData("""{"rig": null, "pack": "a", "procedure": "b"}""", "application/json", HttpStatusCode.BadRequest)]
    [InlineData(
        """{"rig": "sim", "pack": "a", "procedure": "b", "sped": 1}""", "application/json", HttpStatusCode.BadRequest)]
    public async Task A_body_of_another_form_is_refused(string body, string mediaType, HttpStatusCode expected)
    {
        await using var station = await Open();

        using var response = await station.Client.PostAsync("runs", new StringContent(body, Encoding.UTF8, mediaType));

        Assert.Equal(expected, response.StatusCode);
    }

    [Theory]
    [InlineData("runs", 65 * 1024)]
    [InlineData("runs/1/prompts/2", 57 * 1024 * 1024)]
    public async Task An_upload_beyond_the_limit_is_refused(string path, int size)
    {
        await using var station = await Open();
        station.Client.DefaultRequestHeaders.ExpectContinue = true;
        using var content =
            new ByteArrayContent(new byte[size]) { Headers = { ContentType = new("application/json") } };

        using var response = await station.Client.PostAsync(path, content);

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
    }

    [FactNeeding(Need.Linux)]
    public async Task Only_reports_inside_the_report_folder_are_served()
    {
        await using var station = await Open();
        var outside = station.Folder.Write("private/outside.pdf", "outside");
        station.Folder.Write("reports/SN-1/inside.pdf", "inside");
        station.Folder.Write("reports/SN-1/page.html", "page");
        File.CreateSymbolicLink(station.Folder["reports/SN-1/link.pdf"], outside);
        Directory.CreateSymbolicLink(station.Folder["reports/linked"], station.Folder["private"]);

        Assert.Equal("inside", await station.Client.GetStringAsync("files/SN-1/inside.pdf"));
        string[] refused =
        [
            "..%2Fprivate%2Foutside.pdf", "..%5Cprivate%5Coutside.pdf", outside,
            "SN-1/link.pdf", "linked/outside.pdf", "SN-1/page.html",
        ];
        foreach (var path in refused)
        {
            using var response = await station.Client.GetAsync($"files/{path}");
            Assert.Equal(HttpStatusCode.NotFound, response.StatusCode);
        }
    }
}

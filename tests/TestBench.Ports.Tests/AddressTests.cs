namespace TestBench.Ports.Tests;

public sealed class AddressTests
{
    [Theory]
    [InlineData("TCPIP::Charger.example::5025::SOCKET", "charger.example:5025")]
    [InlineData("tcpip0::192.0.2.7::30000::socket", "192.0.2.7:30000")]
    [InlineData(" charger.example:502 ", "charger.example:502")]
    [InlineData("charger.example", "charger.example:5555")]
    [InlineData("[2001:db8::1]:80", "[2001:db8::1]:80")]
    [InlineData("com12", "COM12")]
    [InlineData("/dev/serial/by-path/pci-0:1.0", "/dev/serial/by-path/pci-0:1.0")]
    [InlineData("ASRL/dev/ttyUSB0::INSTR", "/dev/ttyUSB0")]
    [InlineData("ASRLCOM4::INSTR", "COM4")]
    public void Every_spelling_of_an_address_comes_to_one(string written, string meant) =>
        Assert.Equal(meant, Address.Parse(written, usualPort: 5555)?.ToString());

    [Fact]
    public void Visa_counts_serial_ports_from_one() =>
        Assert.Equal(
            new SerialAddress(OperatingSystem.IsWindows() ? "COM3" : "/dev/ttyS2"),
            Address.Parse("ASRL3::INSTR", null));

    [Theory]
    [InlineData("")]
    [InlineData("charger.example")]
    [InlineData("charger.example:0")]
    [InlineData("charger.example:65536")]
    [InlineData("http://charger.example:80")]
    [InlineData("user@charger.example:80")]
    [InlineData("TCPIP::charger.example::INSTR")]
    [InlineData("GPIB0::9::INSTR")]
    [InlineData("USB0::0x1AB1::0x04CE::DS1Z::INSTR")]
    [InlineData("ASRL0::INSTR")]
    [InlineData("ASRL99999999999::INSTR")]
    public void What_no_transport_reaches_is_no_address(string written) => Assert.Null(Address.Parse(written, null));
}

using CsCheck;
using TestBench.Bms.Dbc;

namespace TestBench.Bms.Tests.Dbc;

public sealed class BitFieldTests
{
    [Fact]
    public void Any_field_reads_and_writes_the_bits_that_a_walk_through_the_frame_finds() =>
        Gen.Select(Gen.Byte.Array[1, 64], Gen.Int[0, 511], Gen.Int[1, 64], Gen.Bool, Gen.ULong)
            .Select(
                (data, start, length, isBig, value) => (data, start: start % (8 * data.Length), length, isBig, value))
            .Where(one => Walk(one.start, one.length, one.isBig).Max() < 8 * one.data.Length)
            .Seeded(5000, one =>
            {
                var field = new BitField(one.start, one.length, one.isBig);
                var places = Walk(one.start, one.length, one.isBig);
                var expected = one.data.ToArray();
                var read = 0UL;
                for (var i = 0; i < places.Count; i++)
                {
                    var (at, bit) = Math.DivRem(places[i], 8);
                    read |= (ulong)((one.data[at] >> bit) & 1) << i;
                    expected[at] = (byte)((expected[at] & ~(1 << bit)) | (int)((one.value >> i) & 1) << bit);
                }

                Assert.Equal(places.Max() / 8 + 1, field.Bytes);
                Assert.Equal(read, field.Read(one.data));
                field.Write(one.data, one.value);
                Assert.Equal(expected, one.data);
            });

    /// <summary>The places of a field's bits, the lowest bit first.</summary>
    private static List<int> Walk(int start, int length, bool isBigEndian)
    {
        var places = new List<int>();
        for (var at = start; places.Count < length; at += !isBigEndian ? 1 : at % 8 == 0 ? 15 : -1)
        {
            places.Insert(isBigEndian ? 0 : places.Count, at);
        }

        return places;
    }
}

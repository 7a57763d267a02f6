using System.Globalization;
using System.Text;

namespace TestBench.Bms.Lines;

/// <summary>
/// Where the fields lie in a JSON line, as a tree of their paths. A number in a path indexes an array.
/// </summary>
internal sealed class JsonShape(string key)
{
    private const int HighestIndex = 9999;

    public string Key { get; } = key;

    public byte[] KeyBytes { get; } = Encoding.UTF8.GetBytes(key);

    /// <summary>The key as a place in an array, or -1.</summary>
    public int Index { get; } =
        int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out var index) && index <= HighestIndex
            ? index
            : -1;

    public List<JsonShape> Children { get; } = [];

    public LineField? Field { get; private set; }

    public static JsonShape Of(IEnumerable<LineField> fields)
    {
        var root = new JsonShape("");
        foreach (var field in fields)
        {
            field.Name.Split('.').Aggregate(root, (parent, key) => parent.Child(key)).Field = field;
        }

        return root;
    }

    private JsonShape Child(string key)
    {
        if (Children.Find(child => child.Key == key) is not { } child)
        {
            Children.Add(child = new JsonShape(key));
        }

        return child;
    }
}

namespace TestBench.Procedures.Expressions;

/// <summary>The names that can be seen from a place in a file.</summary>
internal sealed class Scope(Scope? outer = null)
{
    private readonly Dictionary<string, Binding> names = [];

    public IEnumerable<string> Names => names.Keys.Concat(outer?.Names ?? []);

    public Binding? Find(string name) => names.GetValueOrDefault(name) ?? outer?.Find(name);

    public bool DefinesItself(string name) => names.ContainsKey(name);

    public void Define(string name, Binding binding) => names[name] = binding;
}

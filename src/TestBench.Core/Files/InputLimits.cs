namespace TestBench.Core.Files;

/// <summary>Bounds on what a file may ask for, far above real use. Past one, the file is refused at once.</summary>
public static class InputLimits
{
    public const int YamlBytes = 2 * 1024 * 1024;
    public const int DbcBytes = 32 * 1024 * 1024;
    public const int YamlNesting = 64;
    public const int YamlAliases = 1000;

    /// <summary>Values in one YAML file once its aliases are written out.</summary>
    public const int YamlValues = 500_000;

    public const int LogRows = 50_000_000;
    public const int LogLineLength = 1_000_000;

    public const int UseDepth = 32;
    public const int ExpandedSteps = 50_000;
    public const int StepNesting = 100;
    public const int ExpressionNesting = 100;

    /// <summary>Terms in one expression once its named parts are written out.</summary>
    public const int ExpressionTerms = 5000;

    /// <summary>Terms in all the expressions of one test once its loops are written out.</summary>
    public const int TestTerms = 2_000_000;
}

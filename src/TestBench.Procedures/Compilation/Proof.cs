using TestBench.Procedures.Expressions;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Compilation;

/// <summary>
/// For ending a step, a stretch of time that has not been seen in full is simply "no". In a check, "no" is a verdict,
/// so there such a stretch must prove nothing.
/// </summary>
internal sealed class Proof(ExpressionContext context, bool isThroughout)
{
    public Term Of(Term test) => Logic(test, isDenied: false);

    private Term Logic(Term term, bool isDenied) => term switch
    {
        Negation not => new Negation(Logic(not.Operand, !isDenied)),
        BinaryTerm pair and (Both or Either or Fallback) =>
            pair with { Left = Logic(pair.Left, isDenied), Right = Logic(pair.Right, isDenied) },
        Conditional choice => choice with { Then = Logic(choice.Then, isDenied), Else = Logic(choice.Else, isDenied) },
        Comparison { Left: Watched { Watch: RecentRange range } watched } steady =>
            Steady(steady, steady with { Left = context.Watch(watched.Step, range with { IsSoFar = true }) }, isDenied),
        _ => DoubtDropOuts(term),
    };

    // A change that is too large is proven at once; that there was none, only once the window is full.
    private Term Steady(Comparison overWindow, Comparison soFar, bool isDenied) =>
        !isThroughout ? new Both(soFar, new Either(overWindow, Constant.Unknown))
        : isDenied ? overWindow
        : soFar;

    private Term DoubtDropOuts(Term term) => term switch
    {
        Watched { Watch: Lasting lasting } watched =>
            context.Watch(watched.Step, lasting with { DoubtsDropOuts = true }),
        Watched { Watch: Summary summary } watched =>
            context.Watch(watched.Step, summary with { Input = DoubtDropOuts(summary.Input) }),
        UnaryTerm one => one with { Operand = DoubtDropOuts(one.Operand) },
        BinaryTerm pair => pair with { Left = DoubtDropOuts(pair.Left), Right = DoubtDropOuts(pair.Right) },
        _ => term,
    };
}

using TestBench.Core.Roles;

namespace TestBench.Simulation.Operators;

/// <summary>
/// Prompts that a person has yet to answer. Their tasks are done to the simulated pack once answered.
/// </summary>
internal sealed class Attendance(World world)
{
    private readonly List<Prompt> open = [];

    public bool IsWaiting => open.Count > 0;

    public IOperator Through(IOperator person) => new Attendant(person, open);

    public void CarryOutAnswered()
    {
        while (open.Count > 0 && open.Find(prompt => !prompt.IsOpen) is { } closed)
        {
            open.Remove(closed);
            if (closed.Reply is not null)
            {
                world.Perform(closed.Task);
            }
        }
    }

    private sealed class Attendant(IOperator person, List<Prompt> open) : IOperator
    {
        public void Ask(Prompt prompt)
        {
            open.Add(prompt);
            person.Ask(prompt);
        }
    }
}

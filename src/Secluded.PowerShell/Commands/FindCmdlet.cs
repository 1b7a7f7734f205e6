using System.Management.Automation;
using Secluded.Binding;
using Secluded.Graphs;
using Secluded.Queries;
using Secluded.Solving;

namespace Secluded.Commands;

/// <summary>What the search for a path and the search for a tree share: rules, limits and batches.</summary>
public abstract class FindCmdlet : GraphCmdlet
{
    private const int MostThreads = 256;

    private QueryStream stream = null!;
    private bool graphIsNamed, hasGathered;
    private SecludedGraph? preparedGraph;
    private Rules? rules;
    private Search search = null!;

    private protected FindCmdlet()
    {
    }

    [Parameter]
    [NodeName]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(NodeCompleter))]
    public string[]? Avoid { get; set; }

    [Parameter]
    [NodeName]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(NodeCompleter))]
    public string[]? Hide { get; set; }

    [Parameter]
    [ValidateRange(0, double.PositiveInfinity)]
    [PSDefaultValue(Value = 10)]
    public double TimeoutSeconds { get; set; } = 10;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? TreeDecomposition { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    [PSDefaultValue(Help = "the number of processors")]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private protected abstract string Activity { get; }

    private protected abstract string[]? AlgorithmNames { get; }

    /// <summary>Whether this query is a piped row, rather than the command line with perhaps a piped graph.</summary>
    private protected bool IsRow =>
        InputObject is not null && (graphIsNamed || !GraphArgumentAttribute.IsGraph(InputObject));

    private protected Algorithm[] Algorithms { get; private set; } = [];

    /// <summary>Copies this row's parameters into a function that any thread may call later.</summary>
    private protected abstract Func<Problem> Pose(Rules rules);

    /// <summary>Takes in a piped object that is only a part of the one query to be asked at the end.</summary>
    private protected virtual bool Gather() => false;

    private protected virtual Func<Problem> PoseGathered(Rules rules) => Pose(rules);

    private protected virtual Search ChooseSearch(Graph graph)
    {
        var given = TreeDecomposition is null
            ? null
            : TreeDecompositionBinding.Resolve(this, TreeDecomposition, graph, Cancellation);
        return (problem, algorithm, budget) => [Solver.Solve(problem, algorithm, budget, given)];
    }

    /// <summary>Refuses an empty name on the command line, for a parameter that piped rows may leave empty.</summary>
    private protected void RequireIfNamed(string? name, string parameter)
    {
        if (string.IsNullOrEmpty(name) && MyInvocation.BoundParameters.ContainsKey(parameter) && !IsDelayed(parameter))
        {
            throw NodeNames.NotGiven(parameter);
        }
    }

    private protected override void Begin()
    {
        graphIsNamed = Graph is not null;
        Algorithms = AlgorithmNames is null
            ? [TreeDecomposition is null ? Algorithm.Auto : Algorithm.Treewidth]
            : Array.ConvertAll(
                AlgorithmNames, name => (Algorithm)Enum.Parse(typeof(Algorithm), name, ignoreCase: true));
        if (TreeDecomposition is not null && !Algorithms.Contains(Algorithm.Treewidth))
        {
            throw new SecludedException(
                ErrorId.InvalidArgument,
                "Only Treewidth uses -TreeDecomposition. Add Treewidth to -Algorithm, or leave out one of the two.");
        }

        var solver = new QuerySolver(Algorithms, TimeoutSeconds, Math.Min(ThrottleLimit, MostThreads), Cancellation);
        stream = new QueryStream(this, solver, new QueryProgress(this, Activity, TimeoutSeconds), Cancellation);
    }

    private protected sealed override void Process()
    {
        if (Graph != preparedGraph)
        {
            Prepare();
        }

        if (rules is null)
        {
            return;
        }

        if (Gather())
        {
            hasGathered = true;
        }
        else if (IsRow)
        {
            Run.Follow(InputObject);
            stream.Enqueue(new Query(Pose(rules), search, Rows.ToKeep(InputObject!, mayHoldGraph: !graphIsNamed)));
        }
        else
        {
            stream.Answer(new Query(Pose(rules), search, null));
        }
    }

    private protected sealed override void End()
    {
        if (hasGathered)
        {
            stream.Answer(new Query(PoseGathered(rules!), search, null));
        }

        stream.Complete();
    }

    /// <summary>
    /// Does what is the same for all queries on a graph. A fault is told once, and does not end the pipeline,
    /// so that a policy further down still gets to fail.
    /// </summary>
    private void Prepare()
    {
        (preparedGraph, rules) = (Graph, null);
        try
        {
            var graph = Graph.Core;
            search = ChooseSearch(graph);
            rules = new Rules(
                graph, NodeNames.Match(graph, Avoid, Cancellation), NodeNames.Match(graph, Hide, Cancellation));
        }
        catch (SecludedException fault)
        {
            stream.Answer(new Query(() => throw fault, search, null));
        }
    }
}

using System.Collections;
using System.Collections.ObjectModel;
using System.Management.Automation;
using Secluded.Binding;
using Secluded.Editing;
using Secluded.Graphs;
using Secluded.Naming;

namespace Secluded.Commands;

/// <summary>Gives a changed copy of a graph. Each kind of edit sees what those before it have left.</summary>
[Cmdlet(VerbsData.Edit, "SecludedGraph")]
[OutputType(typeof(SecludedGraph))]
public sealed class EditSecludedGraphCommand : GraphCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[]? RemoveEdge { get; set; }

    [Parameter]
    [NodeName]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(NodeCompleter))]
    public string[]? RemoveNode { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[]? AddNode { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[]? AddEdge { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public object? Weight { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(NodeCompleter))]
    public object? NoTransit { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(NodeCompleter))]
    public object? Transit { get; set; }

    private protected override void Process()
    {
        var graph = Graph.Core;
        void Apply(object? argument, Func<Graph, Graph> edit)
        {
            Cancellation.ThrowIfCancellationRequested();
            graph = argument is null ? graph : edit(graph);
        }

        Apply(RemoveEdge, RemoveLinks);
        Apply(RemoveNode, RemoveNodes);
        Apply(AddNode, old => old.WithNodes([.. Inputs.Flatten(AddNode).Select(EditArguments.ToNewNode)]));
        Apply(AddEdge, AddLinks);
        Apply(Weight, Weigh);
        Apply(NoTransit, old => old.WithTransit(Choose(old, NoTransit!, nameof(NoTransit)), isTransit: false));
        Apply(Transit, old => old.WithTransit(Choose(old, Transit!, nameof(Transit)), isTransit: true));
        WriteObject(SecludedGraph.Of(graph));
    }

    private static int FindEnd(Graph graph, string name)
    {
        try
        {
            return NodeIndex.Of(graph).Find(name);
        }
        catch (SecludedException fault) when (fault.Id == ErrorId.NodeNotFound)
        {
            throw new SecludedException(fault.Id, $"{fault.Message} If the node is new, give it with -AddNode too.");
        }
    }

    private Graph RemoveLinks(Graph graph) => graph.WithoutLinks(Inputs.Flatten(RemoveEdge)
        .Select(item => EditArguments.ToLink(item, nameof(RemoveEdge), NodeIndex.Of(graph).Find))
        .Select(link => (link.Source, link.Target)));

    private Graph AddLinks(Graph graph) => graph.WithLinks(
        [.. Inputs.Flatten(AddEdge)
            .Select(item => EditArguments.ToLink(item, nameof(AddEdge), end => FindEnd(graph, end)))]);

    private Graph RemoveNodes(Graph graph)
    {
        int[] nodes = NodeNames.Match(graph, RemoveNode, Cancellation);
        if (graph.Data.Terminals.Intersect(nodes).ToArray() is { Length: > 0 } terminals)
        {
            WriteWarning($"The graph's Terminals no longer include {Wording.Names(graph, terminals)}.");
        }

        return graph.WithoutNodes(nodes);
    }

    private Graph Weigh(Graph graph) => Inputs.Unwrap(Weight) switch
    {
        IDictionary table => graph.WithWeights(EditArguments.ToWeightRules(graph, table, Cancellation)),
        ScriptBlock script => graph.WithWeights(WeightsFrom(graph, script)),
        _ => throw new SecludedException(
            ErrorId.InvalidArgument,
            $"-Weight got {Inputs.Describe(Weight)}. Give a table, such as @{{ 'guest-*' = 10 }}, or a script block."),
    };

    private double[] WeightsFrom(Graph graph, ScriptBlock script)
    {
        double[] weights = [.. graph.Weights];
        var unweighed = new List<int>();
        foreach (var (node, output) in RunOnEachNode(graph, script))
        {
            if (output is [] or [null])
            {
                unweighed.Add(node);
                continue;
            }

            weights[node] = Numbers.Weight(output is [var only] ? only : output, Wording.Name(graph, node));
        }

        if (unweighed.Count > 0)
        {
            WriteWarning($"The -Weight script block gave nothing for {unweighed.Count} of {graph.NodeCount} nodes, "
                + $"so these keep their old weights: {Wording.Names(graph, unweighed)}.");
        }

        return weights;
    }

    private int[] Choose(Graph graph, object argument, string parameter)
    {
        if (Inputs.Unwrap(argument) is not ScriptBlock script)
        {
            return NodeNames.Match(
                graph, NodeNames.Require(NodeNameAttribute.ToStrings(argument), parameter), Cancellation);
        }

        int[] chosen =
            [.. RunOnEachNode(graph, script).Where(run => LanguagePrimitives.IsTrue(run.Output))
                .Select(run => run.Node)];
        if (chosen.Length == 0)
        {
            WriteWarning(
                $"The -{parameter} script block is true for no node. Get-SecludedNode shows their properties.");
        }

        return chosen;
    }

    private IEnumerable<(int Node, Collection<PSObject?> Output)> RunOnEachNode(Graph graph, ScriptBlock script)
    {
        var toObject = RowShape.NodesOf(graph);
        for (int node = 0; node < graph.NodeCount; node++)
        {
            Cancellation.ThrowIfCancellationRequested();
            var item = toObject(node);
            yield return (node, script.InvokeWithContext(null, [new PSVariable("_", item)], item));
        }
    }
}

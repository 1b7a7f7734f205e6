using System.Collections;
using System.Management.Automation;

namespace Secluded.Binding;

/// <summary>Lets a parameter that takes names take any object with a Name, such as a node or a row of devices.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class NodeNameAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) => ToNames(inputData);

    /// <summary>The names in a value: one, a list, or lists within a list, as `a, $path.Nodes` makes.</summary>
    public static string[] ToStrings(object? value) => [.. Inputs.Items(ToNames(value)).Select(LanguagePrimitives.ConvertTo<string>)];

    private static object? ToNames(object? value) => Inputs.Unwrap(value) switch
    {
        null or string or string[] => value,
        IEnumerable and not IDictionary => Inputs.Flatten(value).Select(NameOf).ToArray(),
        _ => NameOf(value),
    };

    // A number stays wrapped, since only its wrapper remembers that 010 was typed.
    private static object? NameOf(object? item) =>
        Inputs.Unwrap(item) is null or string or ValueType ? item : Inputs.Property(item, "Name") ?? item;
}

using System.Collections;
using System.Globalization;
using System.Management.Automation;

namespace Secluded.Binding;

/// <summary>Looks into objects as PowerShell hands them over: wrapped or not, live or deserialised.</summary>
internal static class Inputs
{
    public static object? Unwrap(object? value) =>
        value is PSObject { BaseObject: not PSCustomObject and var inner } ? inner : value;

    /// <summary>A property of an object or an entry of a table, in any case; null where there is none.</summary>
    public static object? Property(object? item, string name)
    {
        if (Unwrap(item) is not IDictionary table)
        {
            return item is null ? null : Unwrap(PSObject.AsPSObject(item).Properties[name]?.Value);
        }

        object? key = table.Keys.Cast<object>().FirstOrDefault(
            key => string.Equals(key.ToString(), name, StringComparison.OrdinalIgnoreCase));
        return key is null ? null : Unwrap(table[key]);
    }

    /// <summary>The items of a list, or else the one value; none for null.</summary>
    public static IEnumerable<object?> Items(object? value) =>
        value is null ? [] : LanguagePrimitives.GetEnumerable(value)?.Cast<object?>() ?? [value];

    /// <summary>The items of a list and of lists within it, as `$a, $several` makes. Null counts as an item.</summary>
    public static IEnumerable<object?> Flatten(object? value) =>
        value is null ? [null] : Items(value).SelectMany(item => item is null ? [null] : Items(item));

    /// <summary>Whether this is a copy of one of our objects that came from a file, a job or another machine.</summary>
    public static bool IsStored(object? item, string typeName) =>
        item is PSObject wrapper && wrapper.TypeNames.Contains("Deserialized." + typeName);

    /// <summary>Whether the object has this type name, live or stored.</summary>
    public static bool IsOfType(PSObject item, string typeName) =>
        item.TypeNames.Contains(typeName) || IsStored(item, typeName);

    /// <summary>What to call an object that does not belong where it was given.</summary>
    public static string Describe(object? item) => Unwrap(item) switch
    {
        null => "$null",
        string text => $"the text '{text}'",
        bool flag => flag ? "$true" : "$false",
        IConvertible number => number.ToString(CultureInfo.InvariantCulture),
        IDictionary => "a hashtable",
        ICollection list => $"a list of {list.Count}",
        _ => $"a {PSObject.AsPSObject(item).TypeNames.FirstOrDefault()}",
    };
}

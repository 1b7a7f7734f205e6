using Secluded.Graphs;

namespace Secluded.Formats;

/// <summary>
/// Fills columns from a format whose attribute names are exact text. Columns ignore case, so where one node has
/// both "Type" and "type", the second goes to "type2" instead of replacing the first.
/// </summary>
internal sealed class DeclaredAttributes(AttributeTableBuilder table)
{
    private readonly Dictionary<AttributeTableBuilder.Column, (int Row, string Name)> lastSet = [];

    /// <param name="value">Null only adds the column.</param>
    /// <param name="isTyped">Whether the file gave the value its type, so that the text "10" stays text.</param>
    public void Set(int row, string name, object? value, bool isTyped)
    {
        if (name == "")
        {
            return;
        }

        var column = table.Add(name);
        for (int number = 2; lastSet.TryGetValue(column, out var last) && last.Row == row && last.Name != name;)
        {
            column = table.Add(name + number++);
        }

        if (value is not (null or ""))
        {
            lastSet[column] = (row, name);
            column.IsTyped |= isTyped;
            column.Set(row, value);
        }
    }
}

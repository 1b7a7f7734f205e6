using System.Globalization;
using System.Management.Automation;

namespace Secluded.Binding;

/// <summary>Reads numbers more strictly than PowerShell, to which '1,5' is 15, '' is 0 and $true is 1.</summary>
internal static class Numbers
{
    /// <summary>NaN for all that is no number.</summary>
    public static double Read(object? value) => Inputs.Unwrap(value) switch
    {
        string text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
            number,
        IConvertible number when number.GetTypeCode() is >= TypeCode.SByte and <= TypeCode.Decimal =>
            number.ToDouble(CultureInfo.InvariantCulture),
        _ => double.NaN,
    };

    /// <param name="owner">What is being weighed, in quotes.</param>
    public static double Weight(object? value, string owner) =>
        Read(value) is >= 0 and <= double.MaxValue and var weight
            ? Math.Abs(weight)
            : throw new SecludedException(
                ErrorId.InvalidWeight,
                $"The weight of {owner} is {Inputs.Describe(value)}. Give it one finite number, zero or more.");
}

/// <summary>Binds all that is no number as NaN, so that the cmdlet, and not the binder, gets to refuse it.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class NumberOrNaNAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object? inputData) => Numbers.Read(inputData);
}

namespace Secluded.Storage;

/// <summary>The type of a stored attribute value. The numbers are in users' files, so none ever changes.</summary>
internal enum ValueTag : byte
{
    Null = 0,
    Text = 1,
    Texts = 2,
    Boolean = 3,
    Int32 = 4,
    Int64 = 5,
    Double = 6,
    Decimal = 7,
}

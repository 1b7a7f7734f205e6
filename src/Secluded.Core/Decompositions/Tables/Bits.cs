using System.Runtime.CompilerServices;

namespace Secluded.Decompositions.Tables;

/// <summary>The bit counts that netstandard2.0 lacks.</summary>
internal static class Bits
{
    private const ulong DeBruijn = 0x03F79D71B4CB0A89;

    private static readonly byte[] Positions = MakePositions();

    /// <summary>The position of the lowest bit that is set. There must be one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Lowest(ulong bits) => Positions[((bits & (0 - bits)) * DeBruijn) >> 58];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(uint bits)
    {
        bits -= (bits >> 1) & 0x55555555;
        bits = (bits & 0x33333333) + ((bits >> 2) & 0x33333333);
        return (int)((((bits + (bits >> 4)) & 0x0F0F0F0F) * 0x01010101) >> 24);
    }

    /// <summary>Moves the lowest bits, in turn, to the positions that are set in <paramref name="places"/>.</summary>
    public static uint Spread(uint bits, uint places)
    {
        uint spread = 0;
        for (; bits != 0; bits >>= 1, places &= places - 1)
        {
            spread |= places & (0 - places) & (0 - (bits & 1));
        }

        return spread;
    }

    /// <summary>The reverse of <see cref="Spread"/>: moves the bits at these positions to the lowest ones.</summary>
    public static int Gather(uint bits, uint places)
    {
        int gathered = 0;
        for (int bit = 1; (bits & places) != 0; places &= places - 1, bit <<= 1)
        {
            gathered |= (bits & places & (0 - places)) != 0 ? bit : 0;
        }

        return gathered;
    }

    private static byte[] MakePositions()
    {
        var positions = new byte[64];
        for (int position = 0; position < 64; position++)
        {
            positions[(DeBruijn << position) >> 58] = (byte)position;
        }

        return positions;
    }
}

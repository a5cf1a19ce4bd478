using EegEdge.Firmware.Hardware;
using nanoFramework.Runtime.Native;

namespace EegEdge.Esp32.Adapters;

internal sealed class ManagedHeap : IHeap
{
    private int _free;

    public int FreeBytes()
    {
        // The interpreter treats the value as unsigned until it has been stored in an int.
        _free = (int)GC.Run(compactHeap: true);
        return _free;
    }
}

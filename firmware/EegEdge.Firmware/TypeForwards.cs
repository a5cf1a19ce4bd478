#if NET
using System.Runtime.CompilerServices;
using EegEdge.Firmware.Configuration;

// Programs that were compiled against this assembly still find the public types that live in EegEdge.Protocol.
[assembly: TypeForwardedTo(typeof(DeviceSettings))]
[assembly: TypeForwardedTo(typeof(ChipLayout))]
#endif

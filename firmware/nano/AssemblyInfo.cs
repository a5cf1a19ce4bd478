using System.Reflection;
using System.Runtime.CompilerServices;

// Compiled into every nanoFramework assembly of the project. They are deployed together and share their internals.
[assembly: AssemblyVersion("0.1.0.0")]
[assembly: InternalsVisibleTo("EegEdge.Firmware")]
[assembly: InternalsVisibleTo("EegEdge.Esp32")]
[assembly: InternalsVisibleTo("EegEdge.SelfTest")]
[assembly: InternalsVisibleTo("NFUnitTest")]

// One value from each of four channels.
global using Quad = System.Runtime.Intrinsics.Vector128<int>;

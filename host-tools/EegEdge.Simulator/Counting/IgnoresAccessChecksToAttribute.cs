namespace System.Runtime.CompilerServices;

/// <summary>Lets an instrumented assembly call the simulator's internals. The runtime knows it by name, but does not declare it.</summary>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
internal sealed class IgnoresAccessChecksToAttribute(string assemblyName) : Attribute
{
    public string AssemblyName { get; } = assemblyName;
}

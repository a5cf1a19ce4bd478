using EegEdge.Linker.Metadata;

namespace EegEdge.Linker.Trimming;

internal static class LoadOrder
{
    public const string Gpio = "System.Device.Gpio";

    /// <summary>
    /// Each assembly after those that it needs, but the GPIO library first: every read of a pin searches the assemblies,
    /// in this order, for the name of a type in that library.
    /// </summary>
    public static List<PeAssembly> Of(IEnumerable<PeAssembly> assemblies)
    {
        var order = new List<PeAssembly>();
        foreach (var assembly in assemblies.Where(assembly => assembly.Types.Count > 0).OrderBy(assembly => assembly.Name != Gpio))
        {
            Add(assembly);
        }

        // The runtime passes over an assembly whose references are not yet initialised, and starts again from the first
        // only after it has run a static constructor.
        int gpio = order.FindIndex(assembly => assembly.Name == Gpio);
        bool comesBackForIt = gpio > 0 && order[gpio - 1].Methods.Any(method => method.Is(MethodTraits.StaticConstructor));
        return comesBackForIt ? [order[gpio], .. order[..gpio], .. order[(gpio + 1)..]] : order;

        void Add(PeAssembly assembly)
        {
            if (!order.Contains(assembly))
            {
                assembly.References.ToList().ForEach(Add);
                order.Add(assembly);
            }
        }
    }
}

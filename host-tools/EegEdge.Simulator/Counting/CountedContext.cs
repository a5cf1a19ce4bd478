using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Runtime.Loader;

namespace EegEdge.Simulator.Counting;

/// <summary>
/// Holds instrumented copies of some assemblies, and plain second copies of the host assemblies that use them.
/// Everything else, the .NET libraries included, is shared with the rest of the process.
/// </summary>
internal sealed class CountedContext : AssemblyLoadContext
{
    private const string ProductPrefix = "EegEdge";

    private readonly HashSet<string> _counted;
    private readonly ConcurrentDictionary<string, bool> _needsCopy = new();

    public CountedContext(params string[] countedAssemblies)
        : base("Counted")
    {
        _counted = [.. countedAssemblies];
        var instrumenter = new Instrumenter(_counted);
        var copies = countedAssemblies
            .Select(name => LoadFromStream(new MemoryStream(instrumenter.Instrument(Ordinary(name).Location))))
            .ToArray();

        new ContextCopier(this, HasCopy).Counterpart(((Delegate)Tally.Begin).Method).Invoke(null, [instrumenter.Methods.ToArray()]);

        // As on nanoFramework, static constructors run first; otherwise a count would depend on what had run before it.
        foreach (var type in copies.SelectMany(copy => copy.GetTypes()).Where(type => !type.ContainsGenericParameters))
        {
            RuntimeHelpers.RunClassConstructor(type.TypeHandle);
        }
    }

    /// <inheritdoc cref="Counted.Run{T}"/>
    public T Run<T>(Func<T> work) => (T)Invoke(work)!;

    /// <inheritdoc cref="Counted.Run{T}"/>
    public void Run(Action work) => Invoke(work);

    protected override Assembly? Load(AssemblyName assemblyName) =>
        HasCopy(assemblyName) ? LoadFromAssemblyPath(Ordinary(assemblyName.Name!).Location) : null;

    private static Assembly Ordinary(string name) => Default.LoadFromAssemblyName(new AssemblyName(name));

    private object? Invoke(Delegate work)
    {
        ContextCopier inward = new(this, HasCopy), outward = new(Default, HasCopy);
        var method = inward.Counterpart(work.Method);
        try
        {
            return outward.Copy(method.Invoke(inward.Copy(work.Target), BindingFlags.DoNotWrapExceptions, null, null, null));
        }
        catch (Exception failure) when (HasCopy(failure.GetType().Assembly.GetName()))
        {
            // A caller can catch only its own copy of an exception type.
            ExceptionDispatchInfo.Throw((Exception)outward.Copy(failure)!);
            throw;
        }
    }

    private bool HasCopy(AssemblyName assembly) => _needsCopy.GetOrAdd(assembly.Name!, name =>
        _counted.Contains(name)
        || name == typeof(Tally).Assembly.GetName().Name
        || (name.StartsWith(ProductPrefix, StringComparison.OrdinalIgnoreCase) && Ordinary(name).GetReferencedAssemblies().Any(HasCopy)));
}

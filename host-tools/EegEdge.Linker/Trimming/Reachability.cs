using EegEdge.Linker.Metadata;

namespace EegEdge.Linker.Trimming;

/// <summary>Finds the types, methods and fields that a program can come to use.</summary>
/// <remarks>
/// Native code finds a library's instance fields by position, so a library's type keeps them all. A class or an enum that
/// only signatures mention is not reached: the interpreter checks no types when it calls or stores.
/// </remarks>
internal sealed class Reachability
{
    private readonly HashSet<object> _reached = [];
    private readonly HashSet<PeType> _created = [];
    private readonly HashSet<PeMethod> _entered = [];
    private readonly Queue<object> _unexplored = [];
    private readonly HashSet<(string Name, int Length)> _virtualCalls = [];

    public Reachability(IReadOnlyList<PeAssembly> assemblies)
    {
        var types = assemblies.SelectMany(assembly => assembly.Types).ToList();
        ReachAll(assemblies.SelectMany(assembly => assembly.Methods).Where(method => method.Is(MethodTraits.EntryPoint)));

        // The runtime looks up some fifty of the core library's types by name. None of them is an enum or a delegate.
        ReachAll(types.Where(type => type is { Origin.IsCoreLibrary: true, IsEnum: false, IsDelegate: false }));
        for (int known = 0; known < _reached.Count + _entered.Count;)
        {
            known = _reached.Count + _entered.Count;
            while (_unexplored.TryDequeue(out object? next))
            {
                Explore(next);
            }

            _reached.OfType<PeMethod>().ToList().ForEach(Enter);
            ReachAll([.. types.Where(Has).SelectMany(type => type.Methods).Where(RunsUncalled)]);
            ReachAll([.. TypesThatTellOverloadsApart()]);
        }
    }

    /// <summary>False for an instance method of a class of which no object is ever made.</summary>
    public bool CanRun(PeMethod method) =>
        method.Is(MethodTraits.Static | MethodTraits.Constructor)
        || method.Owner is { IsStruct: true } or { Origin.IsCoreLibrary: true }
        || _created.Contains(method.Owner);

    public bool Has(object item) => _reached.Contains(item);

    /// <summary>The use as the image will spell it.</summary>
    public TypeUse Spelling(TypeUse use) => use.Named is null || Has(use.Named) ? use : use.Erased;

    /// <summary>Whether native code finds a static field by its position among all those of the assembly.</summary>
    private static bool ReadsItsStatics(PeAssembly assembly) => assembly.IsCoreLibrary || assembly.Name == LoadOrder.Gpio;

    private static bool AreSearchedTogether(PeMethod first, PeMethod second) =>
        first.Owner == second.Owner || first.Is(MethodTraits.Virtual) || second.Is(MethodTraits.Virtual);

    private void Explore(object item)
    {
        switch (item)
        {
            case PeType type:
                ReachAll([type.Base, type.Enclosing]);
                bool keepsLayout = type.Origin.HasNativeCode || type.IsStruct || type.IsEnum;
                ReachAll(type.Fields.Where(field => keepsLayout && !field.IsStatic));
                ReachAll(ReadsItsStatics(type.Origin) ? StaticsOf(type.Origin) : []);
                break;
            case PeField field:
                ReachAll([field.Owner]);
                ReachStructs(field.Data is null ? [field.Type] : []);
                break;
            case PeMethod method:
                ReachAll([method.Owner]);
                ReachStructs(method.Signature);
                Enter(method);
                break;
            case TypeUse use:
                ReachAll([use.Named]);
                break;
        }

        static IEnumerable<PeField> StaticsOf(PeAssembly assembly) =>
            assembly.Types.SelectMany(type => type.Fields).Where(field => field.IsStatic);
    }

    private void Enter(PeMethod method)
    {
        if (!CanRun(method) || !_entered.Add(method))
        {
            return;
        }

        _created.UnionWith(method.Is(MethodTraits.Constructor) ? method.Owner.SelfAndBases : []);
        ReachAll(method.Operands.Select(operand => operand.Target));
        ReachStructs(method.Locals);
        var virtuals = method.Operands.Select(operand => operand.Target).OfType<PeMethod>().Where(each => each.Is(MethodTraits.Virtual));
        _virtualCalls.UnionWith(virtuals.Select(callee => (callee.Name, callee.Signature.Length)));
        if (method.IsNative)
        {
            // Native code looks up by name the type that it returns, and that of an array which it fills, as Hashtable's buckets.
            var uses = method.Owner.Fields.Select(field => field.Type).Where(use => use.IsArray).Append(method.Signature[0]);
            var made = uses.Select(use => use.Named).OfType<PeType>().Where(type => !type.IsEnum).ToList();
            ReachAll(made);
            _created.UnionWith(made.SelectMany(type => type.SelfAndBases));
        }
    }

    /// <summary>Whether a method of a reached type can run although no instruction names it.</summary>
    private bool RunsUncalled(PeMethod method)
    {
        if (method.Is(MethodTraits.StaticConstructor))
        {
            return !method.Owner.OnlyInitialisesFields || method.Owner.Fields.Any(field => field.IsStatic && Has(field));
        }

        // The runtime finds an override by its name. An explicit implementation of an interface goes under a longer one.
        bool isExplicit = method.Is(MethodTraits.Virtual) && (method.Traits & MethodTraits.AccessMask) == MethodTraits.Private;
        bool mayOverride = !method.Is(MethodTraits.Static) && _virtualCalls.Contains((method.Name, method.Signature.Length));
        return CanRun(method) && (isExplicit || mayOverride);
    }

    /// <summary>The runtime matches methods by name and signature, so erasing must not make two that differ look alike.</summary>
    private IEnumerable<PeType?> TypesThatTellOverloadsApart() =>
        from overloads in _reached.OfType<PeMethod>().GroupBy(method => (method.Name, method.Signature.Length))
        from first in overloads
        from second in overloads
        where AreSearchedTogether(first, second) && first.Signature.Select(Spelling).SequenceEqual(second.Signature.Select(Spelling))
        from pair in first.Signature.Zip(second.Signature)
        where pair.First != pair.Second
        select pair.First.Named;

    private void ReachStructs(TypeUse[] uses) => ReachAll(uses.Select(use => use.Named).Where(type => type is { IsStruct: true }));

    private void ReachAll(IEnumerable<object?> items)
    {
        foreach (object? item in items)
        {
            if (item is not null && _reached.Add(item))
            {
                _unexplored.Enqueue(item);
            }
        }
    }
}

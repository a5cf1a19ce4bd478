using System.Runtime.CompilerServices;
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace EegEdge.Simulator.Counting;

/// <summary>
/// Rewrites assemblies so that they report to <see cref="Tally"/>. Each basic block adds its length to a local variable,
/// which is handed over before every call and return: loops stay fast, and the count is exact whenever hardware is touched.
/// </summary>
internal sealed class Instrumenter(IReadOnlySet<string> countedAssemblies)
{
    private readonly List<(string Type, string Method)> _methods = [];

    /// <summary>The instrumented methods, in the order of the numbers that they report under.</summary>
    public IReadOnlyList<(string Type, string Method)> Methods => _methods;

    public byte[] Instrument(string assemblyPath)
    {
        using var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(Path.GetDirectoryName(assemblyPath));
        using var module = ModuleDefinition.ReadModule(assemblyPath, new ReaderParameters { AssemblyResolver = resolver, InMemory = true });

        var probes = new Probes(module);
        foreach (var method in module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody))
        {
            Instrument(method, probes);
        }

        using var image = new MemoryStream();
        module.Write(image);
        return image.ToArray();
    }

    private static bool HandsOver(Instruction last) =>
        last.OpCode.FlowControl is FlowControl.Call or FlowControl.Return or FlowControl.Throw
            || last.OpCode.Code is Code.Newarr or Code.Box;

    private static List<List<Instruction>> BasicBlocks(MethodBody body)
    {
        var leaders = new HashSet<Instruction?> { body.Instructions[0] };
        foreach (var instruction in body.Instructions)
        {
            leaders.UnionWith(instruction.Operand switch { Instruction target => [target], Instruction[] cases => cases, _ => [] });
            if (HandsOver(instruction) || instruction.OpCode.FlowControl is FlowControl.Branch or FlowControl.Cond_Branch)
            {
                leaders.Add(instruction.Next);
            }
        }

        leaders.UnionWith(
            body.ExceptionHandlers.SelectMany(handler => new[] { handler.TryStart, handler.FilterStart, handler.HandlerStart }));

        var blocks = new List<List<Instruction>>();
        foreach (var instruction in body.Instructions)
        {
            if (leaders.Contains(instruction))
            {
                blocks.Add([]);
            }

            blocks[^1].Add(instruction);
        }

        return blocks;
    }

    /// <summary>Leaves the first instruction as a label for the jumps that point at it, and moves its work behind the probe.</summary>
    private static void Prepend(ILProcessor il, Instruction first, IEnumerable<Instruction> probe)
    {
        var moved = Instruction.Create(OpCodes.Nop);
        (moved.OpCode, moved.Operand, first.OpCode, first.Operand) = (first.OpCode, first.Operand, OpCodes.Nop, null);
        foreach (var instruction in probe.Append(moved).Reverse())
        {
            il.InsertAfter(first, instruction);
        }
    }

    private static Instruction Constant(int value) => Instruction.Create(OpCodes.Ldc_I4, value);

    private void Instrument(MethodDefinition method, Probes probes)
    {
        int number = _methods.Count;
        _methods.Add((method.DeclaringType.FullName, method.Name));

        var body = method.Body;
        var il = body.GetILProcessor();
        var pending = new VariableDefinition(method.Module.TypeSystem.Int64);
        body.SimplifyMacros();
        body.Variables.Add(pending);
        body.InitLocals = true;

        foreach (var block in BasicBlocks(body))
        {
            var last = block[^1];
            List<Instruction> count =
                [il.Create(OpCodes.Ldloc, pending), il.Create(OpCodes.Ldc_I8, (long)block.Count), il.Create(OpCodes.Add)];
            if (HandsOver(last))
            {
                int charge = CallCharges.Of(last, FindCounted);
                count.AddRange(Constant(charge), Constant(number), il.Create(OpCodes.Call, probes.Executed), il.Create(OpCodes.Ldc_I8, 0L));
            }

            count.Add(il.Create(OpCodes.Stloc, pending));
            if (Allocates(last))
            {
                count.AddRange(Constant(number), il.Create(OpCodes.Call, probes.Allocated));
            }

            Prepend(il, block[0], count);
        }

        body.OptimizeMacros();
    }

    /// <summary>The interpreter keeps structs on the heap too. A library call that returns a string or an array has made it.</summary>
    private bool Allocates(Instruction instruction) => instruction.OpCode.Code switch
    {
        Code.Newobj or Code.Newarr or Code.Box => true,
        Code.Call or Code.Callvirt when instruction.Operand is MethodReference callee =>
            callee.ReturnType.MetadataType is MetadataType.String or MetadataType.Array && FindCounted(callee) is null,
        _ => false,
    };

    private MethodDefinition? FindCounted(MethodReference callee) =>
        callee.DeclaringType.Scope is ModuleDefinition || countedAssemblies.Contains(callee.DeclaringType.Scope.Name)
            ? callee.Resolve()
            : null;

    /// <summary>The methods of <see cref="Tally"/> that a module's new instructions call.</summary>
    private sealed class Probes
    {
        public Probes(ModuleDefinition module)
        {
            MethodReference Import(Delegate probe) => module.ImportReference(probe.Method);
            Executed = Import(Tally.Executed);
            Allocated = Import(Tally.Allocated);

            var access = new CustomAttribute(module.ImportReference(typeof(IgnoresAccessChecksToAttribute).GetConstructors()[0]));
            access.ConstructorArguments.Add(new(module.TypeSystem.String, typeof(Tally).Assembly.GetName().Name));
            module.Assembly.CustomAttributes.Add(access);
        }

        public MethodReference Executed { get; }

        public MethodReference Allocated { get; }
    }
}

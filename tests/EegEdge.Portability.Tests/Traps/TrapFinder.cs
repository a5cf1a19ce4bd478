using Mono.Cecil;
using Mono.Cecil.Cil;

namespace EegEdge.Portability.Tests.Traps;

/// <summary>Walks an assembly and applies every rule to its types, fields, methods and instructions.</summary>
internal static class TrapFinder
{
    // The compiler's own helpers, such as its hash for switching on strings, are known to work.
    private const string CompilerHelpers = "<PrivateImplementationDetails>";

    public static IReadOnlyList<Finding> Find(ModuleDefinition module) =>
        [.. module.GetTypes().Where(type => type.Name != CompilerHelpers).SelectMany(InType).Distinct()];

    private static IEnumerable<Finding> InType(TypeDefinition type)
    {
        var declared = type.Interfaces.Select(i => i.InterfaceType).Append(type.BaseType).Append(type);
        return Uses(declared, type, "")
            .Concat(type.Fields.Where(field => !field.IsLiteral).SelectMany(field => Uses([field.FieldType], type, field.Name)))
            .Concat(type.Methods.SelectMany(InMethod));
    }

    private static IEnumerable<Finding> InMethod(MethodDefinition method)
    {
        var type = method.DeclaringType;
        var findings = Uses(TypesIn(method), type, method.Name).ToList();
        void Add(Trap trap, object evidence) => findings.Add(new Finding(trap, type, method.Name, $"{evidence}"));

        if (!method.HasBody)
        {
            return findings;
        }

        if (type.IsInterface)
        {
            Add(Trap.DefaultInterfaceMethod, "has a body");
        }

        if (method == method.Module.EntryPoint && !method.Body.ExceptionHandlers.Any(CatchesEverything))
        {
            Add(Trap.SilentCrash, "catches no Exception");
        }

        if (method.IsConstructor && method.IsStatic)
        {
            foreach (var field in StaticInitialiser.ForeignFields(method))
            {
                Add(Trap.StaticOrder, field);
            }
        }

        bool hashesStrings = method.Body.Instructions.Any(CallsCompilerHelper);
        var locals = method.Body.Variables.Select(local => local.VariableType)
            .Where(local => !(hashesStrings && local.MetadataType == MetadataType.UInt32));
        findings.AddRange(Uses(locals, type, method.Name));

        foreach (var instruction in method.Body.Instructions.Where(instruction => !CallsCompilerHelper(instruction)))
        {
            findings.AddRange(Uses(TypesIn(instruction.Operand), type, method.Name));
            if (InstructionRules.TrapIn(instruction) is { } trap)
            {
                Add(trap, instruction);
            }
        }

        return findings;
    }

    private static IEnumerable<Finding> Uses(IEnumerable<TypeReference?> used, TypeDefinition type, string member) =>
        from reference in used
        let trap = TrapIn(reference)
        where trap != null
        select new Finding(trap.Value, type, member, reference.FullName);

    private static IEnumerable<TypeReference> TypesIn(object? operand) => operand switch
    {
        TypeReference type => [type],
        FieldReference field => [field.DeclaringType, field.FieldType],
        MethodReference method =>
            [method.DeclaringType, method.ReturnType, .. method.Parameters.Select(p => p.ParameterType), .. method.GenericParameters],
        _ => [],
    };

    private static Trap? TrapIn(TypeReference? type) => type switch
    {
        null => null,
        GenericInstanceType or GenericParameter or { HasGenericParameters: true } => Trap.Generic,
        ArrayType { IsVector: false } => Trap.RectangularArray,
        PointerType or PinnedType or FunctionPointerType => Trap.RawMemory,
        TypeSpecification wrapper => TrapIn(wrapper.ElementType),
        { FullName: "System.UInt32" or "System.UInt64" } => Trap.UnsignedValue,
        { FullName: "System.Single" or "System.Double" } => Trap.FloatingPoint,
        { FullName: "System.Random" } => Trap.RandomSequence,
        _ => null,
    };

    private static bool CatchesEverything(ExceptionHandler handler) =>
        handler.CatchType?.FullName is "System.Exception" or "System.Object";

    private static bool CallsCompilerHelper(Instruction instruction) =>
        instruction.Operand is MethodReference { DeclaringType.Name: CompilerHelpers };
}

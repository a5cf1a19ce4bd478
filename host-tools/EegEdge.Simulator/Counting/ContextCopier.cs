using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;

namespace EegEdge.Simulator.Counting;

/// <summary>
/// Carries values into another load context. An object whose type exists once on each side is copied field by field;
/// any other object is passed as it is.
/// </summary>
internal sealed class ContextCopier(AssemblyLoadContext destination, Func<AssemblyName, bool> existsOnEachSide)
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    private readonly Dictionary<object, object> _copies = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Type, Type> _counterparts = [];

    public MethodInfo Counterpart(MethodInfo method) =>
        Counterpart(method.DeclaringType!).GetMethods(Declared | BindingFlags.Static)
            .Single(candidate => candidate.ToString() == method.ToString());

    public object? Copy(object? value)
    {
        if (value is null || Counterpart(value.GetType()) is var type && type == value.GetType())
        {
            return value;
        }

        return _copies.GetValueOrDefault(value) ?? value switch
        {
            Array array => CopyElements(array, type),
            Delegate function => Counterpart(function.Method).CreateDelegate(type, Copy(function.Target)),
            _ => CopyFields(value, type),
        };
    }

    private Type Counterpart(Type type)
    {
        if (!_counterparts.TryGetValue(type, out var found))
        {
            _counterparts[type] = found = type switch
            {
                { IsSZArray: true } => Counterpart(type.GetElementType()!).MakeArrayType(),
                { IsConstructedGenericType: true } =>
                    Counterpart(type.GetGenericTypeDefinition()).MakeGenericType([.. type.GenericTypeArguments.Select(Counterpart)]),
                _ when existsOnEachSide(type.Assembly.GetName()) =>
                    destination.LoadFromAssemblyName(type.Assembly.GetName()).GetType(type.FullName!, throwOnError: true)!,
                _ => type,
            };
        }

        return found;
    }

    private Array CopyElements(Array array, Type type)
    {
        var copy = Array.CreateInstanceFromArrayType(type, array.Length);
        _copies[array] = copy;
        for (int i = 0; i < array.Length; i++)
        {
            copy.SetValue(Copy(array.GetValue(i)), i);
        }

        return copy;
    }

    private object CopyFields(object value, Type type)
    {
        object copy = _copies[value] = RuntimeHelpers.GetUninitializedObject(type);
        for (var level = value.GetType(); level is not null; level = level.BaseType)
        {
            foreach (var field in level.GetFields(Declared))
            {
                Counterpart(level).GetField(field.Name, Declared)!.SetValue(copy, Copy(field.GetValue(value)));
            }
        }

        return copy;
    }
}

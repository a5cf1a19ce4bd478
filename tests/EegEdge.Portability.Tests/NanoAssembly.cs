using Mono.Cecil;

namespace EegEdge.Portability.Tests;

/// <summary>Opens the assemblies that the projects under tests/nano compiled against nanoFramework's core library.</summary>
internal static class NanoAssembly
{
    public static ModuleDefinition Read(string name) => new Resolver().Open(name).MainModule;

    /// <summary>Looks only among those assemblies, so that no reference can resolve to the desktop's.</summary>
    private sealed class Resolver : IAssemblyResolver
    {
        private readonly Dictionary<string, AssemblyDefinition> _opened = [];

        public AssemblyDefinition Open(string name)
        {
            if (!_opened.TryGetValue(name, out var assembly))
            {
                string path = Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "nano"))
                    .Single(file => Path.GetFileNameWithoutExtension(file) == name);
                assembly = AssemblyDefinition.ReadAssembly(path, new ReaderParameters { AssemblyResolver = this, InMemory = true });
                _opened.Add(name, assembly);
            }

            return assembly;
        }

        public AssemblyDefinition Resolve(AssemblyNameReference name) => Open(name.Name);

        public AssemblyDefinition Resolve(AssemblyNameReference name, ReaderParameters parameters) => Open(name.Name);

        public void Dispose()
        {
        }
    }
}

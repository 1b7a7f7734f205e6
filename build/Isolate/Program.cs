// Copies the module's DLLs into its folder, and makes the third-party ones private to it on the way.
//
// PowerShell loads all modules into one process, so two modules that need different versions of a library clash.
// Load contexts would keep them apart, but Windows PowerShell 5.1 has none. Instead each library gets a name of its
// own (YamlDotNet becomes Secluded.YamlDotNet), so that the runtime never takes one copy for the other, and its
// types become internal, so that another module's [YamlDotNet.Parser] never finds ours.
//
// Arguments: the folder of built DLLs, the module's folder, and the DLL of PowerShell's API.
using System.Runtime.CompilerServices;
using Mono.Cecil;

const string Prefix = "Secluded.";
var (builtFolder, moduleFolder, powerShellApi) = (args[0], args[1], args[2]);

var built = Directory.GetFiles(builtFolder, "*.dll").Select(file => Path.GetFileNameWithoutExtension(file)).ToArray();
var ours = built.Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)).ToArray();
var libraries = built.Except(ours).ToArray();

Directory.CreateDirectory(moduleFolder);
using var resolver = new DefaultAssemblyResolver();
resolver.AddSearchDirectory(moduleFolder);
resolver.AddSearchDirectory(builtFolder);
resolver.AddSearchDirectory(Path.GetDirectoryName(powerShellApi));

// Libraries go first: writing a DLL looks up the enums that it uses, under their new names.
var laidOut = libraries.Concat(ours).Select(LayOut).ToArray();
foreach (var leftover in Directory.GetFiles(moduleFolder, "*.dll").Select(Path.GetFullPath).Except(laidOut))
{
    File.Delete(leftover);
}

string LayOut(string name)
{
    var isLibrary = libraries.Contains(name);
    var source = Path.Combine(builtFolder, name + ".dll");
    var target = Path.GetFullPath(Path.Combine(moduleFolder, (isLibrary ? Prefix + name : name) + ".dll"));
    if (File.GetLastWriteTimeUtc(source) == File.GetLastWriteTimeUtc(target))
    {
        return target;
    }

    using var assembly = AssemblyDefinition.ReadAssembly(source, new ReaderParameters { AssemblyResolver = resolver });
    foreach (var reference in assembly.MainModule.AssemblyReferences.Where(other => libraries.Contains(other.Name)))
    {
        Rename(reference);
    }

    if (isLibrary)
    {
        MakePrivate(assembly);
    }

    // A shell that has the old file mapped would crash if it were overwritten in place.
    File.Delete(target);
    assembly.Write(target);
    File.SetLastWriteTimeUtc(target, File.GetLastWriteTimeUtc(source));
    return target;
}

void MakePrivate(AssemblyDefinition library)
{
    var module = library.MainModule;
    Rename(library.Name);
    module.Name = library.Name.Name + ".dll";
    module.Attributes &= ~ModuleAttributes.StrongNameSigned;
    foreach (var type in module.Types)
    {
        type.IsNotPublic = true;
    }

    foreach (var friend in ours)
    {
        library.CustomAttributes.Add(InternalsVisibleTo(friend, module));
    }
}

static void Rename(AssemblyNameReference assembly)
{
    assembly.Name = Prefix + assembly.Name;
    assembly.PublicKey = [];
    assembly.PublicKeyToken = [];
}

static CustomAttribute InternalsVisibleTo(string friend, ModuleDefinition module)
{
    // Importing the type by reflection would tie the library to the runtime of this tool.
    var (attribute, types) = (typeof(InternalsVisibleToAttribute), module.TypeSystem);
    var type = new TypeReference(attribute.Namespace, attribute.Name, module, types.CoreLibrary);
    var constructor = new MethodReference(".ctor", types.Void, type) { HasThis = true };
    constructor.Parameters.Add(new ParameterDefinition(types.String));
    return new CustomAttribute(constructor) { ConstructorArguments = { new(types.String, friend) } };
}

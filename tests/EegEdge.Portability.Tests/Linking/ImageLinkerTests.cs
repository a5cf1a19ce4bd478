using CsCheck;
using EegEdge.Linker;
using EegEdge.Linker.Format;
using EegEdge.Linker.Metadata;
using EegEdge.Linker.Trimming;
using static EegEdge.Portability.Tests.Linking.SampleProgram;

namespace EegEdge.Portability.Tests.Linking;

public sealed class ImageLinkerTests
{
    private const byte LoadThis = 0x02;
    private const int HasFinalizer = 0x4000;
    private const string BuiltInArrayList = "\uFFE5";

    private readonly SampleProgram _program = new();

    [Fact]
    public void The_heap_cost_is_what_the_runtime_reports()
    {
        // nanoCLR on 32-bit Linux, and an ESP32's boot log in nanoframework/Home issue 1736.
        Assert.Equal(4056, HeapCost.Of(CoreFile).Bytes);
        Assert.Equal(336, new HeapCost(Types: 2, Methods: 4, Fields: 0, StaticFields: 0, References: 42).Bytes);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(30)]
    [InlineData(20_000)]
    public void A_file_with_another_marker_or_a_damaged_byte_is_refused(int position)
    {
        byte[] bytes = [.. CoreFile.Bytes];
        bytes[position]++;
        Assert.StartsWith("my.pe is damaged", Assert.Throws<InvalidDataException>(() => new PeFile(bytes, "my.pe")).Message);
    }

    [Fact]
    public void The_core_library_survives_being_written_and_read_again()
    {
        var written = AssemblyWriter.Write(_program.Core, [.. _program.Core.Methods.OrderBy(method => method.Slot)]);
        var again = AssemblyReader.ReadAll([written]);

        Assert.Equal(803, again[0].Methods.Count());
        Assert.Equal(_program.Core.Methods.Select(Describe), again[0].Methods.Select(Describe));
    }

    [Fact]
    public void Whatever_a_program_calls_the_table_of_native_code_still_fits_the_library() => Gen.Int[0, 802].Array[1, 30].Always(
        slots =>
        {
            var program = new SampleProgram();
            var published = program.Core.Methods.ToDictionary(method => method.Slot);
            var file = program.Link([.. slots.SelectMany(slot => new object[] { Call, published[slot] })])[0];
            var linked = AssemblyReader.ReadAll([file])[0].Methods.Where(method => method.Name != "").ToList();

            Assert.Equal(0x1549C856u, file.NativeChecksum);
            Assert.InRange(file.Rows(PeTable.MethodDef), 1, published.Count);
            Assert.All(linked, method => Assert.Equal(published[method.Slot].IsNative, method.IsNative));
            Assert.All(linked.Where(method => method.IsNative), method => Assert.Equal(Name(published[method.Slot]), Name(method)));
            Assert.All(slots.Where(slot => published[slot].IsNative), slot => Assert.Contains(linked, method => method.Slot == slot));
        },
        iter: 10);

    [Fact]
    public void What_nothing_reaches_is_dropped_and_the_rest_joins_the_library()
    {
        var (used, unused) = (_program.Class("Used"), _program.Class("Unused"));
        var called = Method(used, "Called", MethodTraits.Static, [Nothing], LoadField, Field(used, "read"));
        Method(used, "Uncalled", MethodTraits.Static, [Nothing], LoadField, Field(used, "unread"), Box, unused);

        var types = _program.LinkAndRead(Call, called);

        Assert.Equal(["Program", "Used"], types.Keys.Order());
        Assert.Equal(("Called", "read"), (types["Used"].Methods.Single().Name, types["Used"].Fields.Single().Name));
        Assert.True(types["Used"].Assembly.IsCoreLibrary);
    }

    [Fact]
    public void What_only_the_runtime_calls_is_kept_but_nothing_is_finalized()
    {
        var (parent, child) = (_program.Class("Parent"), _program.Class("Child"));
        child.Base = parent;
        var run = Method(parent, "Run", MethodTraits.Virtual, [Nothing]);
        Method(child, "Run", MethodTraits.Virtual, [Nothing]);
        Method(child, "Rest", MethodTraits.Virtual, [Nothing]);
        Method(child, "IJob.Run", MethodTraits.Virtual | MethodTraits.Private, [Nothing]);
        child.Flags = HasFinalizer;
        var create = Method(child, "Create", MethodTraits.Constructor, [Nothing]);
        Method(child, "Prepare", MethodTraits.Static | MethodTraits.StaticConstructor, [Nothing]);

        var types = _program.LinkAndRead(NewObject, create, CallVirtual, run);

        Assert.Equal(["Run", "IJob.Run", "Create", "Prepare"], types["Child"].Methods.Select(method => method.Name));
        Assert.Equal(0, types["Child"].Flags);
    }

    [Fact]
    public void A_class_of_which_no_object_is_made_keeps_nothing_else_alive()
    {
        var (client, helper) = (_program.Class("Client"), _program.Class("Helper"));
        var notify = Method(client, "Notify", MethodTraits.None, [Nothing], Box, helper);

        var types = _program.LinkAndRead(CallVirtual, notify);

        Assert.Equal(["Client", "Program"], types.Keys.Order());
        Assert.Equal([0x14, 0x7A], types["Client"].Methods.Single().Code);
    }

    [Fact]
    public void An_omitted_method_does_nothing_and_a_misspelt_one_stops_the_build()
    {
        var scan = Method(_program.Class("Radio"), "Scan", MethodTraits.Static, [Nothing], Box, _program.Class("Scanner"));
        var tidy = Method(scan.Owner, "Tidy", MethodTraits.Static, [Number, Number], Call, scan);
        _program.Omitted = ["Radio.Scan", "Radio.Tidy=argument"];

        var types = _program.LinkAndRead(Call, scan, Call, tidy);
        Assert.Equal(["Program", "Radio"], types.Keys.Order());
        Assert.Equal(["2A", "022A"], types["Radio"].Methods.Select(method => Convert.ToHexString(method.Code)));

        var other = new SampleProgram { Omitted = ["Radio.Scam"] };
        Assert.StartsWith("Radio.Scam cannot be omitted", Assert.Throws<InvalidDataException>(() => other.Link()).Message);
    }

    [Fact]
    public void Only_the_constructor_of_ArrayList_is_changed_to_make_no_room()
    {
        EmptyLists.Shrink(_program.Core);

        var changed = _program.Core.Methods.Zip(new SampleProgram().Core.Methods)
            .Single(pair => !pair.First.Code.AsSpan().SequenceEqual(pair.Second.Code)).First;
        Assert.Equal((BuiltInArrayList, 1), (changed.Owner.Name, changed.Signature.Length));
    }

    [Fact]
    public void No_method_is_left_for_the_interpreter_to_run_in_its_callers_frame()
    {
        var methods = AssemblyReader.ReadAll(_program.Link())[0].Methods.Where(method => method.Code is not null);

        // The condition of CLR_RT_StackFrame::PushInline.
        Assert.DoesNotContain(methods, method => (method.Traits & ~MethodTraits.HasExceptionHandlers) < MethodTraits.Constructor);
    }

    [Fact]
    public void A_call_of_an_automatic_property_becomes_a_field_access()
    {
        var box = _program.Class("Box");
        var getter = Method(box, "get_Size", MethodTraits.None, [Number], LoadThis, LoadField, Field(box, "size"));

        var types = _program.LinkAndRead(CallVirtual, getter);

        var main = types["Program"].Methods.Single();
        Assert.Empty(types["Box"].Methods);
        Assert.Equal((LoadField, types["Box"].Fields.Single()), (main.Code[0], main.Operands.Single().Target));
    }

    [Fact]
    public void An_enum_becomes_its_number_unless_it_is_boxed_or_tells_overloads_apart()
    {
        var (plain, boxed, telling) = (_program.Enum("Plain"), _program.Enum("Boxed"), _program.Enum("Telling"));
        var api = _program.Class("Api");
        var take = Method(api, "Take", MethodTraits.Static, [plain, boxed], Box, boxed.Named);
        var setEnum = Method(api, "Set", MethodTraits.Static, [Nothing, telling]);
        var setNumber = Method(api, "Set", MethodTraits.Static, [Nothing, Number]);

        var types = _program.LinkAndRead(Call, take, Call, setEnum, Call, setNumber);

        Assert.Equal(["Api", "Boxed", "Program", "Telling"], types.Keys.Order());
        Assert.Equal(Number, types["Api"].Methods[0].Signature[0]);
    }

    [Fact]
    public void A_program_too_large_for_the_library_is_split_and_still_finds_its_other_part()
    {
        var tables = _program.Class("Tables");
        tables.Fields.Add(new PeField(tables, "squares", 0x10) { Type = Number, Data = [1, 4, 9] });
        var chain = Enumerable.Range(0, 20).Aggregate(
            Method(tables, "Last", MethodTraits.Static, [Nothing]),
            (next, link) => Method(tables, $"Link{link}", MethodTraits.Static, [Nothing], Call, next));
        var large = _program.Class("Large");
        var steps = Enumerable.Range(0, 250)
            .Select(step => Method(large, $"Step{step}", MethodTraits.Static, [Nothing], LoadHandle, tables.Fields[0]));

        var types = _program.LinkAndRead([Call, chain, .. steps.SelectMany(step => new object[] { Call, step })]);

        Assert.Equal((true, false), (types["Tables"].Assembly.IsCoreLibrary, types["Large"].Assembly.IsCoreLibrary));
        Assert.Equal([1, 4, 9], ((PeField)types["Large"].Methods[^1].Operands[0].Target).Data);
    }

    [Theory]
    [InlineData(true, "System.Device.Gpio Events App")]
    [InlineData(false, "Events System.Device.Gpio App")]
    public void The_pin_library_loads_first_if_its_static_constructors_will_still_run(bool eventsHaveOne, string expected)
    {
        string[] names = ["App", LoadOrder.Gpio, "Events"];
        var assemblies = names.Select(name => new PeAssembly(name, name, [])).ToList();
        assemblies.ForEach(assembly => assembly.Types.Add(new PeType(assembly, "", "Only")));
        assemblies[0].Types[0].Base = assemblies[1].Types[0];
        assemblies[1].Types[0].Base = assemblies[2].Types[0];
        Method(assemblies[2].Types[0], "Prepare", eventsHaveOne ? MethodTraits.StaticConstructor : MethodTraits.Static, [Nothing]);

        Assert.Equal(expected, string.Join(' ', LoadOrder.Of(assemblies).Select(assembly => assembly.Name)));
    }

    [Fact]
    public void A_missing_library_or_Main_is_named()
    {
        var large = _program.Class("Large");
        var steps = Enumerable.Range(0, 250).Select(step => Method(large, $"Step{step}", MethodTraits.Static, [Nothing]));
        var application = _program.Link([.. steps.SelectMany(step => new object[] { Call, step })])[^1];

        Assert.StartsWith("Sample.pe needs", Assert.Throws<InvalidDataException>(() => ImageLinker.Link([application], [])).Message);
        Assert.Contains("one Main", Assert.Throws<InvalidDataException>(() => ImageLinker.Link([CoreFile], [])).Message);
    }

    [Fact]
    public void The_image_erases_what_a_longer_one_left_in_the_partition()
    {
        byte[] image = ImageLinker.Join([CoreFile]);

        Assert.Equal(CoreFile.Bytes, image[..CoreFile.Bytes.Length]);
        Assert.Equal((512 * 1024, false), (image.Length, image.AsSpan(CoreFile.Bytes.Length).ContainsAnyExcept((byte)0xFF)));
    }

    private static string Name(PeMethod method) => $"{method.Owner.Name}.{method.Name}/{method.Signature.Length}";

    private static string Describe(PeMethod method)
    {
        var uses = method.Signature.Concat(method.Locals).Select(use => $"{use.Modifiers}{use.Element}{use.Named?.Name}");
        var operands = method.Operands.Select(operand => $"{operand.Offset}{operand.Type?.Name}{operand.Target as string}");
        return $"{method.Slot} {Name(method)} {method.Traits} {method.Frame} {method.Code?.Length} {string.Concat([.. uses, .. operands])}";
    }
}

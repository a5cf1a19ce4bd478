using System.Reflection;
using System.Runtime.Loader;
using EegEdge.Core.Dsp;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace EegEdge.Core.Tests;

/// <summary>Runs a copy of the core in which every sum, product and narrowing to int throws when it overflows.</summary>
public class OverflowTests
{
    private const int FullScale = Units.LargestCode;

    private static readonly Assembly CheckedCore = LoadChecked();

    public static TheoryData<string, int> Configurations => new() { { "Db2", 250 }, { "Db2", 200 }, { "Haar", 250 }, { "Haar", 200 } };

    [Theory]
    [MemberData(nameof(Configurations))]
    public void Full_scale_input_overflows_nothing(string wavelet, int rate)
    {
        var settings = new FrontEndSettings(FrontEnd.Both, Enum.Parse<Wavelet>(wavelet), ThresholdRule.Sqtwolog, ThresholdMode.Hard);
        dynamic model = Call(typeof(Model), nameof(Model.Load), SyntheticModel.Create(["A-B"], settings).ToBytes());
        dynamic montage = Call(typeof(Montage), nameof(Montage.Resolve), new[] { "A-B" }, new[] { "A", "B" }, new[] { 3, 6 }, "");
        dynamic pipeline = Activator.CreateInstance(Checked(typeof(Pipeline)), model, montage, 9, rate);

        var signals = HostileSignals().ToList();
        foreach (var signal in signals)
        {
            for (int n = 0; n < 4 * rate; n++)
            {
                // The two electrodes swing against each other, which doubles the range.
                int code = signal(n);
                pipeline.AddFrame(Rig.Frame([code, ~code]));
                while ((int)pipeline.Step() != (int)StepResult.Idle)
                {
                }
            }
        }

        Assert.Equal((2 * signals.Count) - 1, (int)pipeline.Report.Index);
    }

    [Fact]
    public void The_checked_copy_does_catch_an_overflow()
    {
        object level = Activator.CreateInstance(Checked(typeof(Db2Level)), 0, 1, 0, new int[1]);
        var split = level.GetType().GetMethod(nameof(Db2Level.Split)).CreateDelegate<Action<int[], int[], int[]>>(level);
        Assert.Throws<OverflowException>(() => split(new int[WaveletLevel.StateLength], [1 << 22, 1 << 22], new int[1]));
    }

    private static IEnumerable<Func<int, int>> HostileSignals()
    {
        var random = new Random(7);

        // The smaller sizes stay just below saturation, so that the later stages and the classifier see their largest input.
        foreach (int size in new[] { FullScale, FullScale / 160, FullScale / 100 })
        {
            yield return _ => random.Next(2) == 0 ? size : ~size;
            foreach (int halfPeriod in new[] { 1, 2, 3, 4, 5, 7, 10, 16, 25, 40, 100, 400 })
            {
                yield return n => n / halfPeriod % 2 == 0 ? size : ~size;
            }
        }
    }

    private static Type Checked(Type type) => CheckedCore.GetType(type.FullName);

    private static object Call(Type type, string method, params object[] arguments) =>
        Checked(type).GetMethod(method).Invoke(null, arguments);

    private static Assembly LoadChecked()
    {
        using var module = ModuleDefinition.ReadModule(typeof(Pipeline).Assembly.Location);

        // The decoder exchanges bytes with a product that is meant to wrap. MontageTests hold it exact.
        var types = module.GetTypes().Where(type => type.Name != nameof(Acquisition.DerivationDecoder));
        var methods = types.SelectMany(type => type.Methods).Where(method => method.HasBody);
        foreach (var instruction in methods.SelectMany(method => method.Body.Instructions))
        {
            instruction.OpCode = instruction.OpCode.Code switch
            {
                Code.Add => OpCodes.Add_Ovf,
                Code.Sub => OpCodes.Sub_Ovf,
                Code.Mul => OpCodes.Mul_Ovf,
                Code.Conv_I4 => OpCodes.Conv_Ovf_I4,
                _ => instruction.OpCode,
            };
        }

        using var image = new MemoryStream();
        module.Write(image);
        image.Position = 0;
        return new AssemblyLoadContext("checked").LoadFromStream(image);
    }
}

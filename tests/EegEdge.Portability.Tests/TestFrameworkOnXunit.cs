// Lets xunit run the board's tests, firmware/EegEdge.Esp32.Tests, unchanged.
namespace nanoFramework.TestFramework;

[AttributeUsage(AttributeTargets.Class)]
internal sealed class TestClassAttribute : Attribute;

internal sealed class TestMethodAttribute : FactAttribute;

internal static class Assert
{
    public static void AreEqual(int expected, int actual) => Xunit.Assert.Equal(expected, actual);

    public static void IsTrue(bool condition, string message) => Xunit.Assert.True(condition, message);
}

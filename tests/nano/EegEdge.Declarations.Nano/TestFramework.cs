using System;

namespace nanoFramework.TestFramework;

public class TestClassAttribute : Attribute;

public class TestMethodAttribute : Attribute;

public sealed class Assert
{
    public static extern void AreEqual(int expected, int actual, string message = "");

    public static extern void IsTrue(bool condition, string message = "");
}

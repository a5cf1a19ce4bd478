using EegEdge.Core;
using EegEdge.Protocol;
using nanoFramework.TestFramework;
using Assert = nanoFramework.TestFramework.Assert;

namespace EegEdge.Esp32.Tests;

/// <summary>The checksums that guard models, flash and the link give their standards' check values for "123456789".</summary>
[TestClass]
public sealed class PublishedValueTests
{
    [TestMethod]
    public void Crc32IsThatOfZip() => Assert.AreEqual(unchecked((int)0xCBF43926), Crc32.Append(0, Digits(), 0, 9));

    [TestMethod]
    public void Crc16IsCcittFalse() => Assert.AreEqual(0x29B1, Crc16.Update(Crc16.Initial, Digits(), 0, 9));

    private static byte[] Digits() => new byte[] { 0x31, 0x32, 0x33, 0x34, 0x35, 0x36, 0x37, 0x38, 0x39 };
}

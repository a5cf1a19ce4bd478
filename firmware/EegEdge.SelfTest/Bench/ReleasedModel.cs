using System;

namespace EegEdge.SelfTest.Bench;

/// <summary>The model that was built into release 0.1.0, in version 1 of the format.</summary>
internal static class ReleasedModel
{
    public static byte[] Bytes() => Convert.FromBase64String(
        "RUVHTQEABAVGNy1UNwVUNy1QNwVGOC1UOAVUOC1QOAEBAQFZaQEAsJQGAIsDAAAAAwAAJQEAAE4dAAAAcgYACAAMGAABExcBFBUWGAvRBn8Cof5j/8/9J/8iALv+" +
        "ewRnBG/++f/U/PL+LQAR/ir61QCPAUcH9vwb/8YAGv/e+88BugHRCKv7w/5LAXL+0wX6/00AxPx/Axf/Qf8kAXT7rgC1AOD7SAW4/uj+oAGW/v4A7v/M994I2f89" +
        "AdH+6v94AeX/NPVhC/r/7wHP/nD4ewJwAAEA+P+Y/6T/eAHqCbsCrf/++5QCZv9C/9YBHv2V/Nf/Df89ASb/8v7x/gYHz/oy/3L9cQHh/i7+G/4RBKb+lv+8/pb/" +
        "gv7vADIBkABj/sn/XQCQ/rv+jgGsATb/1/4DACsDXf3v/0sD6P9sAzf+Of9d/RcBVgCfBDMBa/+c/sr/JfgUB8gAegDKAY8BMQL7/1cK//Un/70B7P33AGUB0/8+" +
        "+UEGFf84AGX+DP/H/ZMATArU9RkBQf+cAswFgQB9/jz7Yf5bADoAsv+Z+xD+UgJjAjoCYf/qAPP/TP5A/SAA2f8dABUBnP8g/s8CFwU4AGP/ff95/hYADwNn////" +
        "SQMAAGn9//8JAQAAvv3//40BAADu/v//jf7///T///+E////JwAAAE////8gAJgAUgDp/yEAJwACAA4ACQD+/wgAAgBAALD/DwDZ/zUA4P/w/woA//8DAAEA//+W" +
        "/6H/MgDY/6z/4/8cAAAACwABAAUAAACq/2P/VwByALv/9/8BAPX/EgAGAPz/AABJ/wsAQAAnAAIAAQD8//z/8/////f/CQA5APv/5P/x/xsALwAYAPz/AwAFAAMA" +
        "AgANAAEAPAC//+3/GQACABsAAwADAAIAAwALAHj/6f8qAA0AHgD2/wMA+//8/wIA/P/DANz/9v8CAB4A9v/k//D/AgDx//n/+/+x/+z/HAAMAAwAEgAFAAMA9v8B" +
        "AP//AgB2AB4AQADj//b/8v8NAPr/+P8EAAEAAQDd/xEA3f/S/yQA+P8CAPP/AQD+//3/AABQ/yMAzf/G/w4Azf8KAPj//f8BAPj/AgBiALb/qf8SAO//LgDx//X/" +
        "8P/8/wIAAgAYATIAKgAPAO3/zf/p/9j/8P8CAPn/BgCsAKQAsP+XANP/uv8MAGEACgACAAUAAwCp/4j/6//X/w0A6/8BABAA/v8FAAMAAQAEAHcA1f8ZAO7/EwAo" +
        "AAIA+v8HAPv///9P/5L/aQB/AEcABAAIAP//5f8JAAQABwDC/z3/ywBfAKf+f//O/9T/BgDz/+n/3f94/2MA5//0/+//BQDo//T//v/+//////+K/13/z//m/3j/" +
        "r//0//D/BwDt/wIA9f8UAFoAnv9iAAoAr/8tAEEAFQD5/wEABACT/+IAEgAMAOz/GwDf//z/BQD///3/+f+TDABADADF/f8U//+Y+P8h+/9UFgC9+P8OCAA5AwAq" +
        "AwBS9P/C9/+I8v/vBwCd/v8h/f/LAwCGAwA+//+tBgBU/P9N9v9O9/+z/f//AwJU/P//PAAAACQEAAAMCAAA3AU6Gw9c");
}

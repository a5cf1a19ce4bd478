using System;

namespace EegEdge.Core;

/// <summary>The bytes are not a model that this version can run. The message says why.</summary>
public sealed class ModelFormatException(string message) : Exception(message);

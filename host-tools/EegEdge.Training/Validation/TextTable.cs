namespace EegEdge.Training.Validation;

/// <summary>A table of plain text, with a line that says how to read it.</summary>
public sealed record TextTable(string Title, string Note, string[] Headings, string[][] Rows);

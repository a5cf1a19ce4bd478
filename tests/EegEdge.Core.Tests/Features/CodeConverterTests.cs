using System.Text;
using EegEdge.Core.Features;

namespace EegEdge.Core.Tests.Features;

public class CodeConverterTests
{
    [Fact]
    public void Overlapping_ranges_go_to_the_higher_level() => Assert.Equal("XUUUUUU", Encode(3.4, 0, 0, 0, 0, 0, 0).Word);

    [Fact]
    public void The_papers_example_word_has_its_fitness()
    {
        var (word, fitness) = Encode(20, 5, 7, 5, 2, 5, 0.8);
        Assert.Equal("ZZYXWZZ", word);
        Assert.Equal(0.41935, fitness / 186.0, 5);
    }

    [Theory]
    [InlineData('U', 'W', new[] { 0.7, 0.15, 1, 1, 1, 0.15, 0.025 })]
    [InlineData('W', 'X', new[] { 2.9, 0.4, 3, 4, 4, 0.4, 0.09 })]
    [InlineData('X', 'Y', new[] { 7.6, 1.6, 6, 7, 7, 1.8, 0.28 })]
    [InlineData('Y', 'Z', new[] { 9.2, 3.8, 12, 15, 10, 3.6, 0.54 })]
    public void Each_letter_begins_at_the_lower_edge_of_Table_1(char below, char letter, double[] edges)
    {
        Assert.Equal(new string(letter, 7), Encode(edges).Word);
        Assert.Equal(new string(below, 7), Encode([.. edges.Select(edge => edge - 0.001)]).Word);
    }

    private static (string Word, int Fitness) Encode(params double[] normalised)
    {
        byte[] letters = new byte[7];
        var converter = new CodeConverter([.. Enumerable.Repeat(1000 * CodeConverter.ScaleOne, 7)]);
        int fitness = converter.Encode([.. normalised.Select(value => (int)Math.Round(1000 * value))], 0, letters, 0);
        return (Encoding.ASCII.GetString(letters), fitness);
    }
}

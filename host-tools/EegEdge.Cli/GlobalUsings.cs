global using EegEdge.Cli.Options;

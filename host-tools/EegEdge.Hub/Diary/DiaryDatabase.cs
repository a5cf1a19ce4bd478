using Microsoft.Data.Sqlite;

namespace EegEdge.Hub.Diary;

/// <summary>The diary's SQLite file. Times are Unix milliseconds. Every failure is an <see cref="IOException"/>.</summary>
/// <remarks>It uses a rollback journal, because a write-ahead log cannot even be read on a full disk.</remarks>
internal sealed class DiaryDatabase(string path)
{
    public const int Version = 1;

    private const int Corrupt = 11;
    private const int NotADatabase = 26;
    private const string Columns = "id, kind, start, end, eeg_at, uptime, dated, detail, prolonged, unanswered, verdict, note";

    private const string Schema = """
        CREATE TABLE events (
            id INTEGER PRIMARY KEY, kind TEXT NOT NULL, start INTEGER NOT NULL, end INTEGER, eeg_at REAL NOT NULL, uptime INTEGER,
            dated INTEGER NOT NULL, detail TEXT NOT NULL, prolonged INTEGER NOT NULL, unanswered INTEGER NOT NULL,
            verdict TEXT, note TEXT NOT NULL);
        CREATE TABLE coverage (quarter INTEGER PRIMARY KEY, judged_seconds REAL NOT NULL, unjudged_seconds REAL NOT NULL);
        """;

    public string Path => path;

    public static bool IsDamage(IOException failure) =>
        failure.InnerException is SqliteException { SqliteErrorCode: Corrupt or NotADatabase };

    public List<DiaryEvent> ReadEvents() => Read($"SELECT {Columns} FROM events ORDER BY id", [], row =>
        new DiaryEvent(Enum.Parse<DiaryKind>(row.GetString(1), ignoreCase: true), TimeIn(row, 2), row.GetDouble(4))
        {
            Id = row.GetInt64(0),
            End = row.IsDBNull(3) ? null : TimeIn(row, 3),
            Uptime = row.IsDBNull(5) ? null : row.GetInt64(5),
            IsDated = row.GetBoolean(6),
            Detail = row.GetString(7),
            IsProlonged = row.GetBoolean(8),
            IsUnanswered = row.GetBoolean(9),
            Verdict = row.IsDBNull(10) ? null : Enum.Parse<EventVerdict>(row.GetString(10), ignoreCase: true),
            Note = row.GetString(11),
        });

    public List<Coverage> ReadCoverage(long firstQuarter, long endQuarter) => Read(
        "SELECT quarter, judged_seconds, unjudged_seconds FROM coverage WHERE quarter >= $0 AND quarter < $1",
        [firstQuarter, endQuarter],
        row => new Coverage(row.GetInt64(0), row.GetDouble(1), row.GetDouble(2)));

    /// <summary>Stores the events and adds the coverage to what is there, all or nothing.</summary>
    public void Write(IEnumerable<DiaryEvent> events, IEnumerable<Coverage> coverage) => Use(database =>
    {
        using var transaction = database.BeginTransaction();
        if (VersionOf(database) == 0)
        {
            Execute(database, $"{Schema} PRAGMA user_version = {Version};", []);
        }

        foreach (var item in events)
        {
            Execute(database, $"REPLACE INTO events ({Columns}) VALUES ($0, $1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11)",
            [
                item.Id, item.Kind.ToString().ToLowerInvariant(), item.Start.ToUnixTimeMilliseconds(), item.End?.ToUnixTimeMilliseconds(),
                item.EegAt, item.Uptime, item.IsDated, item.Detail, item.IsProlonged, item.IsUnanswered,
                item.Verdict?.ToString().ToLowerInvariant(), item.Note,
            ]);
        }

        foreach (var part in coverage)
        {
            const string Add = """
                INSERT INTO coverage VALUES ($0, $1, $2)
                ON CONFLICT DO UPDATE SET judged_seconds = judged_seconds + $1, unjudged_seconds = unjudged_seconds + $2
                """;
            Execute(database, Add, [part.Quarter, part.JudgedSeconds, part.UnjudgedSeconds]);
        }

        transaction.Commit();
    });

    private static DateTimeOffset TimeIn(SqliteDataReader row, int column) => DateTimeOffset.FromUnixTimeMilliseconds(row.GetInt64(column));

    private static SqliteCommand Prepare(SqliteConnection database, string sql, object?[] values)
    {
        var command = database.CreateCommand();
        command.CommandText = sql;
        command.Parameters.AddRange(values.Select((value, index) => new SqliteParameter($"${index}", value ?? DBNull.Value)));
        return command;
    }

    private static object? Execute(SqliteConnection database, string sql, object?[] values)
    {
        using var command = Prepare(database, sql, values);
        return command.ExecuteScalar();
    }

    private long VersionOf(SqliteConnection database)
    {
        long version = (long)Execute(database, "PRAGMA user_version", [])!;
        return version <= Version
            ? version
            : throw new InvalidDataException($"{path} is a diary of version {version}, and this eegedge reads {Version}; update eegedge.");
    }

    private List<T> Read<T>(string sql, object?[] values, Func<SqliteDataReader, T> convert)
    {
        var results = new List<T>();
        Use(database =>
        {
            if (VersionOf(database) == 0)
            {
                return;
            }

            using var command = Prepare(database, sql, values);
            using var rows = command.ExecuteReader();
            while (rows.Read())
            {
                results.Add(convert(rows));
            }
        });
        return results;
    }

    private void Use(Action<SqliteConnection> work)
    {
        try
        {
            HubFolder.Reserve(path);
            var settings = new SqliteConnectionStringBuilder { DataSource = path, Pooling = false, DefaultTimeout = 2 };
            using var database = new SqliteConnection(settings.ToString());
            database.Open();
            work(database);
        }
        catch (Exception failure) when (failure is SqliteException or UnauthorizedAccessException)
        {
            throw new IOException($"{path} cannot be used ({failure.Message.TrimEnd('.')}); check the disk and its free space.", failure);
        }
    }
}

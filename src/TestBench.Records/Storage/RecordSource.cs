using Microsoft.Data.Sqlite;
using TestBench.Core.Diagnostics;

namespace TestBench.Records.Storage;

/// <summary>
/// Read-only access to a record, wherever it lies. A connection lasts for one piece of work, so that readers serve
/// any thread and never keep a writer from closing its record into a single file.
/// </summary>
internal sealed class RecordSource : IDisposable
{
    private const int ReadOnlyError = 8;
    private const int CannotOpenError = 14;
    private const int NotADatabaseError = 26;

    private static readonly string[] Suffixes = ["", "-wal"];

    private readonly string source;
    private readonly DirectoryInfo? copy;

    private RecordSource(string path, string source, DirectoryInfo? copy = null) =>
        (Path, this.source, this.copy) = (path, source, copy);

    public string Path { get; }

    public static RecordSource Open(string path)
    {
        if (!File.Exists(path))
        {
            throw new InputException(new SourcePlace(path), "there is no such record", "give the .tbrun file of a run");
        }

        var fullPath = System.IO.Path.GetFullPath(path);
        try
        {
            try
            {
                return new RecordSource(path, fullPath).Checked();
            }
            catch (SqliteException error) when (error.SqliteErrorCode is ReadOnlyError or CannotOpenError)
            {
                return CopyOf(path, fullPath).Checked();
            }
        }
        catch (SqliteException error)
        {
            throw error.SqliteErrorCode == NotADatabaseError
                ? RecordFormat.NotARecord(path)
                : RecordFormat.Damaged(path, error.Message);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                new SourcePlace(path), $"the record cannot be read ({error.Message})", "check its permissions");
        }
    }

    public T Read<T>(Func<SqliteConnection, T> read) => Decode(() =>
    {
        using var connection = Connect();
        return read(connection);
    });

    /// <summary>Reads one state of a record that may be growing.</summary>
    public T ReadSnapshot<T>(Func<SqliteConnection, T> read) => Read(connection =>
    {
        connection.Execute("BEGIN");
        return read(connection);
    });

    /// <summary>Does work on the record's bytes, and reports its failure as damage to the record.</summary>
    public T Decode<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (RecordFormat.IsDamage(error))
        {
            throw RecordFormat.Damaged(Path, error.Message);
        }
    }

    public SqliteConnection Connect() => RecordFormat.Connect(source, SqliteOpenMode.ReadOnly);

    public void Dispose()
    {
        if (copy is not null && Directory.Exists(copy.FullName))
        {
            copy.Delete(recursive: true);
        }
    }

    // SQLite reads a record that was never closed only where it can keep an index of the log beside it.
    private static RecordSource CopyOf(string path, string fullPath)
    {
        var folder = Directory.CreateTempSubdirectory("testbench-");
        var target = System.IO.Path.Combine(folder.FullName, "record");
        try
        {
            foreach (var suffix in Suffixes.Where(suffix => File.Exists(fullPath + suffix)))
            {
                using var from = File.OpenRead(fullPath + suffix);
                using var to = File.Create(target + suffix);
                from.CopyTo(to);
            }
        }
        catch
        {
            folder.Delete(recursive: true);
            throw;
        }

        return new RecordSource(path, target, folder);
    }

    private RecordSource Checked()
    {
        try
        {
            using var connection = Connect();
            RecordFormat.Require(connection, Path);
            return this;
        }
        catch
        {
            Dispose();
            throw;
        }
    }
}

using System.Text;
using System.Text.Json.Serialization;
using EegEdge.Core;
using EegEdge.Hub.Diary;
using EegEdge.Hub.Eeg;
using EegEdge.Training;

namespace EegEdge.Hub.Learning;

/// <summary>An adapted model, and how it and the present one fare on events that it was not fitted on.</summary>
/// <param name="Replaces">The checksum of the model that it was adapted from and compared with.</param>
internal sealed record CandidateModel(
    [property: JsonIgnore] Model Model, string Replaces, int FittedEvents, int TestedEvents, ModelTally Present, ModelTally Adapted)
{
    public string Checksum => ModelShelf.ChecksumOf(Model);

    public IEnumerable<string> Cautions
    {
        get
        {
            if (Checksum == Replaces)
            {
                yield return "The verdicts gave no reason to change the model.";
            }

            if (Adapted.SeizuresFound < Present.SeizuresFound)
            {
                yield return "The new model misses a seizure that the present one finds.";
            }

            if (Adapted.FalseAlarms > Present.FalseAlarms)
            {
                yield return "The new model raises more false alarms.";
            }

            yield return Present.Seizures == 0
                ? "There was no confirmed seizure to try it on, so nobody knows whether it still finds them."
                : "These are few events, and mostly those that the present model noticed. They cannot show that a model is safe.";
        }
    }
}

/// <summary>Adapts a model to the verdicts in the diary.</summary>
internal sealed class Learner(HubFolder folder, Housekeeper housekeeper, EventDiary diary)
{
    public CandidateModel Adapt(Model present, CancellationToken cancellation)
    {
        var split = ClipSplit.Of(housekeeper.TrainingSet.Update(diary.Events, housekeeper.WrittenUntil));
        if (split.FittedEvents == 0 || split.TestedEvents == 0)
        {
            throw new InvalidDataException(
                "Learning needs at least two events with a verdict and EEG, one to learn from and one to try; judge more in the diary.");
        }

        // It works on copies, because a new verdict or the cap may take a clip away meanwhile.
        string work = Path.Combine(folder.Models, "work");
        Clear(work);
        try
        {
            var adapted = Adaptation.Run(present, Stage(split.Fitted, work, "fitted.csv"), cancellation).Model;
            var tallies = Adaptation.Compare([present, adapted], Stage(split.Tested, work, "tested.csv"), cancellation);
            return new(adapted, ModelShelf.ChecksumOf(present), split.FittedEvents, split.TestedEvents, tallies[0], tallies[1]);
        }
        finally
        {
            Clear(work);
        }
    }

    private static void Clear(string work)
    {
        if (Directory.Exists(work))
        {
            Directory.Delete(work, recursive: true);
        }
    }

    private static string Stage(List<LabelledClip> clips, string work, string name)
    {
        HubFolder.CreateFolder(work);
        var copies = clips.ConvertAll(clip =>
        {
            string path = Path.Combine(work, Path.GetFileName(clip.File.Path));
            File.Copy(clip.File.Path, path);
            return clip with { File = clip.File with { Path = path } };
        });
        string manifest = Path.Combine(work, name);
        HubFolder.Write(manifest, Encoding.UTF8.GetBytes(TrainingSet.ManifestOf(copies, work)));
        return manifest;
    }
}

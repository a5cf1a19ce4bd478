namespace EegEdge.Recordings.Labels;

/// <summary>The words of clinicians' notes that <see cref="SeizureWords"/> knows, in lower case.</summary>
internal static class SeizureVocabulary
{
    /// <summary>English, and the seizure types of the Temple University corpus.</summary>
    public static readonly HashSet<string> Seizure = Words(
        "seizure seizures seiz sz szs ictal convulsion convulsions epilepticus gtc gtcs fbtc fbtcs " +
        "fnsz gnsz spsz cpsz absz tnsz cnsz tcsz atsz mysz");

    public static readonly HashSet<string> ForeignSeizure = Words("crise crisis crisi anfall aanval");

    public static readonly HashSet<string> Onset = Words(
        "onset ons start starts started starting begin begins began beginning début debut inizio inicio início beginn");

    public static readonly HashSet<string> End = Words(
        "end ends ended ending offset stop stops stopped stopping ceased ceases resolved resolves terminated terminates termination " +
        "finished devolution fin fim ende einde");

    /// <summary>These end a seizure only as a phrase's last word: "seizure over", but not "seizure over the left temple".</summary>
    public static readonly HashSet<string> FinalEnd = Words("over off done");

    /// <summary>Makes a mark a seizure's without the word: "electrographic end".</summary>
    public static readonly HashSet<string> Clinical = Words("electrographic electrographical electroclinical clinical clin definite");

    /// <summary>Says nothing of what a mark is. Some recorders put Z before a reviewer's note.</summary>
    public static readonly HashSet<string> Filler = Words(
        "z comment eeg ieeg ecog event activity pattern signs the is has appears now here electrical electric possible poss probable " +
        "likely approx first earliest");

    public static readonly HashSet<string> Place = Words(
        "l r lt rt left right bilateral temporal temp frontal parietal occipital central anterior ant posterior post mesial lateral " +
        "hemisphere lobe region fz cz pz");

    public static readonly HashSet<string> Preposition = Words(
        "with without w at in on over from during while then and of by to after since following near around for upon");

    /// <summary>May follow "seizure" in the mark of one. Any other noun there makes it a topic, as in "seizure precautions".</summary>
    public static readonly HashSet<string> Description = Words(
        "type number no n nr a b c d episode cluster period interval segment label mark marker rhythm discharge discharges spread " +
        "spreads continues evolves evolution generalizes generalises propagation build buildup absence aura gtc gtcs cps sps fias fas " +
        "foc gen uo motor non nonmotor aware unaware awareness complex simple secondary brief short long big small mild severe major " +
        "minor unknown again seen cry arm leg head face eye eyes body jerk jerks spasm spasms automatisms sleep awake asleep " +
        "patient pt pb off fine");

    /// <summary>Anywhere before "seizure" in its phrase, these deny it or place it at another time.</summary>
    public static readonly HashSet<string> Denial = Words(
        "no not never none nil neg negative without denies denied deny doubt unlikely false pseudo psychogenic nonepileptic functional " +
        "known history hx ho ro sp rule ruled exclude risk prior previous past last since before after following between during until " +
        "for about regarding re if case against prevent prevention provoke induce awaiting await waiting watch monitor " +
        "discuss discussed discussing explained asked test testing kein keine ohne nach pas sans aucune sin nessuna senza geen");

    /// <summary>Directly before "seizure", these deny it. Further off they do not: "non-motor seizure".</summary>
    public static readonly HashSet<string> DenyingPrefix = Words("non anti pre post inter peri");

    /// <summary>Anywhere after "seizure" in its phrase, these make it a topic.</summary>
    public static readonly HashSet<string> Topic = Words(
        "free like zone denied excluded ruled unlikely none absent not yesterday ago history risk precaution precautions protocol " +
        "medication medications med meds medicine drug drugs monitoring warning training teaching counseling counselling testing " +
        "padding screening tracking prophylactic expected anticipated controlled related threshold test");

    private static HashSet<string> Words(string words) => [.. words.Split(' ')];
}

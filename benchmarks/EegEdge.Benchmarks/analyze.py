"""The other side of the analyze benchmark.

analyze.py write FILE   writes 12 hours of synthetic EEG: 18 channels at 256 Hz
analyze.py run FILE     reads four of them with MNE, resamples with SciPy, and denoises with PyWavelets
"""
import json
import sys
import time

import mne
import numpy as np
import pywt
from scipy import signal

RATE, SECONDS = 256, 12 * 3600
LABELS = (
    "FP1-F7 F7-T7 T7-P7 P7-O1 FP1-F3 F3-C3 C3-P3 P3-O1 FP2-F4 F4-C4 C4-P4 P4-O2 FP2-F8 F8-T8 T8-P8 P8-O2 FZ-CZ CZ-PZ"
).split()


def write(path):
    count = len(LABELS)
    fields = [("0", 8), ("X", 80), ("Synthetic", 80), ("01.01.85", 8), ("00.00.00", 8), (256 * (count + 1), 8), ("", 44)]
    fields += [(SECONDS, 8), (1, 8), (count, 4)] + [(label, 16) for label in LABELS]
    for field in [("", 80), ("uV", 8), (-3276.8, 8), (3276.7, 8), (-32768, 8), (32767, 8), ("", 80), (RATE, 8), ("", 32)]:
        fields += [field] * count
    noise = np.random.default_rng(1).standard_normal((count, 600 * RATE))
    records = (100 * signal.lfilter([1], [1, -0.95], noise)).astype("<i2").reshape(count, -1, RATE).swapaxes(0, 1).tobytes()
    with open(path, "wb") as file:
        file.write("".join(str(value).ljust(width) for value, width in fields).encode("ascii"))
        for _ in range(SECONDS // 600):
            file.write(records)


def run(path):
    raw = mne.io.read_raw_edf(path, include=["F7-T7", "T7-P7", "F8-T8", "T8-P8"], preload=True, verbose="error")
    for channel in raw.get_data():
        bands = pywt.wavedec(signal.resample_poly(channel, 25, 32), "db2", level=4)
        threshold = np.median(np.abs(bands[-1])) / 0.6745 * (0.3936 + 0.1829 * np.log2(400))
        pywt.waverec(bands[:1] + [pywt.threshold(band, threshold, "soft") for band in bands[1:]], "db2")


started = time.perf_counter()
{"write": write, "run": run}[sys.argv[1]](sys.argv[2])
print(json.dumps({"seconds": time.perf_counter() - started}))

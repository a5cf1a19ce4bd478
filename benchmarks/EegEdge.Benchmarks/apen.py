"""The NumPy side of ApenBenchmark. Arguments: a file of doubles, and the number of segments in it."""
import json
import sys
import time

import numpy as np
import pywt

M = 2


def approximate_entropy(x, tolerance):
    # One comparison of all pairs serves both run lengths, as shifted views.
    distances = np.subtract.outer(x, x)
    near = np.abs(distances, out=distances) <= tolerance
    matches, phi = near, []
    for length in range(2, M + 2):
        matches = matches[:-1, :-1] & near[length - 1 :, length - 1 :]
        phi.append(np.log(matches.sum(axis=1, dtype=np.uint16) / len(matches)).mean())
    return phi[-2] - phi[-1]


segments = np.fromfile(sys.argv[1]).reshape(int(sys.argv[2]), -1)
started = time.process_time()
values = [approximate_entropy(band, 0.2 * x.std()) for x in segments for band in pywt.wavedec(x, "db4", level=5)]
print(json.dumps({"cpuSeconds": time.process_time() - started, "values": values}))

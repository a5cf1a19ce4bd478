"""Writes reference.json: what NumPy, SciPy and PyWavelets make of one synthetic signal."""
import json
import pathlib

import numpy as np
import pywt
from scipy import ndimage, signal

RATE = 128
time = np.arange(171) / RATE
x = np.round(30 + 40 * np.sin(2 * np.pi * 7 * time) + 10 * np.random.default_rng(1).standard_normal(time.size), 1)
x[60] += 150
vectors = {"signal": x}

for name in ("haar", "db2", "db4", "sym8"):
    bands = pywt.wavedec(x, name, mode="symmetric", level=3)
    vectors[name] = np.concatenate(bands)
    noise = np.median(np.abs(bands[-1])) / 0.6745
    mode = "hard" if name.startswith("db") else "soft"
    kept = [pywt.threshold(band, noise * np.sqrt(2 * np.log(band.size)), mode) for band in bands[1:]]
    vectors[f"{name} {mode}"] = pywt.waverec([bands[0], *kept], name)[: x.size]

sections = np.vstack([signal.butter(4, edge, kind, fs=RATE, output="sos") for edge, kind in ((0.5, "high"), (32, "low"))])
vectors["band-pass"] = signal.sosfiltfilt(sections, x, padlen=x.size - 1)


def measures(part):
    shares = np.histogram(part, 16)[0] / part.size
    shares = shares[shares > 0]
    return [part.mean(), part.std(ddof=1), np.mean(part**2), -np.sum(shares * np.log2(shares))]


vectors["subband"] = np.ravel([measures(band) for band in pywt.wavedec(vectors["band-pass"], "db2", level=4)])


def dilate(values, shape):
    return ndimage.grey_dilation(values, structure=shape, mode="constant", cval=-np.inf)


def erode(values, shape):
    return ndimage.grey_erosion(values, structure=shape, mode="constant", cval=np.inf)


for name, height in (("flat", 0), ("parabolic", 25)):
    first, second = (-height * np.linspace(-1, 1, 2 * radius + 1) ** 2 for radius in (3, 6))
    open_close = erode(dilate(dilate(erode(x, first), first), second), second)
    close_open = dilate(erode(erode(dilate(x, first), first), second), second)
    vectors[name] = x - (open_close + close_open) / 2

lines = [f'  "{name}": {json.dumps(np.round(values, 11).tolist())}' for name, values in vectors.items()]
pathlib.Path(__file__).with_name("reference.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")

"""Writes kernels.json: synthetic inputs, and what SciPy and PyWavelets make of them in floating point."""
import json
from pathlib import Path

import numpy as np
import pywt
from scipy import ndimage, signal

rng = np.random.default_rng(2026)
vectors = {}


def synthetic(count, rate, size, noise):
    time = np.arange(count) / rate
    tones = sum(np.sin(2 * np.pi * hz * time + hz) / hz**0.5 for hz in (1.5, 4, 9, 21))
    spikes = np.convolve(rng.random(count) < 0.01, signal.windows.triang(9), "same")
    return np.round(size * (tones + 2 * spikes) + noise * rng.standard_normal(count))


def conditioner(rate, comb, middle, pole, gain):
    codes = synthetic(2 * rate, rate, 4000, 300) + 4_000_000
    numerator = np.convolve([1] + [0] * (comb - 1) + [-1], [1, middle, 1])
    filtered = signal.lfilter(numerator, [1, -pole], codes - codes[0]) * gain / 64
    vectors[f"codes{rate}"] = codes
    vectors[f"conditioned{rate}"] = np.interp(np.arange(400) * rate / 200, np.arange(codes.size), filtered)


conditioner(250, 5, -1 / 8, 63 / 64, 1)
conditioner(200, 4, 79 / 128, 251 / 256, 229 / 256)

# Three epochs. A causal transform that starts from rest is PyWavelets' "zero" mode.
samples = vectors["samples"] = synthetic(1200, 200, 500, 120)
for name in ("haar", "db2"):
    a4, d4, d3, d2, d1 = pywt.wavedec(samples, name, "zero", level=4)
    second_epoch = zip((d1, d2, d3, d4, a4), (200, 100, 50, 25, 25))
    vectors[f"{name}.bands"] = [np.abs(band[count : 2 * count]).mean() for band, count in second_epoch]
    vectors[f"{name}.trace"] = pywt.dwt(samples, name, "zero")[0][:600] / np.sqrt(2)
    sigma = np.median(np.abs(d1)) / 0.6745
    for rule, factor in (("sqtwolog", np.sqrt(2 * np.log(400))), ("minimax", 0.3936 + 0.1829 * np.log2(400))):
        vectors[f"{name}.{rule}"] = [sigma * factor]
        kept = [a4] + [pywt.threshold(band, sigma * factor, "soft") for band in (d4, d3, d2)]
        vectors[f"{name}.{rule}.denoised"] = pywt.waverec(kept, name, "zero")[400:580] / np.sqrt(2)
    approximation, detail = pywt.dwt(samples[:200], name, "zero")
    unit = (1 + np.sqrt(3)) / np.sqrt(2) if name == "db2" else np.sqrt(0.5)
    for mode in ("hard", "soft"):
        vectors[f"{name}.{mode}"] = pywt.idwt(approximation, pywt.threshold(detail, 100.5 * unit, mode), name, "zero")[:198]

padded = np.concatenate([np.zeros(40), samples[:400]])
open_close = ndimage.grey_closing(ndimage.grey_opening(padded, 5), 9)
close_open = ndimage.grey_opening(ndimage.grey_closing(padded, 5), 9)
vectors["spiky"] = (padded - (open_close + close_open) / 2)[40:428]

lines = [f'"{name}":{json.dumps([float(f"{v:.1f}") for v in values], separators=(",", ":"))}' for name, values in vectors.items()]
Path(__file__).with_name("kernels.json").write_text("{\n" + ",\n".join(lines).replace(".0,", ",") + "\n}\n")

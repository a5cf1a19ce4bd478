"""Prints what MNE or EDFlib reads from EDF, BDF and BrainVision files, one JSON object a file and reader.

Usage: other_readers.py mne,edflib FILE...
Samples are base64 doubles in the file's own unit (microvolts for BrainVision), and each channel keeps its own rate.
"""
import base64
import ctypes
import ctypes.util
import json
import sys

import mne
import numpy as np


def packed(samples):
    return base64.b64encode(np.asarray(samples, "<f8").tobytes()).decode()


def read_brainvision(path):
    raw = mne.io.read_raw_brainvision(path, verbose="error")
    notes = [note["description"] for note in raw.annotations if not note["description"].startswith("New Segment")]
    return [packed(row) for row in raw.get_data() * 1e6], notes


def read_with_mne(path):
    if path.endswith(".vhdr"):
        return read_brainvision(path)

    def read(**options):
        return mne.io.read_raw(path, stim_channel=None, verbose="error", **options)

    def samples(raw):
        # MNE turns voltages into volts, and keeps the factor that it used.
        return [packed(row) for row in raw.get_data() / raw._raw_extras[0]["units"][:, None]]

    whole = read()
    layout = whole._raw_extras[0]
    if len(set(layout["n_samps"][layout["sel"]])) == 1:
        channels = samples(whole)
    else:
        # Read together, the slower channels would be resampled.
        channels = [samples(read(include=[name]))[0] for name in whole.ch_names]
    return channels, [note["description"] for note in whole.annotations]


class Annotation(ctypes.Structure):
    _fields_ = [("onset", ctypes.c_longlong), ("duration", ctypes.c_longlong), ("duration_text", ctypes.c_char * 16),
                ("text", ctypes.c_char * 1024)]


def read_with_edflib(path):
    edflib = ctypes.CDLL(ctypes.util.find_library("edf"))
    header = (ctypes.c_int * (1 << 20))()
    all_annotations = 2
    if edflib.edfopen_file_readonly(path.encode(), header, all_annotations) != 0:
        sys.exit(f"EDFlib refuses {path} with error {header[1]}")
    handle, signals = header[0], header[2]
    buffer = np.empty(1 << 21)
    pointer = buffer.ctypes.data_as(ctypes.c_void_p)
    channels = [packed(buffer[:edflib.edfread_physical_samples(handle, i, len(buffer), pointer)]) for i in range(signals)]
    texts, note = [], Annotation()
    while edflib.edf_get_annotation(handle, len(texts), ctypes.byref(note)) == 0:
        texts.append(note.text.decode())
    edflib.edfclose_file(handle)
    return channels, texts


for file in sys.argv[2:]:
    for reader in sys.argv[1].split(","):
        channels, annotations = {"mne": read_with_mne, "edflib": read_with_edflib}[reader](file)
        print(json.dumps({"file": file, "reader": reader, "channels": channels, "annotations": annotations}))

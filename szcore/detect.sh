#!/bin/sh
# SzCORE's entry point: reads the recording /data/$INPUT and writes its detections to /output/$OUTPUT.
# Usage: INPUT=a_eeg.edf OUTPUT=a_events.tsv detect.sh [DATA_FOLDER OUTPUT_FOLDER]
set -eu

recording="${1:-/data}/${INPUT:?Set INPUT to the path of a recording in the data folder.}"
events="${2:-/output}/${OUTPUT:?Set OUTPUT to the path of the event file in the output folder.}"

mkdir -p "$(dirname "$events")"
exec eegedge analyze "$recording" --events "$events"

#!/bin/sh
# Stands in for nanoff 2.5.162 on a machine with only .NET 10, and fails as it does. It notes its calls, and keeps what it is handed.
here=$(dirname "$0")
printf '%s|' "$@" >> "$here/calls"; echo >> "$here/calls"

# It targets net8.0 and does not roll forward by itself.
case "$DOTNET_ROLL_FORWARD" in
    Major | LatestMajor) ;;
    *) echo "You must install or update .NET to run this application." >&2; exit 150 ;;
esac

operation=$1 file=$2 verbosity=n version=newest
while [ $# -gt 0 ]; do
    case "$1" in
        -v | --verbosity) verbosity=$2 ;;
        --fwversion) version=$2 ;;
    esac
    shift
done
case "$verbosity" in q* | m*) talks=false ;; *) talks=true ;; esac

# An exit code is its error's number, modulo 256.
case "$operation" in
    --update)
        if [ -e "$here/unplugged" ]; then echo "Error E4000: no answer"; exit 160; fi
        # On a pipe the cursor is in row 0, and Esp32Operations moves it up a row.
        if $talks && [ ! -t 1 ]; then echo "Error E4000: top ('-1') must be a non-negative value."; exit 160; fi
        echo "$version" > "$here/runtime"
        ;;
    --filedeployment)
        # FileDeploymentManager exits with 0 whatever becomes of a file, and mentions an exception only at normal verbosity.
        if [ -e "$here/drive-full" ]; then echo "Error deploying content file a to b"; exit 0; fi
        if [ -e "$here/link-broken" ]; then $talks && echo "Exception deploying content file a to b"; exit 0; fi
        cp "$(dirname "$file")"/* "$here"
        ;;
    --networkdeployment)
        if [ -e "$here/no-wifi" ]; then echo "Cannot find any wireless configuration."; exit 210; fi
        if grep -qi '"WirelessClient":{[^}]*"ConfigurationOption":"Disable"' "$file"; then touch "$here/wifi-is-off"; fi
        ;;
esac
exit 0

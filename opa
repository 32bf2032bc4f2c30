#!/bin/sh
# Runs opa4j from this checkout, and builds it first if its sources have changed. See docs/cli.md.
set -eu

script=$0
while [ -L "$script" ]; do
  link=$(readlink "$script")
  case $link in
    /*) script=$link ;;
    *) script=$(dirname "$script")/$link ;;
  esac
done
home=$(CDPATH='' cd -P -- "$(dirname "$script")" && pwd)

# shellcheck source=tools/cli/src/dist/lib/launch.sh
. "$home/tools/cli/src/dist/lib/launch.sh"
if [ ! -f "$home/tools/cli/target/launcher/compiled" ]; then
  check_java
  "$java" --describe-module jdk.compiler >/dev/null 2>&1 || fail "$java has no compiler. Install a JDK 17 or newer, or point JAVA_HOME at one."
  "$java" -XX:TieredStopAtLevel=1 "$home/tools/cli/src/main/java/io/github/opa4j/cli/launcher/Bootstrap.java" "$home" </dev/null || exit 2
fi
launch "$home/tools/cli/target/launcher/classes" checkout "$@"

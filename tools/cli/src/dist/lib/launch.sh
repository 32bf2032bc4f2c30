# shellcheck shell=sh disable=SC2154
# Starts the command line, for the launchers of a checkout and of the archive. They set:
#   jars      the folder with the class path
#   state     a folder for the class-data archive
#   checkout  opa4j's sources, if they are at hand

say() { printf 'opa: %s\n' "$*" >&2; }
fail() { say "$*"; exit 2; }
has() { command -v "$1" >/dev/null 2>&1; }

# Java cannot open a path with non-ASCII letters under an ASCII locale.
use_utf8() {
  case $(locale charmap 2>/dev/null) in
    ANSI_X3.4-1968 | US-ASCII | '')
      utf8=$(locale -a 2>/dev/null | grep -iE '^(C|en_US)\.utf-?8$' | head -n 1)
      [ -z "$utf8" ] || export LC_ALL="$utf8"
      ;;
  esac
}

find_java() {
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java. Point it at a JDK 17 or newer, or unset it."
  else
    java=$(command -v java) || fail "Java was not found. Install a JDK 17 or newer (Debian: apt-get install default-jdk-headless)."
  fi
  # A class-data archive fits one Java at one class path, and its existence vouches for that Java.
  archive=$state/classes-$({ ls -lL "$java"; echo "$jars"; } | cksum | cut -d ' ' -f 1).jsa
  [ ! -f "$archive" ] || return 0
  version=$("$java" -version 2>&1 | sed -n 's/.* version "\([^"]*\)".*/\1/p' | head -n 1)
  [ -n "$version" ] || fail "$java does not start: $("$java" -version 2>&1 | head -n 3)"
  [ "${version%%[!0-9]*}" -ge 17 ] || fail "$java is Java $version. Install a JDK 17 or newer, or point JAVA_HOME at one."
}

# Keeps the classes that a real run has loaded. A bad call would leave too few.
run_and_archive() {
  "$java" "-XX:ArchiveClassesAtExit=$archive.$$" "$@" &
  child=$!
  trap 'kill "$child" 2>/dev/null' INT TERM HUP
  status=0
  wait "$child" || status=$?
  [ "$status" -le 128 ] || wait "$child" 2>/dev/null || true
  [ "$status" -gt 1 ] || mv -f "$archive.$$" "$archive" 2>/dev/null || true
  rm -f "$archive.$$"
  exit "$status"
}

run_cli() {
  command=${1:-}
  case " $* " in *' --help '* | *' -h '*) command=help ;; esac
  # The optimising compiler pays off only in a server. In a run it takes a core from the browser.
  compiler=-XX:TieredStopAtLevel=1
  [ "$command" != serve ] || compiler=-XX:+TieredCompilation
  set -f
  # shellcheck disable=SC2086 # JAVA_OPTS is a list of words
  set -- "$compiler" -XX:+UseSerialGC -Xlog:disable --enable-native-access=ALL-UNNAMED -Dfile.encoding=UTF-8 \
    ${checkout:+"-Dopa4j.checkout=$checkout"} ${JAVA_OPTS:-} -cp "$jars/*" io.github.opa4j.cli.Main "$@"
  set +f
  [ ! -f "$archive" ] || exec "$java" "-XX:SharedArchiveFile=$archive" "$@"
  # A job in the background cannot read the terminal.
  case " $* " in *' --watch '* | *' --pause-on-failure '* | *opa.pauseOnFailure*) exec "$java" "$@" ;; esac
  case $command in
    run | demo) [ ! -w "$state" ] || ! "$java" -Xshare:on -version >/dev/null 2>&1 || run_and_archive "$@" ;;
  esac
  exec "$java" "$@"
}

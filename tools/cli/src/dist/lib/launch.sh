# shellcheck shell=sh
# Finds Java and starts the launcher with it, for the scripts of a checkout and of the archive.
# All else is in the package io.github.opa4j.cli.launcher, which opa.cmd starts too.
# The scripts set "home" to the checkout, or to the folder with the jars.

fail() { printf 'opa: %s\n' "$*" >&2; exit 2; }

# Java cannot open a path with non-ASCII letters under an ASCII locale.
case $(locale charmap 2>/dev/null) in
  ANSI_X3.4-1968 | US-ASCII | '')
    utf8=$(locale -a 2>/dev/null | grep -iE '^(C|en_US)\.utf-?8$' | head -n 1)
    [ -z "$utf8" ] || export LC_ALL="$utf8"
    ;;
esac

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java. Point it at a JDK 17 or newer, or unset it."
else
  java=$(command -v java) || fail "Java was not found. Install a JDK 17 or newer (Debian: apt-get install default-jdk-headless)."
fi

# In Git Bash and Cygwin, Java knows a folder by another name than the shell.
if command -v cygpath >/dev/null 2>&1; then
  home=$(cygpath -m "$home")
fi

check_java() {
  version=$("$java" -version 2>&1 | sed -n 's/.* version "\([^"]*\)".*/\1/p' | head -n 1)
  [ -n "$version" ] || fail "$java does not start: $("$java" -version 2>&1 | head -n 3)"
  [ "${version%%[!0-9]*}" -ge 17 ] || fail "$java is Java $version. Install a JDK 17 or newer, or point JAVA_HOME at one."
}

# launch CLASSES KIND ARGUMENT... becomes the command that the launcher prints.
launch() {
  classes=$1 kind=$2
  shift 2
  command=$("$java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable -cp "$classes" \
    io.github.opa4j.cli.launcher.Launcher print "$kind" "$home" "$@" </dev/null) || {
    status=$?
    [ "$status" = 1 ] || exit "$status"
    check_java
    fail "The launcher did not start. $command"
  }
  # A JVM may have printed something of its own before that.
  eval "${command##*"#opa4j-command"}"
}

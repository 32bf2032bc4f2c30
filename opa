#!/bin/sh
# Runs opa4j from this checkout, and builds it first if its sources have changed. See docs/cli.md.
set -eu

find_checkout() {
  script=$0
  while [ -L "$script" ]; do
    link=$(readlink "$script")
    case $link in
      /*) script=$link ;;
      *) script=$(dirname "$script")/$link ;;
    esac
  done
  checkout=$(CDPATH='' cd -P -- "$(dirname "$script")" && pwd)
  state=$checkout/tools/cli/target/launcher
  jars=$state/lib
}

find_maven() {
  has mvn || fail "Maven was not found, and it is needed to build opa4j. Install Maven 3.8 or newer (Debian: apt-get install maven)."
}

# Folders count too, since deleting a file changes its folder.
is_built() {
  [ -f "$state/built" ] &&
    [ -z "$(find "$checkout/pom.xml" "$checkout"/*/pom.xml "$checkout"/*/src/main "$checkout"/tools/*/pom.xml \
      "$checkout"/tools/*/src/main -newer "$state/built" | head -n 1)" ]
}

lock_build() {
  mkdir -p "$state" 2>/dev/null || fail "Cannot build opa4j: $checkout is not writable."
  waiting=
  until ln -s "$$" "$state/lock" 2>/dev/null; do
    [ -w "$state" ] || fail "Cannot build opa4j: $state is not writable."
    if builder=$(readlink "$state/lock") && ! kill -0 "$builder" 2>/dev/null; then
      rm -f "$state/lock"
    else
      [ -n "$waiting" ] || say "Waiting for another opa to finish building..."
      waiting=yes
      sleep 1
    fi
  done
}

build_if_needed() {
  ! is_built || return 0
  find_maven
  lock_build
  if ! is_built; then
    say "Building opa4j. The first build downloads its libraries, which can take a few minutes..."
    rm -rf "$state/built" "$jars" "$state"/*.jsa
    # Maven leaves the copy of a resource that has been deleted, such as an entry for a service.
    rm -rf "$checkout"/*/target/classes "$checkout"/tools/*/target/classes
    # Stamped before the build, so that an edit made meanwhile is not missed.
    : >"$state/building"
    if ! (cd "$checkout" && mvn -B -q -Plauncher -Dmaven.test.skip -pl :opa-cli -am package) >"$state/build.log" 2>&1 </dev/null; then
      rm -f "$state/lock"
      head -n 30 "$state/build.log" >&2
      fail "The build failed. All of its output is in $state/build.log"
    fi
    cp "$checkout/tools/cli/target/opa-cli.jar" "$jars/"
    mv "$state/building" "$state/built"
  fi
  rm -f "$state/lock"
}

has_chrome() {
  for name in chromium google-chrome google-chrome-stable chromium-browser chrome; do
    ! has "$name" || return 0
  done
  [ -d '/Applications/Google Chrome.app' ] || [ -d /Applications/Chromium.app ] ||
    [ -f "${PROGRAMFILES:-}/Google/Chrome/Application/chrome.exe" ]
}

has_browser_setting() {
  [ -n "${OPA_BROWSER:-}${OPA_BROWSER_BINARY:-}${OPA_GRID:-}" ] ||
    { printf '%s\n' "$@"; cat opa.properties 2>/dev/null; } | grep -qE '^(-D| *)opa\.(browser|browserBinary|grid) *[=:]'
}

# Ubuntu's package of this name is a stub for a snap, which does not run in containers.
install_debian_chromium() {
  has apt-get && ! grep -qis ubuntu /etc/os-release || return 1
  sudo=
  if [ "$(id -u)" != 0 ]; then
    has sudo && sudo -n true 2>/dev/null || return 1
    sudo='sudo -n'
  fi
  say "$1 Installing Debian's packages chromium and chromium-driver..."
  if ! output=$({
    $sudo apt-get update -qq
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends chromium chromium-driver fonts-liberation
  } 2>&1 </dev/null); then
    printf '%s\n' "$output" | tail -n 5 >&2
    return 1
  fi
}

get_browser() {
  ! has_browser_setting "$@" || return 0
  if has_chrome; then
    # Failing that, opa4j downloads a driver itself.
    ! has chromium || has chromedriver || [ -n "${OPA_DRIVER_BINARY:-}" ] ||
      install_debian_chromium "Chromium has no driver." || true
    return 0
  fi
  ! install_debian_chromium "No browser was found." || return 0
  say "No browser was found. Getting Chrome for Testing with Selenium Manager, which keeps it in ~/.cache/selenium..."
  build_if_needed
  paths=$("$java" -cp "$jars/*" io.github.opa4j.cli.Main download-browser) || exit 2
  OPA_BROWSER_BINARY=$(printf '%s\n' "$paths" | sed -n 1p)
  OPA_DRIVER_BINARY=$(printf '%s\n' "$paths" | sed -n 2p)
  export OPA_BROWSER_BINARY OPA_DRIVER_BINARY
}

find_checkout
# shellcheck source=tools/cli/src/dist/lib/launch.sh
. "$checkout/tools/cli/src/dist/lib/launch.sh"
use_utf8
find_java
case ${1:-} in
  test)
    shift
    find_maven
    cd "$checkout"
    get_browser "$@"
    exec mvn verify "$@"
    ;;
  demo)
    is_built || find_maven
    case " $* " in *' --help '* | *' -h '*) ;; *) get_browser "$@" ;; esac
    ;;
esac
build_if_needed
run_cli "$@"

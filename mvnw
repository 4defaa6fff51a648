#!/usr/bin/env bash
# Runs Maven 3.9, which Tycho needs. The installed Maven fetches it, so your own mirror settings apply.
set -euo pipefail
version=3.9.16
home="${XDG_CACHE_HOME:-$HOME/.cache}/raincheck/apache-maven-$version"

if [[ ! -x "$home/bin/mvn" ]]; then
  command -v mvn >/dev/null || { echo "Raincheck is built with Maven: install it and put mvn on the PATH." >&2; exit 2; }
  mkdir -p "$(dirname "$home")"
  download="$(mktemp -d "$home.XXXXXX")"
  trap 'rm -rf "$download"' EXIT
  # Outside the reactor, which an older Maven cannot load.
  (cd "$download" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2)
  tar -xzf "$download"/apache-maven-*.tar.gz -C "$download"
  [[ -d "$home" ]] || mv "$download/apache-maven-$version" "$home"
  rm -rf "$download"
fi
exec "$home/bin/mvn" "$@"

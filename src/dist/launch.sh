# Finds Java and starts the jar with a start-up cache. The caller sets $jar and $startup_folder,
# and $runtime: the folder where a Java may be bundled, or nothing.
# shellcheck shell=sh

fail() {
  echo "elm-fix: $1" >&2
  exit 2
}

# Sets $java, $java_version and $java_major.
find_java() {
  get_java="Install Java 17 or later from https://adoptium.net, or set JAVA_HOME."
  # A bundled Java does not start on every system: Alpine and NixOS lack its loader.
  if [ -d "$runtime" ] && "$runtime/bin/java" -fullversion >/dev/null 2>&1; then
    java=$runtime/bin/java
  elif [ -n "${JAVA_HOME:-}" ] && [ -x "$JAVA_HOME/bin/java" ]; then
    java=$JAVA_HOME/bin/java
  else
    java=$(command -v java) || fail "Java was not found. $get_java"
  fi
  # Reading the release file saves starting Java twice.
  real_java=$(readlink -f "$java" 2>/dev/null) || real_java=$java
  java_version=
  if [ -r "${real_java%/bin/java}/release" ]; then
    while [ -z "$java_version" ] && IFS='="' read -r key _ value _; do
      [ "$key" != JAVA_VERSION ] || java_version=$value
    done <"${real_java%/bin/java}/release"
  fi
  [ -n "$java_version" ] || java_version=$("$java" -version 2>&1 | sed -n 's/.* version "\([^"]*\)".*/\1/p')
  java_major=${java_version#1.}
  java_major=${java_major%%[!0-9]*}
  [ -n "$java_major" ] || fail "$java does not run. $get_java"
  [ "$java_major" -ge 17 ] || fail "this needs Java 17 or later, but $java is Java $java_version. $get_java"
}

# Whether the cache $1 is newer than the jar and Java, and untouched: a damaged one crashes Java.
# Java ignores one that was made for a jar in another place.
is_current() {
  [ -f "$1" ] && [ "$1.made" -nt "$jar" ] && ! [ "$real_java" -nt "$1.made" ] && ! [ "$1" -nt "$1.made" ] &&
    IFS= read -r made_for <"$1.made" && [ "$made_for" = "$jar" ]
}

# Moves the cache $1 into place as $2. If there is none, an empty file keeps us from trying each time.
keep_cache() {
  { [ -s "$1" ] || : >"$1"; } 2>/dev/null && mv -f "$1" "$2" 2>/dev/null && printf '%s\n' "$jar" >"$2.made" || true
}

launch() {
  # Under the C locale Java cannot open a jar whose path is not ASCII.
  case $jar in *[!\ -~]*) export LC_ALL=C.UTF-8 ;; esac
  # docs/performance.md gives the reasons for these.
  flags="-XX:TieredStopAtLevel=1 -XX:-UsePerfData -XX:InitialRAMPercentage=5 -XX:MaxRAMPercentage=60 -Xlog:disable"
  flags="$flags -XX:C1MaxInlineSize=12 -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
  collector="-XX:+UseParallelGC -Xmn64m -XX:MaxTenuringThreshold=1"
  [ "${1:-}" != lsp ] || collector="-XX:+UseSerialGC -Xms128m -Xmn64m"
  case "${ELM_FIX_JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *+Use*GC*) ;;
    *) flags="$flags $collector" ;;
  esac
  [ ! -e /sys/kernel/mm/transparent_hugepage ] || flags="$flags -XX:+UseTransparentHugePages"
  # It is done before Java has started its threads, and a run is only slower if it is not.
  if [ "${1:-}" != lsp ] && command -v chrt >/dev/null; then
    chrt -b -p 0 $$ >/dev/null 2>&1 &
  fi
  terminals=
  [ ! -t 1 ] || terminals=1
  [ ! -t 2 ] || terminals=${terminals}2
  command=${1:-}
  set -f
  set -- ${ELM_FIX_JAVA_OPTS:-} "-Delmfix.terminals=$terminals" -cp "$jar" dev.elmfix.cli.Main "$@"

  record=-XX:ArchiveClassesAtExit use=-XX:SharedArchiveFile
  cache=$startup_folder/java-$java_version
  case $command in
    github)
      # The bot loads other libraries, and its first run is their training.
      cache=$cache-github
      if ! is_current "$cache" && mkdir -p "$startup_folder" 2>/dev/null && [ -w "$startup_folder" ]; then
        status=0
        "$java" $flags "$record=$cache.$$" "$@" || status=$?
        keep_cache "$cache.$$" "$cache"
        exit $status
      fi
      ;;
    *)
      [ "$java_major" -lt 25 ] || record=-XX:AOTCacheOutput use=-XX:AOTCache
      if ! is_current "$cache" && mkdir -p "$startup_folder" 2>/dev/null && [ -w "$startup_folder" ]; then
        "$java" $flags "$record=$cache.$$" -cp "$jar" dev.elmfix.cli.Training </dev/null >/dev/null 2>&1 || true
        keep_cache "$cache.$$" "$cache"
      fi
      ;;
  esac
  if [ -s "$cache" ] && is_current "$cache"; then
    exec "$java" $flags "$use=$cache" "$@"
  fi
  exec "$java" $flags "$@"
}

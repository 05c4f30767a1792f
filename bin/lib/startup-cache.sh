# Sourced by bin/elapse: keeps the JVM's ahead-of-time cache, which holds the classes of a run already loaded and linked.
# A cache suits one JDK build and one copy of the jars, so it is made on first use and never shipped. Where it cannot be
# made or does not fit, Elapse only starts more slowly.

# Making the folder is the lock: whoever else starts meanwhile runs without the cache.
make_startup_cache() (
  local folder=$1
  mkdir -p "${folder%/*}" 2>/dev/null && mkdir "$folder" 2>/dev/null || return 0
  trap 'rm -rf "$folder"; exit 4' INT TERM HUP
  [[ -t 2 ]] && echo "elapse: preparing a start-up cache, once" >&2
  unset JDK_JAVA_OPTIONS JAVA_TOOL_OPTIONS _JAVA_OPTIONS
  cd "$folder" && mkdir draft && touch -r "${jars[0]}" jar-date
  # Machine code is left out, since hosts with different processors may share this folder. So are profiles,
  # which would have every run compile the hot methods of the rehearsal.
  if "$JAVA_HOME/bin/java" -cp "$class_path" dev.elapse.cli.CacheableJar "$home"/lib/cli/picocli-*.jar first.jar >log 2>&1 &&
    "$JAVA_HOME/bin/java" -cp "$folder/first.jar:$class_path" "${options[@]}" \
      -XX:AOTCacheOutput=draft/cache -XX:+IgnoreUnrecognizedVMOptions \
      -XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching -XX:-AOTRecordTraining \
      dev.elapse.cli.Rehearsal draft </dev/null >log 2>&1; then
    mv draft/cache cache 2>>log || true
  fi
  rm -rf draft
)

use_startup_cache() {
  local line jdk=
  while IFS= read -r line; do
    [[ $line == JAVA_RUNTIME_VERSION=* || $line == IMPLEMENTOR=* || $line == OS_ARCH=* ]] && jdk+=-${line#*=}
  done <"$JAVA_HOME/release"
  local folder=$home/cache/jdk${jdk//[^A-Za-z0-9.+-]/}
  # The JVM ignores a cache once the jars' dates have changed, as they do in a plain copy.
  if [[ -f $folder/cache && (${jars[0]} -nt $folder/jar-date || ${jars[0]} -ot $folder/jar-date) ]]; then
    rm -rf "$folder" 2>/dev/null || return 0
  fi
  [[ -d $folder ]] || make_startup_cache "$folder"
  if [[ -f $folder/cache ]]; then
    options+=("-XX:AOTCache=$folder/cache")
    class_path=$folder/first.jar:$class_path
  fi
}

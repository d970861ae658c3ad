# shellcheck shell=sh
# Builds in one checkout take turns. The lock is a link to its holder's process id, since macOS has no flock.

# Waits for the lock, and holds it until the script ends. Call it in the project's root.
take_build_lock() {
  mkdir -p target
  [ -w target ] || { echo "Tiffin cannot be built: this user may not write to $PWD/target." >&2; exit 1; }
  waiting=
  until ln -s "$$" target/build.lock 2> /dev/null; do
    holder=$(readlink target/build.lock) || continue
    # Of all who find that the holder was killed, only the one who makes this folder removes its lock.
    if ! kill -0 "$holder" 2> /dev/null && ! ps -p "$holder" > /dev/null 2>&1 &&
      mkdir "target/build.lock.$holder" 2> /dev/null; then
      [ "$(readlink target/build.lock)" != "$holder" ] || rm target/build.lock
      rmdir "target/build.lock.$holder"
      continue
    fi
    [ -n "$waiting" ] || echo "Waiting for another build (process $holder)." >&2
    waiting=yes
    sleep 1
  done
  trap release_build_lock EXIT
  trap 'exit 130' HUP INT TERM
}

release_build_lock() {
  rm -f target/build.lock
}

# Maven leaves behind the resources and the generated beans of a source file that is gone.
forget_compiled_classes() {
  rm -rf backend/target/classes backend/target/test-classes backend/target/generated-* backend/target/maven-status
}

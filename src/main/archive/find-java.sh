# shellcheck shell=sh
# Sourced by both launchers. Sets $java, and a locale in which it can open any file.
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null || { echo "firerisk: install Java, 17 or newer; a checkout needs a JDK" >&2; exit 1; }

# Under an ASCII locale the JVM could open no file with a Russian name.
case $(locale charmap 2>/dev/null) in
  ANSI_X3.4-1968 | US-ASCII | "") export LC_ALL=C.UTF-8 ;;
esac

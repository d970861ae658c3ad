# shellcheck shell=sh
# Finds the tools that a build or a test needs, and installs those that are missing.

# Each has_TOOL succeeds if the tool is there and new enough.
has_java() {
  [ "$("${JAVA_HOME:+$JAVA_HOME/bin/}javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')" -ge 17 ]
}
has_maven() { command -v mvn; }
has_node() {
  command -v npm &&
    node -e 'const [major, minor] = process.versions.node.split(".").map(Number); process.exit(major * 100 + minor < 1819 ? 1 : 0)'
}
has_chromium() { [ -n "${CHROMIUM:-}" ] || command -v chromium || command -v chromium-browser || [ -d "/Applications/Google Chrome.app" ]; }
has_firefox() { [ -n "${FIREFOX:-}" ] || command -v firefox-esr || command -v firefox || [ -d /Applications/Firefox.app ]; }

# about TOOL COLUMN: one cell of this table.
about() {
  awk -F ' *[|] *' -v tool="$1" -v column="$2" '
    NR == 1 { for (i = 1; i <= NF; i++) if ($i == column) wanted = i }
    $1 == tool { print $wanted }' << 'TABLE'
tool     | name                        | apt-get              | dnf          | pacman        | brew     | elsewhere
java     | a JDK, 17 or later          | default-jdk-headless | java-devel   | jdk-openjdk   | temurin  | https://adoptium.net, and point JAVA_HOME at it
maven    | Maven                       | maven                | maven        | maven         | maven    | https://maven.apache.org/install.html
node     | Node.js, 18.19 or later     | nodejs npm           | nodejs npm   | nodejs npm    | node     | https://nodejs.org/en/download
chromium | Chromium                    | chromium             | chromium     | chromium      | google-chrome | https://www.chromium.org/getting-involved/download-chromium, and point CHROMIUM at it
firefox  | Firefox                     | firefox-esr          | firefox      | firefox       | firefox  | https://www.firefox.com, and point FIREFOX at it
TABLE
}

missing_of() {
  for tool; do
    "has_$tool" > /dev/null 2>&1 || echo "$tool"
  done
}

# Prints the line that installs these tools with this machine's package manager, or nothing if it has none of ours.
install_line() {
  for manager in apt-get dnf pacman brew ''; do
    [ -n "$manager" ] || return 0
    command -v "$manager" > /dev/null && break
  done
  packages=$(for tool; do about "$tool" "$manager"; done | xargs)
  sudo=$([ "$(id -u)" = 0 ] || echo 'sudo ')
  case $manager in
    apt-get) echo "${sudo}apt-get update -qq && ${sudo}env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq $packages" ;;
    dnf) echo "${sudo}dnf install -y $packages" ;;
    pacman) echo "${sudo}pacman -S --needed --noconfirm $packages" ;;
    brew) echo "brew install $packages" ;;
  esac
}

# A person at a terminal is asked. With nobody to ask, only root and a CI machine go ahead.
may_install() {
  if [ -t 0 ] && [ -t 2 ]; then
    printf 'Run it now? [Y/n] ' >&2
    read -r answer || return 1
    case $answer in '' | [Yy]*) ;; *) return 1 ;; esac
  else
    [ "$(id -u)" = 0 ] || [ -n "${CI:-}" ]
  fi
}

# require TOOL...: ends the script unless all are there, or can be installed.
# shellcheck disable=SC2086 # $missing is a list of words.
require() {
  missing=$(missing_of "$@")
  [ -n "$missing" ] || return 0
  echo 'Tiffin needs, and this machine lacks:' >&2
  for tool in $missing; do echo "  $(about "$tool" name)" >&2; done

  line=$(install_line $missing)
  if [ -n "$line" ]; then
    printf 'This line installs what is missing:\n  %s\n' "$line" >&2
    may_install || { echo 'Run it, and then try again.' >&2; exit 1; }
    sh -c "$line" >&2 < /dev/null || true
    missing=$(missing_of "$@")
    [ -n "$missing" ] || return 0
    echo 'That was not enough.' >&2
  fi
  for tool in $missing; do echo "Get $(about "$tool" name), from $(about "$tool" elsewhere)" >&2; done
  exit 1
}

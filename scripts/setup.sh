# shellcheck shell=bash
# Sourced by `run` and `test`. On Debian it installs what is missing; elsewhere it uses rustup, and
# says what else to install.

wasm_target=wasm32-unknown-unknown
oldest_node=20

has() { command -v "$1" >/dev/null; }

has cargo || PATH=${CARGO_HOME:-$HOME/.cargo}/bin:$PATH

stop() {
  echo "error: $*" >&2
  exit 1
}

on_debian() { grep -qsx 'ID=debian' /etc/os-release; }

as_root() {
  if [ "$(id -u)" = 0 ]; then
    "$@"
  elif has sudo; then
    sudo "$@"
  else
    stop "there is no sudo. Run this as root, then try again: $*"
  fi
}

install_packages() {
  on_debian || stop "install what Debian calls $*, then try again."
  echo "Installing $*" >&2
  as_root apt-get update -qq >&2
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends -o DPkg::Lock::Timeout=300 "$@" >&2
}

has_wasm_target() { [ -d "$("$1" --print target-libdir --target $wasm_target 2>/dev/null)" ]; }

# The target that debian-wasm32.sh builds is of no use once Debian has updated its Rust.
system_has_wasm_target() {
  local stamp=/usr/lib/rustlib/$wasm_target/lib/.built-by
  has_wasm_target /usr/bin/rustc && { [ ! -f $stamp ] || [ "$(<$stamp)" = "$(/usr/bin/rustc -V)" ]; }
}

# Debian 12 packages a recent Rust as rustc-web. It serves where rustup is absent or offline.
ensure_wasm_target() {
  if has_wasm_target rustc && [ "$(command -v rustc)" != /usr/bin/rustc ]; then return; fi
  if system_has_wasm_target; then return; fi
  if has rustup && rustup target add $wasm_target; then return; fi
  if on_debian && grep -qx 'VERSION_ID="12"' /etc/os-release; then
    as_root bash scripts/debian-wasm32.sh >&2
  elif has rustup; then
    stop "rustup could not add the target $wasm_target."
  elif on_debian; then
    install_packages rustup
    rustup default stable >&2
    rustup target add $wasm_target
  else
    stop "install Rust from https://rustup.rs, then try again."
  fi
}

set_up_build() {
  has cc || install_packages ca-certificates gcc libc6-dev
  ensure_wasm_target
}

ensure_rust_linters() {
  if cargo fmt --version &>/dev/null && cargo clippy --version &>/dev/null; then return; fi
  if has rustup; then
    rustup component add rustfmt clippy
  else
    install_packages rustfmt-web rust-web-clippy
  fi
}

# Debian 12's Node.js is too old for Playwright, but its npm can fetch a newer one.
ensure_node() {
  has npm || install_packages nodejs npm
  PATH=$PWD/target/node/node_modules/.bin:$PATH
  if [ "$(node -p 'parseInt(process.versions.node)')" -lt $oldest_node ]; then
    npm install --prefix target/node --no-audit --no-fund node@22
    hash -r
  fi
}

set_up_checks() {
  local missing=()
  has shellcheck || missing+=(shellcheck)
  [ -n "${CHROMIUM:-}" ] || has chromium || has chromium-browser || has google-chrome ||
    missing+=(chromium fonts-liberation)
  has initdb || compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null || missing+=(postgresql)
  has openssl || missing+=(openssl)
  PATH=$PATH:/usr/sbin has pgbouncer || missing+=(pgbouncer)
  PATH=$PATH:/usr/sbin has nginx || missing+=(nginx-light)
  # These build HiGHS and its bindings. Debian packages libclang apart from the compiler.
  has c++ || missing+=(g++)
  has make || missing+=(make)
  has cmake || missing+=(cmake)
  ! on_debian || compgen -G '/usr/lib/llvm-*/lib/libclang.so' >/dev/null || missing+=(libclang-dev)
  [ ${#missing[@]} = 0 ] || install_packages "${missing[@]}"
  ensure_rust_linters
  ensure_node
  [ node_modules/.package-lock.json -nt package-lock.json ] || npm ci --no-audit --no-fund
}

# Runs clippy with the toolchain that server/build.rs chooses for the wasm.
wasm_clippy() {
  if has_wasm_target rustc; then
    cargo clippy --target $wasm_target "$@"
  else
    PATH=/usr/bin:$PATH RUSTC=/usr/bin/rustc CARGO=/usr/bin/cargo \
      /usr/bin/cargo-clippy clippy --target $wasm_target "$@"
  fi
}

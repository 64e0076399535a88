#!/usr/bin/env bash
# Runs in an unpacked tarball, on a system with nothing but the packages for the job "smallest".
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/common.sh
. scripts/common.sh

scratch=$(mktemp -d)
mkdir smallest musl musl/include

# fails_with MESSAGE COMMAND...
fails_with() {
	local output
	if output=$("${@:2}" 2>&1) || [[ $output != *"$1"* ]]; then
		echo "${*:2}: expected a failure with '$1', and got: $output" >&2
		return 1
	fi
}

cd smallest
fails_with 'is missing' ../configure --enable-everything
quietly configure.log ../configure --enable-werror --prefix="$scratch" CFLAGS=-O0
sed -n '/^Left out/,$p' configure.log
quietly make.log make -j"$(nproc)" install
export PATH=$scratch/bin:$scratch/sbin:$PATH LCDMUX_SOCKET=$scratch/lcd.sock

lcdmuxd &
daemon=$!
trap 'kill $daemon; wait; rm -rf "$scratch"' EXIT
timeout 60 sh -c 'until lcdctl handshake 2>/dev/null; do sleep 0.1; done'

# draws_letter FONT ROW...: the top left of the screen must show these rows of blocks for a T.
draws_letter() {
	lcdctl clear
	lcdctl text 0 0 T --font "$1"
	diff <(lcdctl screenshot - | sed 's/ *$//; /^$/d') <(printf '%s\n' "${@:2}")
}
draws_letter 6x8 '▀▀█▀▀' '  █' '  █' '  ▀'
draws_letter 16x16 ███████ '   █'{,,,,,}

printf 'P1 1 1 1\n' >dot.pbm
printf '\x89PNG' >any.png
lcdctl image dot.pbm
lcdctl screenshot screen.pbm
fails_with 'build lcdmux with libpng' lcdctl image any.png
fails_with 'build lcdmux with libqrencode' lcdctl qr text
fails_with 'build lcdmux with zlib' lcdctl screenshot screen.png
fails_with 'build lcdmux with Jansson' lcdctl events --json
echo '{}' | fails_with 'build lcdmux with Jansson' lcdctl menu --file -
echo "The smallest build draws, and names what it lacks"

# musl-gcc gets the headers of the kernel and the libraries, and none of glibc's. The libraries
# themselves are built for glibc, so nothing is linked.
cd ../musl
ln -s /usr/include/{linux,asm-generic,uv,uv.h,ini.h,msgpack,msgpack.h,gpiod.h,utf8proc.h} \
	"/usr/include/$(gcc -print-multiarch)/asm" include/
quietly configure.log ../configure --enable-werror CC=musl-gcc CFLAGS=-O0 CPPFLAGS="-isystem $PWD/include"
quietly make.log make -j"$(nproc)" daemon/main.o client/ctl/main.o \
	lib{daemon,backends,common,ctl}.a lib{protocol,client,image}.la
echo "The daemon, the library and lcdctl compile against musl"

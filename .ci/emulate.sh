#!/usr/bin/env bash
# Draws with the installed packages of another architecture. Each program is handed to qemu-user by
# name, so the kernel needs no binfmt_misc entry.
set -euo pipefail

arch=$(dpkg-query -W -f '${Architecture}' lcdmux)
case $arch in
arm64) qemu='qemu-aarch64' ;;
armhf) qemu='qemu-arm' ;;
esac
scratch=$(mktemp -d)
cd "$scratch"
export LCDMUX_SOCKET=$scratch/lcd.sock

lcdctl() {
	"$qemu" /usr/bin/lcdctl "$@"
}

"$qemu" /usr/sbin/lcdmuxd &
daemon=$!
trap 'kill $daemon; wait; rm -rf "$scratch"' EXIT
timeout 60 sh -c "until $qemu /usr/bin/lcdctl handshake 2>/dev/null; do sleep 0.1; done"

blank=$(lcdctl screenshot -)
lcdctl text 0 0 'Hello 你好'
lcdctl icon sun --at 0,24 --size 32x32
lcdctl qr lcdmux --at 64,16
drawn=$(lcdctl screenshot -)
[ "$drawn" != "$blank" ]

# The picture must come back whole through a PNG file.
lcdctl screenshot screen.png
lcdctl clear
[ "$(lcdctl screenshot -)" = "$blank" ]
lcdctl image screen.png
[ "$(lcdctl screenshot -)" = "$drawn" ]
"$qemu" /usr/bin/lcdmux-web --help >/dev/null
echo "The packages for $arch install and draw under $qemu"

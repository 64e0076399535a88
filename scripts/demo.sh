#!/usr/bin/env bash
# demo.sh BUILD-FOLDER: three programs share a virtual panel, and none knows of the others.
set -euo pipefail

build=$(cd "$1" && pwd)
scratch=$(mktemp -d)
export PATH=$build:$PATH LCDMUX_SOCKET=$scratch/demo.sock

finish() {
	local running
	mapfile -t running < <(jobs -pr)
	[ ${#running[@]} -eq 0 ] || kill "${running[@]}" 2>/dev/null || true
	wait
	rm -rf "$scratch"
}
trap finish EXIT

status_bar() {
	lcdctl batch <<-EOF
		layer add status --size 128x10 --inverse
		text 1 1 gateway --layer status
		clock 79 1 --layer status
	EOF
}

# Each line waits a little, as in a real log.
print_log() {
	local line
	for line in 'eth0: link up' 'dhcp: 192.0.2.17' 'ntp: in step' 'sshd: listening' \
		'sda1: 93% full' '备份完成 backup ok' 'fan: 1200 rpm' 'cpu: 47.5°C'; do
		echo "$line"
		sleep 0.6
	done
}

scrolling_log() {
	lcdctl layer add log --at 0,12 --size 128x48
	print_log | lcdctl --layer log tail --font 12x12
}

alert() {
	sleep 2.7
	lcdctl alert 'Disk full!' --seconds 1.2
	lcdctl screenshot "$build/demo-alert.png" --scale 4
}

lcdmuxd --config /dev/null 2>"$scratch/log" &
for _ in {1..100}; do
	lcdctl handshake 2>/dev/null && break
	sleep 0.05
done
lcdctl handshake || {
	cat "$scratch/log" >&2
	exit 1
}

echo "A status bar, a scrolling log and an alert, each from a process of its own:"
programs=()
for program in status_bar scrolling_log alert; do
	"$program" &
	programs+=($!)
done
[ ! -t 1 ] || lcdctl watch --seconds 5
for program in "${programs[@]}"; do
	wait "$program"
done
[ -t 1 ] || lcdctl screenshot -
lcdctl screenshot "$build/demo.png" --scale 4
echo "Saved $1/demo.png, and the alert as $1/demo-alert.png."

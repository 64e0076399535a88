#!/usr/bin/env bash
# boot.sh PACKAGE.deb: boots this Debian release under QEMU, with no network device, and has
# guest.sh test the package there. Needs root to make the system, which is kept for the next run.
set -euo pipefail
# shellcheck source=scripts/common.sh
. scripts/common.sh

package=$1
suite=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
root=/var/cache/lcdmux/vm-$suite
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

mapfile -t dependencies < <(dpkg-deb -f "$package" Depends | tr , '\n' | awk '{ print $1 }')
debian_root "$root" "$suite" linux-image-amd64 systemd-sysv udev kmod dbus i2c-tools procps \
	"${dependencies[@]}"

rm -rf "$root/test"
mkdir "$root/test"
cp "$package" "$root/test/lcdmux.deb"
cp tests/vm/guest.sh "$root/test/"
cat >"$root/etc/systemd/system/lcdmux-test.service" <<EOF
[Unit]
Wants=multi-user.target
After=multi-user.target
SuccessAction=poweroff-force
FailureAction=poweroff-force

[Service]
Type=oneshot
ExecStart=/test/guest.sh
StandardOutput=file:/dev/ttyS1
EOF
mke2fs -q -t ext4 -d "$root" "$scratch/disk" 2G >/dev/null

echo "Booting Debian $suite"
touch "$scratch/results"
timeout 1200 qemu-system-x86_64 -accel tcg -smp 2 -m 768 -nic none -display none -no-reboot \
	-kernel "$root/vmlinuz" -initrd "$root/initrd.img" \
	-append 'root=/dev/vda rw console=ttyS0 quiet panic=-1 systemd.unit=lcdmux-test.service' \
	-drive "file=$scratch/disk,format=raw,if=virtio" \
	-serial "file:$scratch/console" -serial "file:$scratch/results" -serial null || true

tr -d '\r' <"$scratch/results"
grep -q '^[1-9][0-9]* passed, 0 failed' "$scratch/results" || {
	tail -n 20 "$scratch/console"
	exit 1
}

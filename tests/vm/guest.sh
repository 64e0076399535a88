#!/usr/bin/env bash
# Runs in the virtual machine, as root under systemd. Each function is one test, and they run in order.
# shellcheck disable=SC2317

eventually() {
	for _ in {1..120}; do
		"$@" && return
		sleep 0.5
	done
	return 1
}

property() {
	systemctl show --value -p "$1" "${2:-lcdmuxd}"
}

picture() {
	lcdctl "$@" screenshot - | md5sum
}

shows() {
	[ "$(picture)" = "$1" ]
}

has_restarted() {
	[ "$(property MainPID)" != "$1" ] && [ "$(property SubState)" = running ]
}

has_logged() {
	journalctl -u lcdmuxd "${@:2}" | grep -q "$1"
}

# Fails unless the command does, and says this.
refuses() {
	local said
	if said=$("${@:2}" 2>&1); then return 1; fi
	[[ $said == *"$1"* ]]
}

the_package_installs_and_a_newcomer_draws() {
	[ "$(cat /proc/1/comm)" = systemd ]
	rm /usr/sbin/policy-rc.d
	dpkg -i /test/lcdmux.deb
	lcdctl text 0 0 hello
	lcdctl screenshot - | grep -q █
	[ "$(ps -o user= -p "$(property MainPID)")" = lcdmux ]
	[[ $(property StatusText) == 'Driving virtual'* ]]
}

the_socket_starts_the_service() {
	systemctl stop lcdmuxd.service
	[ "$(property ActiveState)" = inactive ]
	lcdctl handshake
	[ "$(property ActiveState)" = active ]
}

only_the_group_may_draw() {
	useradd member
	useradd outsider
	usermod -aG lcdmux member
	[ "$(stat -c '%a %G' /run/lcdmux/lcdmux.sock)" = '660 lcdmux' ]
	runuser -u member -- lcdctl layer add mine --size 8x8
	refuses "join the socket's group" runuser -u outsider -- lcdctl clear
}

the_exposure_is_2_or_less() {
	systemd-analyze security --threshold=20 lcdmuxd.service >/tmp/exposure
	tail -n 1 /tmp/exposure >/tmp/note
}

# i2c-stub keeps each block at its command byte, which is the control byte: 0x00 for the address
# (page 0, column 105), and 0x40 for the data.
the_sandbox_drives_tm550_through_i2c_dev() {
	modprobe i2c-stub chip_addr=0x3c
	udevadm settle
	local bus
	bus=$(i2cdetect -l | sed -n 's/^i2c-\([0-9]*\).*stub.*/\1/p')
	cat >/etc/lcdmux/lcdmux.conf <<-EOF
		[panel]
		model = tm550
		bus = i2c
		device = /dev/i2c-$bus
		hardware-scroll = no
		[backlight]
		device = $(basename /sys/class/leds/*::capslock)
		[listen]
		pty = /run/lcdmux/tty
		uart = /dev/ttyS2
	EOF
	systemctl restart lcdmuxd
	printf 'clear\nline 0 8 3 11\n' | lcdctl batch
	lcdctl layer rm mine
	lcdctl sync
	lcdctl line 105 3 108 0
	lcdctl sync
	[ "$(i2cget -y "$bus" 0x3c 0x00 i 3)" = '0xb0 0x16 0x09' ]
	[ "$(i2cget -y "$bus" 0x3c 0x40 i 4)" = '0x08 0x04 0x02 0x01' ]
	refuses 'Permission denied' runuser -u member -- i2cget -y "$bus" 0x3c 0x40
	[ "$(stty -F /dev/ttyS2 speed)" = 19200 ]
}

# The keyboard has the only device of the LED class here.
the_sandbox_sets_a_backlight() {
	for level in 0 1; do
		lcdctl backlight $level
		lcdctl sync
		[ "$(cat /sys/class/leds/*::capslock/brightness)" = $level ]
	done
}

the_sandbox_serves_its_pty_to_the_group() {
	local before
	before=$(picture)
	# shellcheck disable=SC2016
	runuser -u member -- bash -ec 'exec 3<>/run/lcdmux/tty
		printf "\xaa\x09\x20\x08\x00pty\xf8\x8f\x88\xff" >&3
		[ "$(head -c 1 <&3)" = $'"'\\x06'"' ]'
	[ "$(picture)" != "$before" ]
	refuses 'Permission denied' runuser -u outsider -- cat /run/lcdmux/tty
}

after_kill_9_it_returns_with_the_same_picture() {
	local before pid
	lcdctl layer add top --at 90,20 --inverse
	before=$(picture) pid=$(property MainPID)
	sleep 1
	kill -9 "$pid"
	eventually has_restarted "$pid"
	shows "$before"
}

after_sigstop_the_watchdog_restarts_it() {
	local before pid
	before=$(picture) pid=$(property MainPID)
	kill -STOP "$pid"
	eventually has_restarted "$pid"
	has_logged 'Watchdog timeout'
	shows "$before"
}

a_bad_reload_is_reported_and_changes_nothing() {
	local pid
	pid=$(property MainPID)
	echo 'sockt = /tmp/x' >>/etc/lcdmux/lcdmux.conf
	refuses failed systemctl reload lcdmuxd
	kill -HUP "$pid"
	eventually has_logged "did you mean 'socket'" --priority err
	sed -i '$d' /etc/lcdmux/lcdmux.conf
	systemctl reload lcdmuxd
	eventually has_logged reloaded
	[ "$(property MainPID)" = "$pid" ]
}

a_second_panel_has_its_name_and_a_port_with_a_token() {
	(umask 077 && head -c 24 /dev/urandom | base64 >/etc/lcdmux/token)
	printf '[listen]\ntoken-credential = token\n[service]\nstate = /var/lib/lcdmux/side.state\n' \
		>/etc/lcdmux/side.conf
	mkdir /etc/systemd/system/lcdmuxd@side.{service,socket}.d
	printf '[Service]\nLoadCredential=token:/etc/lcdmux/token\n' \
		>/etc/systemd/system/lcdmuxd@side.service.d/override.conf
	printf '[Socket]\nListenStream=127.0.0.1:9251\n' \
		>/etc/systemd/system/lcdmuxd@side.socket.d/override.conf
	systemctl daemon-reload
	systemctl enable --now lcdmuxd@side
	lcdctl --panel side text 0 0 side
	[ "$(picture --panel side)" != "$(picture)" ]
	refuses token lcdctl --socket 127.0.0.1:9251 clear
	[ "$(picture --socket 127.0.0.1:9251 --token-file /etc/lcdmux/token)" = "$(picture --panel side)" ]
	systemctl reload lcdmuxd@side
	systemctl stop lcdmuxd@side.service
	[ -s /var/lib/lcdmux/side.state ]
	lcdctl handshake
}

the_package_can_be_purged() {
	dpkg --purge lcdmux
	refuses '' pgrep lcdmuxd
}

passed=0 failed=0
for test in the_package_installs_and_a_newcomer_draws the_socket_starts_the_service \
	only_the_group_may_draw the_exposure_is_2_or_less the_sandbox_drives_tm550_through_i2c_dev \
	the_sandbox_sets_a_backlight the_sandbox_serves_its_pty_to_the_group \
	after_kill_9_it_returns_with_the_same_picture after_sigstop_the_watchdog_restarts_it \
	a_bad_reload_is_reported_and_changes_nothing a_second_panel_has_its_name_and_a_port_with_a_token \
	the_package_can_be_purged; do
	: >/tmp/note
	# As the condition of an `if`, the subshell would not stop at its first failure.
	(
		set -ex
		"$test"
	) >/tmp/log 2>&1
	status=$?
	if [ $status -eq 0 ]; then
		echo "ok    ${test//_/ } $(cat /tmp/note)"
		passed=$((passed + 1))
	else
		echo "FAIL  ${test//_/ }"
		tail -n 15 /tmp/log
		journalctl -u 'lcdmuxd*' -n 10 --no-pager
		failed=$((failed + 1))
	fi
done
echo "$passed passed, $failed failed"
sleep 1

# shellcheck shell=bash
# The Debian packages that each job needs.

as_root() {
	if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

is_debian_12() {
	grep -q 'bookworm' /etc/os-release
}

# A package for another architecture does not count.
is_installed() {
	local states
	states=$(dpkg-query -W -f '${db:Status-Status} ${Architecture}\n' "$1" 2>/dev/null) &&
		grep -qxE "installed (all|$(dpkg --print-architecture))" <<<"$states"
}

packages_for() {
	case $1 in
	libraries)
		echo libuv1-dev libgpiod-dev libinih-dev libsystemd-dev libpng-dev libjpeg-dev \
			libqrencode-dev libutf8proc-dev libjansson-dev libfreetype-dev \
			libfribidi-dev libgif-dev libwebp-dev libmicrohttpd-dev zlib1g-dev libcmocka-dev
		if is_debian_12; then echo libmsgpack-dev; else echo libmsgpack-c-dev; fi
		;;
	build)
		echo gcc libc6-dev make autoconf automake libtool pkgconf scdoc \
			xfonts-base xfonts-unifont xfonts-wqy xfonts-terminus fonts-misaki bootstrap-icons
		packages_for libraries
		;;
	smallest)
		echo gcc libc6-dev make pkgconf libuv1-dev libgpiod-dev libinih-dev libutf8proc-dev \
			libmsgpack-dev musl-tools
		;;
	test)
		echo python3-pytest python3-pytest-xdist python3-msgpack python3-serial python3-pil \
			socat unifont zbar-tools lcdproc perl fonts-dejavu-core python3-luma.core \
			python3-luma.lcd mosquitto mosquitto-clients locales tzdata curl \
			python3-jinja2 python3-yaml
		;;
	browser) echo chromium chromium-driver python3-selenium ;;
	release)
		# The libraries are those that only earlier releases need.
		echo git abigail-tools libstb-dev libturbojpeg0-dev
		;;
	package)
		echo build-essential debhelper dh-python python3 fakeroot
		if is_debian_12; then echo systemd; else echo systemd-dev; fi
		;;
	cross) echo debootstrap ;;
	vm) echo debootstrap e2fsprogs qemu-system-x86 ;;
	guest)
		echo linux-image-amd64 linux-headers-amd64 make sparse systemd-sysv udev kmod dbus procps \
			locales tzdata python3 iproute2
		;;
	bench) echo lcdproc lcdproc-extra-drivers python3-luma.lcd python3-luma.oled python3-luma.led-matrix ;;
	fuzz) echo clang libclang-rt-dev ;;
	lint) echo clang-format clang-tidy shellcheck black flake8 mypy eslint node-typescript ;;
	ci) echo debootstrap git lintian ;;
	esac
}

# need JOB...: says which packages are missing, and installs them.
need() {
	local job package wanted missing=()

	mapfile -t wanted < <(for job in "$@"; do packages_for "$job"; done | xargs -n 1 | sort -u)
	if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
		echo "This is not Debian, so nothing gets installed. You need your distribution's"
		echo "equivalents of these packages:"
		echo "${wanted[*]}" | fold -s -w 76 | sed 's/^/    /'
		return
	fi
	for package in "${wanted[@]}"; do
		is_installed "$package" || missing+=("$package")
	done
	[ ${#missing[@]} -gt 0 ] || return 0
	echo "Installing the missing packages: ${missing[*]}"
	as_root apt-get update -qq || echo "Some package lists could not be updated; trying anyway."
	as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

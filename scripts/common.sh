# shellcheck shell=bash
# Shared by ./run and .ci/run, which both work from the top of the tree.

# shellcheck source=scripts/packages.sh
. scripts/packages.sh

# quietly LOG COMMAND...: shows the command's output only if it fails.
quietly() {
	local log=$1
	shift
	"$@" >"$log" 2>&1 || {
		cat "$log" >&2
		return 1
	}
}

step() {
	printf '\n== %s (at %d s)\n' "$1" $SECONDS
}

# configure_in FOLDER [CONFIGURE-OPTION...]: does nothing if that has been done.
configure_in() {
	local folder=$1
	shift
	mkdir -p "$folder" m4
	[ -x configure ] || quietly "$folder/autoreconf.log" autoreconf --install
	[ -f "$folder/Makefile" ] || (cd "$folder" && quietly configure.log ../configure --enable-everything "$@")
}

# build_in FOLDER [CONFIGURE-OPTION...]
build_in() {
	echo "Building in $1/"
	configure_in "$@"
	quietly "$1/make.log" make -C "$1" -j"$(nproc)"
}

# run_python FOLDER ARGUMENT...: Debian's modules are for Debian's own interpreter.
run_python() {
	local python=/usr/bin/python3
	[ -x "$python" ] || python=python3
	LCDMUX_BUILD=$PWD/$1 PYTHONDONTWRITEBYTECODE=1 "$python" "${@:2}"
}

# run_tests FOLDER [PYTEST-ARGUMENT...]: the tests mostly wait, so more run at once than there are cores.
run_tests() {
	quietly "$1/make.log" make -C "$1" -j"$(nproc)" rigging
	run_python "$1" -m pytest -q -n 4 "${@:2}"
}

# make_tarball FILE
make_tarball() {
	configure_in build
	rm -f build/lcdmux-*.tar.gz
	quietly build/make.log make -C build dist
	cp build/lcdmux-*.tar.gz "$1"
}

# unpack TARBALL FOLDER
unpack() {
	mkdir -p "$2"
	tar -xzf "$1" -C "$2" --strip-components=1
}

# Builds from the release tarball, so a file that is missing from that shows here.
build_packages() {
	echo "Building the packages in build/packages/"
	rm -rf build/packages
	mkdir -p build/packages
	make_tarball build/packages/source.tar.gz
	unpack build/packages/source.tar.gz build/packages/source
	(cd build/packages/source && quietly ../build.log dpkg-buildpackage --build=binary --no-sign)
	rm -rf build/packages/source build/packages/source.tar.gz
}

own_suite() {
	sed -n 's/^VERSION_CODENAME=//p' /etc/os-release
}

# cross_build_packages ARCH [SUITE]
cross_build_packages() {
	local suite=${2:-$(own_suite)}

	if [[ ! $1 =~ ^(arm64|armhf)$ || ! $suite =~ ^(bookworm|trixie)$ || $# -gt 2 ]]; then
		echo "Usage: ./run package arm64|armhf [bookworm|trixie]" >&2
		echo "Name the board's Debian release unless this machine runs the same." >&2
		return 2
	fi
	need build cross
	mkdir -p build/packages
	make_tarball "build/packages/source-$1.tar.gz"
	as_root env DEB_BUILD_OPTIONS="${DEB_BUILD_OPTIONS:-}" DEBIAN_MIRROR="${DEBIAN_MIRROR:-}" \
		scripts/cross.sh "$1" "$suite" "build/packages/source-$1.tar.gz" build/packages
	rm "build/packages/source-$1.tar.gz"
}

# The functions from here on need root.

ROOTS=/var/cache/lcdmux

# copy_of_root SUITE FOLDER: a minimal Debian system in that folder. The original is made once.
copy_of_root() {
	local original=$ROOTS/$1
	if [ ! -e "$original/.complete" ]; then
		echo "Making a Debian $1 root in $original"
		rm -rf --one-file-system "$original"
		mkdir -p "$original"
		quietly "$original.log" debootstrap --variant=minbase "$1" "$original" ${DEBIAN_MIRROR:+"$DEBIAN_MIRROR"}
		printf '#!/bin/sh\nexit 101\n' >"$original/usr/sbin/policy-rc.d"
		chmod +x "$original/usr/sbin/policy-rc.d"
		echo force-unsafe-io >"$original/etc/dpkg/dpkg.cfg.d/quick"
		touch "$original/.complete"
	fi
	rm -rf --one-file-system "$2" "$2.partial"
	cp -a "$original" "$2.partial"
	mv "$2.partial" "$2"
}

# install_inside ROOT PACKAGE...: does nothing if the last call asked for the same.
install_inside() {
	local root=$1
	shift
	[ "$(cat "$root/.installed" 2>/dev/null)" != "$*" ] || return 0
	echo "Installing packages in $root"
	quietly "$root.log" inside "$root" \
		sh -c 'apt-get update && apt-get install -y --no-install-recommends "$@"' sh "$@"
	echo "$*" >"$root/.installed"
}

# inside ROOT COMMAND...: the mounts belong to a namespace of their own, and go with the command.
inside() {
	# shellcheck disable=SC2016
	unshare --mount sh -ec '
		mount -t proc proc "$1/proc"
		mount --rbind /dev "$1/dev"
		exec chroot "$@"' sh "$1" \
		env -i PATH=/usr/sbin:/usr/bin:/sbin:/bin HOME=/root LANG=C.UTF-8 \
		DEBIAN_FRONTEND=noninteractive ${http_proxy:+"http_proxy=$http_proxy"} "${@:2}"
}

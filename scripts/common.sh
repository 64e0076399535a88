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

# build_in FOLDER [CONFIGURE-OPTION...]
build_in() {
	local folder=$1
	shift
	mkdir -p "$folder" m4
	echo "Building in $folder/"
	[ -x configure ] || quietly "$folder/autoreconf.log" autoreconf --install
	[ -f "$folder/Makefile" ] || (cd "$folder" && quietly configure.log ../configure "$@")
	quietly "$folder/make.log" make -C "$folder" -j"$(nproc)"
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

# Builds from the release tarball, so a file that is missing from that shows here.
build_packages() {
	build_in build
	echo "Building the packages in build/packages/"
	rm -rf build/packages build/lcdmux-*.tar.gz
	mkdir -p build/packages/source
	quietly build/make.log make -C build dist
	tar -xzf build/lcdmux-*.tar.gz -C build/packages/source --strip-components=1
	(cd build/packages/source && quietly ../build.log dpkg-buildpackage --build=binary --no-sign)
	rm -rf build/packages/source
}

# debian_root FOLDER SUITE [PACKAGE...]: a Debian system in a folder, made once. Needs root.
debian_root() {
	local root=$1 suite=$2
	shift 2
	if [ ! -e "$root/.complete" ]; then
		echo "Making a Debian $suite root in $root"
		rm -rf --one-file-system "$root"
		mkdir -p "$root"
		quietly "$root.log" debootstrap --variant=minbase "$suite" "$root" ${DEBIAN_MIRROR:+"$DEBIAN_MIRROR"}
		printf '#!/bin/sh\nexit 101\n' >"$root/usr/sbin/policy-rc.d"
		chmod +x "$root/usr/sbin/policy-rc.d"
		touch "$root/.complete"
	fi
	[ $# -eq 0 ] || quietly "$root.log" inside "$root" \
		sh -c 'apt-get update && apt-get install -y --no-install-recommends "$@"' sh "$@"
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
